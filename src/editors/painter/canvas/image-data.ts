import type { Block } from '@/engine/pixels/block';

/** An RGBA8 block as the canvas takes it. The two share their memory. */
export const toImageData = (block: Block): ImageData =>
  new ImageData(block.data as Uint8ClampedArray<ArrayBuffer>, block.width, block.height);
