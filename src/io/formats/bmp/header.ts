import { checkPictureSize } from '@/engine/document/limits';
import type { Size } from '@/engine/pixels/geometry';
import { ByteReader } from '../byte-reader';
import { type Bytes, viewOf } from '../bytes';
import { damaged } from '../decoder';
import { packPixel } from '../pixel-words';

export const Coding = { plain: 0, runs8: 1, runs4: 2, fields: 3, jpeg: 4, png: 5, alphaFields: 6 } as const;

export interface BmpHeader extends Size {
  readonly isTopDown: boolean;
  readonly depth: number;
  readonly coding: number;
  /** The bits of red, green, blue and alpha within a pixel of 16 bits or more. */
  readonly masks: readonly number[];
  readonly palette: Int32Array;
  readonly profile?: Bytes;
  readonly pixelsAt: number;
}

const FILE_HEADER_BYTES = 14;
const HeaderBytes = { core: 12, info: 40, withAlphaMask: 56, os2: 64, withProfile: 124 } as const;
const EMBEDDED_PROFILE = 0x4d424544;
const MASKS_555 = [0x7c00, 0x3e0, 0x1f, 0];
const MASKS_8888 = [0xff0000, 0xff00, 0xff, 0xff000000];

export function readBmpHeader(bytes: Bytes): BmpHeader {
  const reader = new ByteReader(bytes, 10);
  const pixelsAt = reader.uint32();
  const length = reader.uint32();
  // Every version adds fields to the one before, and those that a short header lacks are zero.
  const fields = new Uint8Array(HeaderBytes.withProfile);
  fields.set(reader.take(length - 4).subarray(0, fields.length - 4), 4);
  const view = viewOf(fields);
  const field = (offset: number): number => view.getUint32(offset, true);

  const isCore = length === HeaderBytes.core;
  const width = isCore ? view.getUint16(4, true) : view.getInt32(4, true);
  const signedHeight = isCore ? view.getUint16(6, true) : view.getInt32(8, true);
  const height = Math.abs(signedHeight);
  checkPictureSize({ width, height });
  const depth = view.getUint16(isCore ? 10 : 14, true);
  const coding = field(16);
  if (coding > Coding.alphaFields || (length === HeaderBytes.os2 && coding >= Coding.fields))
    throw new Error('It is a BMP with a rare compression that Ithaca does not read. Export it as PNG.');
  const isEmbedded = coding === Coding.jpeg || coding === Coding.png;
  if (!isEmbedded && ![1, 2, 4, 8, 16, 24, 32].includes(depth))
    throw new Error(`It is a BMP of ${depth} bits a pixel, which Ithaca does not read.`);

  let masks = depth === 16 ? MASKS_555 : MASKS_8888;
  if (coding === Coding.fields || coding === Coding.alphaFields) {
    const count = coding === Coding.alphaFields || length >= HeaderBytes.withAlphaMask ? 4 : 3;
    masks = [0, 1, 2, 3].map((index) =>
      index >= count ? 0 : length > HeaderBytes.info ? field(40 + 4 * index) : reader.uint32(),
    );
  }

  const entryBytes = isCore ? 3 : 4;
  const room = Math.floor((pixelsAt - reader.offset) / entryBytes);
  if (room < 0) throw damaged('its pixels begin within its header');
  const palette = new Int32Array(256).fill(packPixel(0, 0, 0));
  for (let index = 0; depth <= 8 && index < Math.min(room, field(32) || 256, 256); index++) {
    const [blue = 0, green = 0, red = 0] = reader.take(entryBytes);
    palette[index] = packPixel(red, green, blue);
  }
  const profileAt = FILE_HEADER_BYTES + field(112);
  const profile =
    field(56) === EMBEDDED_PROFILE ? bytes.subarray(profileAt, profileAt + field(116)) : undefined;
  return { width, height, isTopDown: signedHeight < 0, depth, coding, masks, palette, profile, pixelsAt };
}
