import type { Block } from '@/engine/pixels/block';
import type { Color } from '@/engine/pixels/color';
import { FULL_SCALE } from '@/engine/pixels/pixel-format';

/** Puts a color under an RGBA block, in place. */
export function layBackground({ data, format }: Block, { r, g, b, a }: Color): void {
  if (a === 0) return;
  const full = FULL_SCALE[format.sample];
  for (let at = 0; at < data.length; at += 4) {
    const own = data[at + 3]!;
    if (own === full) continue;
    const behind = a * (full - own);
    const alpha = own + behind;
    data[at] = Math.round((data[at]! * own + full * r * behind) / alpha);
    data[at + 1] = Math.round((data[at + 1]! * own + full * g * behind) / alpha);
    data[at + 2] = Math.round((data[at + 2]! * own + full * b * behind) / alpha);
    data[at + 3] = Math.round(alpha);
  }
}
