import type { Document } from '@/engine/document/document';
import { formatCount, LIMITS } from '@/engine/document/limits';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { inSlices } from '../../slices';
import { type Bytes, bytesOf } from '../bytes';
import { listZip, type ZipEntry } from '../zip/zip-reader';
import { assemble, type OpenedDocument } from './assemble';
import { describe, partsOf, writeManifest } from './describe';
import { Ledger } from './ledger';
import { readManifest } from './manifest';
import { DamageError } from './pack';
import { PackReader } from './pack-reader';
import { PackWriter } from './pack-writer';
import { ITHACA_TYPE } from './signature';

const MANIFEST = 'manifest.json';
const PACK_NAME = /^tiles\/(\d{6})$/;
const MOST_MANIFEST_BYTES = 2 ** 28;
const MOST_PACK_BYTES = 2 ** 22;
/** No more fits in WebAssembly's memory. */
const MOST_BYTES = 2 ** 32;

/** The part of the work that a worker can do. */
export interface Zipper {
  add(name: string, content: Bytes, deflates: boolean): unknown;
  finish(): Blob | Promise<Blob>;
  read(file: Blob, entry: ZipEntry, mostBytes: number): Promise<Bytes>;
}

export interface Control {
  readonly signal: AbortSignal;
  readonly onProgress: (fraction: number) => void;
}

const contentOf = async (blob: Blob): Promise<Bytes> => new Uint8Array(await blob.arrayBuffer());

/** The caller keeps the document's tiles from being collected. */
export async function writeIthaca(
  engine: PixelEngine,
  document: Document,
  merged: Blob,
  zip: Zipper,
  { signal, onProgress }: Control,
): Promise<Blob> {
  const ledger = new Ledger();
  const writer = new PackWriter(engine.store, ledger);
  const { images, attachments } = partsOf(document);
  let packs = 0;
  let adding = zip.add('mimetype', bytesOf(ITHACA_TYPE), false);
  // One pack is gathered while the one before it is being compressed.
  const addPack = async (pack: Bytes | undefined): Promise<void> => {
    await adding;
    if (pack) adding = zip.add(`tiles/${String(packs++).padStart(6, '0')}`, pack, true);
    // It is waited for later, unless the save is canceled first.
    Promise.resolve(adding).catch(() => undefined);
  };
  function* steps(): Generator<number> {
    for (const [index, { root }] of images.entries())
      for (const adds = writer.add(root); !adds.next().done;) yield index / images.length;
  }
  await inSlices(steps(), signal, (fraction) =>
    writer.isFull ? (onProgress(fraction), addPack(writer.take())) : undefined,
  );
  await addPack(writer.take());
  await adding;

  for (const file of attachments)
    await zip.add(`attachments/${ledger.enter(file)}`, await contentOf(file), false);
  const manifest = describe(document, {
    image: ({ root }) => ledger.idOf(root)!,
    attachment: (file) => ledger.idOf(file)!,
  });
  await zip.add(MANIFEST, new TextEncoder().encode(writeManifest(manifest)), true);
  await zip.add('merged.png', await contentOf(merged), false);
  return new Blob([await zip.finish()], { type: ITHACA_TYPE });
}

/** Hands the document to `accept` while its tiles are still held. */
export async function readIthaca<Result>(
  engine: PixelEngine,
  file: Blob,
  zip: Pick<Zipper, 'read'>,
  { signal, onProgress }: Control,
  accept: (opened: OpenedDocument) => Result,
): Promise<Result> {
  const entries = await listZip(file);
  const read = (name: string, mostBytes: number): Promise<Bytes> => {
    const entry = entries.find((each) => each.name === name);
    if (!entry) throw new DamageError(`${name} is missing`);
    return zip.read(file, entry, mostBytes);
  };
  const packs = entries
    .filter(({ name }) => PACK_NAME.test(name))
    .sort((a, b) => a.name.localeCompare(b.name));
  const total = packs.reduce((sum, { size }) => sum + size, 0);
  if (total > MOST_BYTES)
    throw new RangeError(
      `Its tiles unpack to ${formatCount(Math.ceil(total / 2 ** 20))} MB, and the limit is ${formatCount(MOST_BYTES / 2 ** 20)} MB.`,
    );

  const manifest = readManifest(new TextDecoder().decode(await read(MANIFEST, MOST_MANIFEST_BYTES)));
  const reader = new PackReader(engine);
  try {
    for (const [index, entry] of packs.entries()) {
      await inSlices(reader.read(await zip.read(file, entry, MOST_PACK_BYTES)), signal);
      onProgress((index + 1) / packs.length);
    }
    const opened = await assemble(manifest, {
      image: (id) => reader.image(id),
      attachment: async (id) => new Blob([await read(`attachments/${id}`, LIMITS.fileBytes)]),
    });
    signal.throwIfAborted();
    return accept(opened);
  } finally {
    reader.dispose();
  }
}
