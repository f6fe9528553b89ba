import {
  BLEND_DARKEN,
  BLEND_DIFFERENCE,
  BLEND_EXCLUSION,
  BLEND_LIGHTEN,
  BLEND_MULTIPLY,
  BLEND_OVERLAY,
  BLEND_SCREEN,
  ONE,
  PLANE_BYTES,
} from '../layout';
import {
  ALPHA,
  BLUE,
  GREEN,
  highChannel,
  lowChannel,
  maskShare,
  negated,
  reduced,
  samplesOr,
  times,
} from './lanes';

/** @inline */
function product(a: v128, b: v128): v128 {
  return times(a, negated(b));
}

/** The blend function times both alphas, which for these modes needs no division. */
/** @inline */
function overlap(
  mode: i32,
  above: v128,
  aboveAlpha: v128,
  below: v128,
  belowAlpha: v128,
  isOpaque: bool,
): v128 {
  const both = product(above, below);
  if (mode === BLEND_MULTIPLY) return both;
  const upper = isOpaque ? above : product(above, belowAlpha);
  const lower = product(below, aboveAlpha);
  switch (mode) {
    case BLEND_SCREEN:
      return i16x8.add_sat_s(i16x8.sub(upper, both), lower);
    case BLEND_DARKEN:
      return i16x8.min_s(upper, lower);
    case BLEND_LIGHTEN:
      return i16x8.max_s(upper, lower);
    case BLEND_DIFFERENCE:
      return i16x8.abs(i16x8.sub(upper, lower));
    case BLEND_EXCLUSION:
      return i16x8.add_sat_s(i16x8.sub(upper, both), i16x8.sub_sat_u(lower, both));
  }
  // Overlay and hard light differ only in which of the two chooses between multiplying and screening.
  const aboveRest = i16x8.sub(aboveAlpha, above);
  const belowRest = i16x8.sub(belowAlpha, below);
  const isLight = mode === BLEND_OVERLAY ? i16x8.gt_s(below, belowRest) : i16x8.gt_s(above, aboveRest);
  const rest = i16x8.shl(product(aboveRest, belowRest), 1);
  const screened = i16x8.sub_sat_u(isOpaque ? aboveAlpha : product(aboveAlpha, belowAlpha), rest);
  return v128.bitselect(screened, i16x8.add_sat_s(both, both), isLight);
}

/** @inline */
function layOnOpaque(mode: i32, at: usize, above: v128, aboveAlpha: v128): void {
  const below = v128.load(at);
  const mixed = overlap(mode, above, aboveAlpha, below, i16x8.splat(<i16>ONE), true);
  v128.store(at, i16x8.add_sat_s(reduced(below, negated(aboveAlpha)), mixed));
}

/** The usual case, a whole layer over opaque paint, which takes half the multiplying. Returns where that ends. */
function blendOnOpaque(target: usize, source: usize, mode: i32, start: usize, end: usize): usize {
  for (let offset = start; offset < end; offset += 16) {
    const from = source + offset;
    const to = target + offset;
    const alpha = v128.load(from, ALPHA);
    if (!v128.any_true(alpha)) continue;
    if (!i16x8.all_true(i16x8.eq(v128.load(to, ALPHA), i16x8.splat(<i16>ONE)))) return offset;
    layOnOpaque(mode, to, v128.load(from), alpha);
    layOnOpaque(mode, to + GREEN, v128.load(from, GREEN), alpha);
    layOnOpaque(mode, to + BLUE, v128.load(from, BLUE), alpha);
  }
  return end;
}

/** The blend modes that work on premultiplied samples as they are. */
export function blendPremultiplied(
  target: usize,
  source: usize,
  redGreen: i32,
  blueAlpha: i32,
  mask: usize,
  opacity: i32,
  mode: i32,
  start: usize,
  end: usize,
): void {
  if (source && !mask && opacity === ONE) start = blendOnOpaque(target, source, mode, start, end);
  const overall = i16x8.splat(<i16>opacity);
  for (let offset = start; offset < end; offset += 16) {
    const share = negated(times(overall, maskShare(mask, offset)));
    const aboveAlpha = times(samplesOr(source, offset + ALPHA, highChannel(blueAlpha)), share);
    if (!v128.any_true(aboveAlpha)) continue;
    const to = target + offset;
    const belowAlpha = v128.load(to, ALPHA);
    const aboveCover = negated(aboveAlpha);
    const belowCover = negated(belowAlpha);
    const total = i16x8.add(aboveAlpha, reduced(belowAlpha, aboveCover));
    for (let plane: usize = 0; plane < ALPHA; plane += PLANE_BYTES) {
      const flat = plane === GREEN ? highChannel(redGreen) : lowChannel(plane ? blueAlpha : redGreen);
      const above = times(samplesOr(source, offset + plane, flat), share);
      const below = v128.load(to + plane);
      const apart = i16x8.add_sat_s(reduced(above, belowCover), reduced(below, aboveCover));
      const mixed = overlap(mode, above, aboveAlpha, below, belowAlpha, false);
      v128.store(to + plane, i16x8.min_s(i16x8.add_sat_s(apart, mixed), total));
    }
    v128.store(to, total, ALPHA);
  }
}
