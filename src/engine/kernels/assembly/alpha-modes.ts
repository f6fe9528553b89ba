import {
  ALPHA_ADD,
  ALPHA_KEEP,
  ALPHA_MAX,
  ALPHA_MIN,
  ALPHA_MULTIPLY,
  ALPHA_OPAQUE,
  ALPHA_SUBTRACT,
  ONE,
  PLANE_BYTES,
} from '../layout';
import { ALPHA, highFloats, lowFloats, negated, rounded, times, toward } from './lanes';

/** @inline */
function alphaOf(mode: i32, backdrop: v128, opacity: v128, coverage: v128): v128 {
  const added = times(opacity, coverage);
  if (mode === ALPHA_OPAQUE) return i16x8.splat(<i16>ONE);
  if (mode === ALPHA_KEEP) return backdrop;
  if (mode === ALPHA_ADD) return i16x8.add_sat_s(backdrop, added);
  if (mode === ALPHA_SUBTRACT) return i16x8.sub_sat_u(backdrop, added);
  if (mode === ALPHA_MAX) return i16x8.max_s(backdrop, added);
  let inside = opacity;
  if (mode === ALPHA_MULTIPLY) inside = times(backdrop, negated(opacity));
  else if (mode === ALPHA_MIN) inside = i16x8.min_s(backdrop, opacity);
  return toward(backdrop, inside, coverage);
}

/** Gives the pixels under `mask` another alpha, made of the backdrop's and the paint's, and keeps their colors. */
export function setAlpha(target: usize, backdrop: usize, mask: usize, opacity: i32, mode: i32): void {
  const zero = i16x8.splat(0);
  for (let offset: usize = 0; offset < <usize>PLANE_BYTES; offset += 16) {
    const coverage = v128.load(mask + offset);
    if (!v128.any_true(coverage)) continue;
    const at = target + offset;
    const before = v128.load(at, ALPHA);
    const wanted = alphaOf(
      mode,
      v128.load(backdrop + offset, ALPHA),
      i16x8.splat(<i16>opacity),
      negated(coverage),
    );
    const after = v128.bitselect(before, wanted, i16x8.eq(coverage, zero));
    const divisor = i16x8.max_s(before, i16x8.splat(1));
    const gainLow = f32x4.div(lowFloats(after), lowFloats(divisor));
    const gainHigh = f32x4.div(highFloats(after), highFloats(divisor));
    for (let plane = at; plane < at + ALPHA; plane += PLANE_BYTES) {
      const color = v128.load(plane);
      const scaled = rounded(f32x4.mul(lowFloats(color), gainLow), f32x4.mul(highFloats(color), gainHigh));
      v128.store(plane, i16x8.min_s(scaled, after));
    }
    v128.store(at, after, ALPHA);
  }
}
