// What the blend modes that divide have in common. They work on four pixels at a time, as floats.
//
// No color is made straight. Each is multiplied by the other's alpha, which gives both the same scale: white is
// the product of the two alphas, exactly. What a mode makes of them is then its share of the premultiplied result.
import { ONE } from '../layout';
import { ALPHA, BLUE, GREEN, maskShare, negated, reduced, rounded, samplesOr, times } from './lanes';

/** Stands in for zero as a divisor. */
const TINY: f32 = 1e-20;

/** @inline */
export function ratio(value: v128, divisor: v128): v128 {
  return f32x4.div(value, f32x4.pmax(divisor, f32x4.splat(TINY)));
}

/** Four samples of a tile. */
/** @inline */
export function floatsAt(at: usize): v128 {
  return f32x4.convert_i32x4_s(v128.load16x4_s(at));
}

/** Four samples, or `flat` if there is no tile. */
/** @inline */
export function floatsOr(tile: usize, offset: usize, flat: i32): v128 {
  return f32x4.convert_i32x4_s(tile ? v128.load16x4_s(tile + offset) : i32x4.splat(flat));
}

/** How much of the source shows in four pixels, from 0 to 1. */
/** @inline */
export function shareAt(mask: usize, offset: usize, opacity: f32): v128 {
  return mask ? f32x4.mul(floatsAt(mask + offset), f32x4.splat(opacity / <f32>ONE)) : f32x4.splat(opacity);
}

/** Stores one channel. `above` and `below` are premultiplied; `mixed` and `apart`, the sum of both, are in the common scale. */
/** @inline */
export function layChannel(at: usize, above: v128, below: v128, mixed: v128, apart: v128, share: v128): void {
  const added = f32x4.add(above, f32x4.mul(f32x4.sub(mixed, apart), f32x4.splat(1 / <f32>ONE)));
  const laid = f32x4.add(below, f32x4.mul(added, share));
  v128.store64_lane(at, rounded(laid, laid), 0);
}

/** @inline */
function limit(at: usize, alpha: v128): void {
  v128.store(at, i16x8.min_s(i16x8.max_s(v128.load(at), i16x8.splat(0)), alpha));
}

/** Ends a blend whose colors are laid: writes the alpha, and keeps rounding from taking a color past it. */
export function layAlpha(
  target: usize,
  source: usize,
  flatAlpha: i32,
  mask: usize,
  opacity: i32,
  start: usize,
  end: usize,
): void {
  const overall = i16x8.splat(<i16>opacity);
  for (let offset = start; offset < end; offset += 16) {
    const share = negated(times(overall, maskShare(mask, offset)));
    const above = times(samplesOr(source, offset + ALPHA, i16x8.splat(<i16>flatAlpha)), share);
    const to = target + offset;
    const total = i16x8.add(above, reduced(v128.load(to, ALPHA), negated(above)));
    v128.store(to, total, ALPHA);
    limit(to, total);
    limit(to + GREEN, total);
    limit(to + BLUE, total);
  }
}
