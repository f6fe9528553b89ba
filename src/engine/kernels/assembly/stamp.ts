import { ONE, STAMP_ALIASED, STAMP_SQUARE, TILE_SIZE } from '../layout';
import { negated, rounded, ROW_BYTES, times } from './lanes';
import { real, word } from './record';

// Dabs of any shape. `u` runs along the tip and `v` across it, each from −1 to 1.

/** Keeps the middle of an ellipse from being 0 ÷ 0. */
const TINY: f32 = 1e-6;

/** @inline */
function clamped(values: v128, most: f32): v128 {
  return f32x4.pmin(f32x4.pmax(values, f32x4.splat(0)), f32x4.splat(most));
}

/** @inline */
function toSamples(low: v128, high: v128): v128 {
  const one = f32x4.splat(<f32>ONE);
  return rounded(f32x4.mul(clamped(low, 1), one), f32x4.mul(clamped(high, 1), one));
}

/** @inline */
function hypot(x: v128, y: v128): v128 {
  return f32x4.sqrt(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y)));
}

/** @inline */
function affine(values: v128, scale: f32, offset: f32): v128 {
  return f32x4.add(f32x4.mul(values, f32x4.splat(scale)), f32x4.splat(offset));
}

/** 0 in the middle and 1 on the outline. */
/** @inline */
function remoteness(u: v128, v: v128, isSquare: bool): v128 {
  return isSquare ? f32x4.pmax(f32x4.abs(u), f32x4.abs(v)) : hypot(u, v);
}

/** Half a pixel more than the distance to the outline, from inside. */
/** @inline */
function depth(u: v128, v: v128, remote: v128, length: f32, width: f32, isSquare: bool): v128 {
  if (isSquare)
    return f32x4.pmin(affine(f32x4.abs(u), -length, length + 0.5), affine(f32x4.abs(v), -width, width + 0.5));
  const slope = hypot(affine(u, 1 / length, 0), affine(v, 1 / width, 0));
  const run = f32x4.div(affine(remote, 1, TINY), affine(slope, 1, TINY / width));
  return affine(f32x4.mul(affine(remote, -1, 1), run), 1, 0.5);
}

/** @inline */
function smoothstep(t: v128): v128 {
  const unit = clamped(t, 1);
  return f32x4.mul(f32x4.mul(unit, unit), affine(unit, -2, 3));
}

/** Two neighboring bytes from each of eight places. */
/** @inline */
function gatherPairs(image: usize, low: v128, high: v128): v128 {
  let pairs = v128.load16_splat(image + i32x4.extract_lane(low, 0));
  pairs = v128.load16_lane(image + i32x4.extract_lane(low, 1), pairs, 1);
  pairs = v128.load16_lane(image + i32x4.extract_lane(low, 2), pairs, 2);
  pairs = v128.load16_lane(image + i32x4.extract_lane(low, 3), pairs, 3);
  pairs = v128.load16_lane(image + i32x4.extract_lane(high, 0), pairs, 4);
  pairs = v128.load16_lane(image + i32x4.extract_lane(high, 1), pairs, 5);
  pairs = v128.load16_lane(image + i32x4.extract_lane(high, 2), pairs, 6);
  return v128.load16_lane(image + i32x4.extract_lane(high, 3), pairs, 7);
}

/** @inline */
function widened(bytes: v128): v128 {
  return v128.or(i16x8.shl(bytes, 7), i16x8.shr_u(bytes, 1));
}

/** @inline */
function mixed(from: v128, to: v128, share: v128): v128 {
  return i16x8.add(from, i16x8.q15mulr_sat_s(i16x8.sub(to, from), share));
}

/** @inline */
function mixedPairs(pairs: v128, share: v128): v128 {
  return mixed(widened(v128.and(pairs, i16x8.splat(255))), widened(i16x8.shr_u(pairs, 8)), share);
}

/** @inline */
function texel(coordinates: v128, side: f32): v128 {
  return clamped(affine(coordinates, side / 2, side / 2 + 0.5), side + 1);
}

/** @inline */
function indexOf(column: v128, row: v128, stride: f32): v128 {
  const bias = f32x4.splat(8388608);
  return i32x4.sub(f32x4.add(f32x4.add(f32x4.mul(row, f32x4.splat(stride)), column), bias), bias);
}

