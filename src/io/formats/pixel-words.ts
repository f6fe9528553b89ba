import type { Block } from '@/engine/pixels/block';

/** An RGBA8 block's memory with one number for each pixel: red in the lowest byte, alpha in the highest. RGBA16 has two. */
export const pixelWords = ({ data }: Block): Int32Array<ArrayBuffer> =>
  new Int32Array(data.buffer, data.byteOffset, data.byteLength / 4);

export const packPixel = (r: number, g: number, b: number, a = 255): number =>
  r | (g << 8) | (b << 16) | (a << 24);

/** Many writers leave an alpha channel that they do not use at zero. Such a picture is meant to be opaque. */
export function fillUnusedAlpha(block: Block): void {
  const pixels = pixelWords(block);
  if (pixels.some((pixel) => pixel >>> 24 !== 0)) return;
  for (let at = 0; at < pixels.length; at++) pixels[at]! |= packPixel(0, 0, 0);
}

const HIGH_BITS = 0x80808080;

/** Subtracts four bytes at once, without borrowing from one to the next. */
export const subtractBytes = (a: number, b: number): number =>
  ((a | HIGH_BITS) - (b & ~HIGH_BITS)) ^ ((a ^ ~b) & HIGH_BITS);
