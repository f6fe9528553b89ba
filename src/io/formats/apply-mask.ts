import type { Block } from '@/engine/pixels/block';
import { intersection, rectOf } from '@/engine/pixels/geometry';
import { FULL_SCALE } from '@/engine/pixels/pixel-format';
import type { PlacedBlock } from './contents';

/** Multiplies the alpha of an RGBA block by a gray mask, which is placed from the block's corner. */
export function applyMask(
  { data, width, height, format }: Block,
  { block: mask, x: left, y: top }: PlacedBlock,
): void {
  const area = intersection(rectOf({ width, height }), { ...rectOf(mask), x: left, y: top });
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      const alpha = 4 * (y * width + x) + 3;
      data[alpha] = Math.round(
        (data[alpha]! * mask.data[(y - top) * mask.width + x - left]!) / FULL_SCALE[format.sample],
      );
    }
  }
}
