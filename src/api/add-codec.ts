import { checkPictureSize } from '@/engine/document/limits';
import { Block } from '@/engine/pixels/block';
import { ADDED_CODECS, type AddedCodec } from '@/io/formats/added-codecs';
import type { Reader } from '@/io/formats/contents';
import { sendPicture } from '@/io/formats/decoder';
import { FILM_FORMATS } from '@/io/formats/film/catalog';
import { WRITE_FORMATS } from '@/io/formats/registry';
import type { Holdings } from './holdings';
import { requireFields } from './require-fields';
import type { Codec, Disposable } from './types';

const BUILT_IN = ['ithaca', ...Object.keys(WRITE_FORMATS), ...Object.keys(FILM_FORMATS)];

export function addCodec(codec: Codec, holdings: Holdings): Disposable {
  requireFields('A codec', codec, { extension: 'string', label: 'string' });
  const { label } = codec;
  const id = codec.extension.toLowerCase().replace(/^\./, '');
  if (!/^[a-z\d]+$/.test(id))
    throw new TypeError(`A codec's extension has only letters and digits, unlike "${id}".`);
  if (BUILT_IN.includes(id) || ADDED_CODECS.has(id)) throw new Error(`There is a codec for "${id}" already.`);
  if (!codec.read && !codec.write) throw new TypeError('A codec needs "read" or "write", a function.');

  const matches = (head: Uint8Array, name: string): boolean =>
    codec.matches
      ? holdings.guard(() => codec.matches!(head.slice())) === true
      : name.toLowerCase().endsWith(`.${id}`);
  const read: Reader = async (file, intake) => {
    const { width, height, data } = await codec.read!(file);
    checkPictureSize({ width, height });
    return sendPicture(
      { block: new Block(width, height, { data: new Uint8ClampedArray(data) }), notes: [] },
      intake,
    );
  };
  const write = async ({ width, height, data }: Block): Promise<Blob> => {
    const blob = await codec.write!({ width, height, data: data as Uint8ClampedArray<ArrayBuffer> });
    if (!(blob instanceof Blob)) throw new TypeError(`The codec for ${label} did not return a Blob.`);
    return blob;
  };
  const added: AddedCodec = {
    id,
    format: {
      label,
      description: 'Added by an extension.',
      extension: id,
      hasAlpha: true,
      choices: ['scale', 'background'],
    },
    reader: codec.read && { matches, read },
    write: codec.write && write,
  };
  return holdings.keep((undo) => {
    ADDED_CODECS.set(id, added);
    undo(() => void ADDED_CODECS.delete(id));
  });
}
