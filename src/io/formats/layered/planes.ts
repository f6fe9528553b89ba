import { Block } from '@/engine/pixels/block';
import type { Size } from '@/engine/pixels/geometry';
import { channelCount, FULL_SCALE, type PixelFormat } from '@/engine/pixels/pixel-format';

/** One channel of a picture. */
export type Plane = Uint8Array | Uint8ClampedArray | Uint16Array | Float32Array;

/** Weaves one plane for each channel into a block. A missing plane is at full scale. */
export function interleave(size: Size, format: PixelFormat, planes: readonly (Plane | undefined)[]): Block {
  const block = new Block(size.width, size.height, { format });
  const { data } = block;
  const step = channelCount(format);
  if (planes.includes(undefined)) data.fill(FULL_SCALE[format.sample]);
  planes.forEach((plane, channel) => {
    if (plane) for (let from = 0, to = channel; to < data.length; to += step) data[to] = plane[from++]!;
  });
  return block;
}
