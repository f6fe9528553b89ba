import type { Block } from '@/engine/pixels/block';
import type { Color } from '@/engine/pixels/color';

/** Puts a color under an RGBA8 block, in place. */
export function layBackground({ data }: Block, { r, g, b, a }: Color): void {
  if (a === 0) return;
  for (let at = 0; at < data.length; at += 4) {
    const own = data[at + 3]!;
    if (own === 255) continue;
    const behind = a * (255 - own);
    const alpha = own + behind;
    data[at] = (data[at]! * own + 255 * r * behind) / alpha;
    data[at + 1] = (data[at + 1]! * own + 255 * g * behind) / alpha;
    data[at + 2] = (data[at + 2]! * own + 255 * b * behind) / alpha;
    data[at + 3] = alpha;
  }
}