/** The image has a border of zeros: one byte to the left and above, and two to the right and below. */
/** @inline */
function sampled(
  image: usize,
  width: f32,
  height: f32,
  uLow: v128,
  vLow: v128,
  uHigh: v128,
  vHigh: v128,
): v128 {
  const xLow = texel(uLow, width);
  const xHigh = texel(uHigh, width);
  const yLow = texel(vLow, height);
  const yHigh = texel(vHigh, height);
  const low = indexOf(f32x4.floor(xLow), f32x4.floor(yLow), width + 3);
  const high = indexOf(f32x4.floor(xHigh), f32x4.floor(yHigh), width + 3);
  const upper = gatherPairs(image, low, high);
  const lower = gatherPairs(image + <usize>width + 3, low, high);
  if (!v128.any_true(v128.or(upper, lower))) return upper;
  const across = toSamples(f32x4.sub(xLow, f32x4.floor(xLow)), f32x4.sub(xHigh, f32x4.floor(xHigh)));
  const down = toSamples(f32x4.sub(yLow, f32x4.floor(yLow)), f32x4.sub(yHigh, f32x4.floor(yHigh)));
  return mixed(mixedPairs(upper, across), mixedPairs(lower, across), down);
}

/** @inline */
function rowAt(y: f32): i32 {
  return <i32>min<f32>(max<f32>(y, 0), <f32>TILE_SIZE);
}

/** Adds an ellipse, a rectangle or an image to a mask. The operands are those of `BrushWork.stamp`. */
export function stamp(mask: usize, op: usize): void {
  const x = real(op, 2);
  const y = real(op, 3);
  const length = real(op, 4);
  const signedWidth = real(op, 5);
  const width = abs(signedWidth);
  const cos = real(op, 6);
  const sin = real(op, 7);
  const softness: f32 = 1 - real(op, 8);
  const flow = i16x8.splat(<i16>word(op, 9));
  const ceiling = i16x8.splat(<i16>word(op, 10));
  const isSquare = (word(op, 11) & STAMP_SQUARE) !== 0;
  const isAliased = (word(op, 11) & STAMP_ALIASED) !== 0;
  const image = <usize>word(op, 12);
  const imageWidth = real(op, 13);
  const imageHeight = real(op, 14);
  const isSoft = !isAliased && softness * width >= 0.25;
  const half = i16x8.splat(<i16>(ONE / 2));

  // An image fades out over half of one of its own pixels.
  const margin: f32 = image ? max(length / imageWidth, width / imageHeight) * 1.5 + 1 : 1;
  const reachX = abs(cos) * length + abs(sin) * width + margin;
  const reachY = abs(sin) * length + abs(cos) * width + margin;
  const right = min<i32>(TILE_SIZE, <i32>(x + reachX + 1));
  // A slanted tip fills little of its bounds, so each strip keeps to the band between the tip's long sides.
  const rise = sin / (abs(cos) < TINY ? TINY : cos);
  const bandReach = (width + margin + 4 * abs(sin)) / max(abs(cos), TINY);

  for (let left = max<i32>(0, <i32>(x - reachX)) & ~7; left < right; left += 8) {
    const dxLow = affine(f32x4(0.5, 1.5, 2.5, 3.5), 1, <f32>left - x);
    const dxHigh = affine(dxLow, 1, 4);
    const bandMiddle = (<f32>left + 4 - x) * rise;
    const top = rowAt(y + max(-reachY, bandMiddle - bandReach));
    const bottom = rowAt(y + min(reachY, bandMiddle + bandReach) + 1);
    for (let row = top; row < bottom; row++) {
      const at = mask + <usize>row * ROW_BYTES + 2 * left;
      const coverage = v128.load(at);
      // Most of a dab falls on those before it.
      if (!v128.any_true(i16x8.lt_s(coverage, ceiling))) continue;
      const dy = <f32>row + 0.5 - y;
      const uLow = affine(dxLow, cos / length, (dy * sin) / length);
      const uHigh = affine(dxHigh, cos / length, (dy * sin) / length);
      const vLow = affine(dxLow, -sin / signedWidth, (dy * cos) / signedWidth);
      const vHigh = affine(dxHigh, -sin / signedWidth, (dy * cos) / signedWidth);
      let strength = flow;
      let edge = ceiling;
      if (image) {
        const ink = sampled(image, imageWidth, imageHeight, uLow, vLow, uHigh, vHigh);
        strength = isAliased ? v128.and(flow, i16x8.gt_s(ink, half)) : times(ink, negated(flow));
      } else {
        const low = remoteness(uLow, vLow, isSquare);
        const high = remoteness(uHigh, vHigh, isSquare);
        const inside = toSamples(
          depth(uLow, vLow, low, length, width, isSquare),
          depth(uHigh, vHigh, high, length, width, isSquare),
        );
        edge = isAliased ? v128.and(ceiling, i16x8.gt_s(inside, half)) : times(inside, negated(ceiling));
        if (isSoft) {
          const rim: f32 = (1 + 0.5 / width) / softness;
          const falloff = toSamples(
            smoothstep(affine(low, -1 / softness, rim)),
            smoothstep(affine(high, -1 / softness, rim)),
          );
          strength = times(falloff, negated(flow));
        }
      }
      const room = i16x8.sub(i16x8.max_s(edge, coverage), coverage);
      v128.store(at, i16x8.add(coverage, times(room, negated(strength))));
    }
  }
}
