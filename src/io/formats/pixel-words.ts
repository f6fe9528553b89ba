import type { Block } from '@/engine/pixels/block';

/** An RGBA8 block's memory with one number for each pixel: red in the lowest byte, alpha in the highest. */
export const pixelWords = ({ data }: Block): Int32Array<ArrayBuffer> =>
  new Int32Array(data.buffer, data.byteOffset, data.length / 4);
