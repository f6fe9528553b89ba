import { PLANE_BYTES } from '../layout';
import { ALPHA, BLUE, GREEN, highChannel, lowChannel, negated, reduced, times } from './lanes';

/** @inline */
function layPlane(to: usize, from: usize, alpha: v128, tint: v128, share: v128, cover: v128): void {
  const value = v128.load(from);
  const tinted = i16x8.add(value, times(i16x8.sub(alpha, value), tint));
  v128.store(to, i16x8.add(reduced(v128.load(to), cover), times(tinted, share)));
}

/** Lays `source` on `target` with black turned into the color. White stays, so lines remain readable inside fills. */
export function compositeTinted(
  target: usize,
  source: usize,
  redGreen: i32,
  blueAlpha: i32,
  opacity: i32,
): void {
  const red = negated(lowChannel(redGreen));
  const green = negated(highChannel(redGreen));
  const blue = negated(lowChannel(blueAlpha));
  const share = negated(i16x8.splat(<i16>opacity));
  for (let offset: usize = 0; offset < <usize>PLANE_BYTES; offset += 16) {
    const from = source + offset;
    const to = target + offset;
    const alpha = v128.load(from, ALPHA);
    if (!v128.any_true(alpha)) continue;
    const added = times(alpha, share);
    const cover = negated(added);
    layPlane(to, from, alpha, red, share, cover);
    layPlane(to + GREEN, from + GREEN, alpha, green, share, cover);
    layPlane(to + BLUE, from + BLUE, alpha, blue, share, cover);
    v128.store(to, i16x8.add(reduced(v128.load(to, ALPHA), cover), added), ALPHA);
  }
}
