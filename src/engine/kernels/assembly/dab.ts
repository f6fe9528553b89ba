import { ONE, TILE_SIZE } from '../layout';
import { negated, rounded, ROW_BYTES } from './lanes';

// Both loops go down one strip of eight columns at a time, since only the height then changes inside.

/** A falloff narrower than this, in pixels, is lost in the anti-aliased edge. */
const NARROWEST_FALLOFF: f32 = 0.25;
const LEAST_WIDE_FALLOFF: f32 = 40;

/** @inline */
function firstStrip(x: f32, reach: f32): i32 {
  return max<i32>(0, <i32>(x - reach + 0.5)) & ~7;
}

/** One past the last row or column whose center is within `reach` of `center`. */
/** @inline */
function endOfReach(center: f32, reach: f32): i32 {
  return min<i32>(TILE_SIZE, <i32>(center + reach + 0.5));
}

/** How far the dab reaches up and down within a strip. */
/** @inline */
function halfChordAt(left: i32, x: f32, reach: f32): f32 {
  const nearest = max<f32>(0, abs<f32>(<f32>left + 4 - x) - 3.5);
  return sqrt<f32>(max<f32>(0, reach * reach - nearest * nearest));
}

/** The squares of the scaled distances to four pixel centers, the first of them half a pixel past `offset`. */
/** @inline */
function squaredSteps(offset: f32, scale: f32): v128 {
  const steps = f32x4.mul(f32x4.add(f32x4.splat(offset), f32x4(0.5, 1.5, 2.5, 3.5)), f32x4.splat(scale));
  return f32x4.mul(steps, steps);
}

/** @inline */
function depthAt(dxSquared: v128, dy: v128, rim: v128): v128 {
  return f32x4.sub(rim, f32x4.sqrt(f32x4.add(dxSquared, f32x4.mul(dy, dy))));
}

/** (3t² − 2t³) × flow. `not(t)` is −t to within a step, and exactly −1 where t is 1. */
/** @inline */
function softened(ramp: v128, negatedFlow: v128): v128 {
  const t = i16x8.max_s(ramp, i16x8.splat(0));
  const square = i16x8.q15mulr_sat_s(t, v128.not(t));
  const rest = i16x8.q15mulr_sat_s(square, i16x8.sub(i16x8.splat(<i16>ONE), t));
  return i16x8.q15mulr_sat_s(i16x8.add_sat_s(square, i16x8.add(rest, rest)), negatedFlow);
}

/** @inline */
function stampWithEdge(
  mask: usize,
  x: f32,
  y: f32,
  radius: f32,
  falloff: f32,
  flow: i32,
  ceiling: i32,
  isSoft: bool,
): void {
  // A dab thinner than a pixel keeps that width and fades instead, so that hairlines never break up.
  const reach = max<f32>(radius, 0.5) + 0.5;
  const edgeSlope = f32x4.splat(<f32>ceiling * min<f32>(2 * radius, 1));
  const most = i16x8.splat(<i16>ceiling);
  const falloffSlope = f32x4.splat(<f32>ONE / falloff);
  const rim = f32x4.splat(reach);
  const share = negated(i16x8.splat(<i16>flow));

  for (let left = firstStrip(x, reach), right = endOfReach(x, reach); left < right; left += 8) {
    const halfChord = halfChordAt(left, x, reach);
    const top = max<i32>(0, <i32>(y - halfChord + 0.5));
    const squaresLow = squaredSteps(<f32>left - x, 1);
    const squaresHigh = squaredSteps(<f32>left + 4 - x, 1);
    let dy = f32x4.splat(<f32>top - 0.5 - y);
    for (let row = top, bottom = endOfReach(y, halfChord); row < bottom; row++) {
      dy = f32x4.add(dy, f32x4.splat(1));
      const low = depthAt(squaresLow, dy, rim);
      const high = depthAt(squaresHigh, dy, rim);
      const strength = isSoft
        ? negated(softened(rounded(f32x4.mul(low, falloffSlope), f32x4.mul(high, falloffSlope)), share))
        : share;
      // The edge is a ceiling. If it built up too, overlapping dabs would wear the anti-aliasing away.
      const edge = i16x8.min_s(rounded(f32x4.mul(low, edgeSlope), f32x4.mul(high, edgeSlope)), most);
      const at = mask + <usize>row * ROW_BYTES + 2 * left;
      const coverage = v128.load(at);
      const room = i16x8.sub(i16x8.max_s(edge, coverage), coverage);
      v128.store(at, i16x8.sub(coverage, i16x8.q15mulr_sat_s(room, strength)));
    }
  }
}

/** Setting the sign bit turns coverage into the negated room that is left. */
/** @inline */
function buildUp(at: usize, strength: v128): void {
  const coverage = v128.load(at);
  const negatedRoom = v128.or(coverage, i16x8.splat(i16.MIN_VALUE));
  v128.store(at, i16x8.sub_sat_s(coverage, i16x8.q15mulr_sat_s(negatedRoom, strength)));
}

/**
 * A wide falloff needs no anti-aliased edge, and bends so little that every other row can be the mean of
 * its neighbors. That is off by at most 3 / falloff², which is under half an 8-bit level.
 */
function stampWide(mask: usize, x: f32, y: f32, radius: f32, falloff: f32, flow: i32): void {
  const reach = radius + 0.5;
  const slope = <f32>ONE / falloff;
  const rim = f32x4.splat(reach * slope);
  const twoRows = f32x4.splat(2 * slope);
  const share = negated(i16x8.splat(<i16>flow));

  for (let left = firstStrip(x, reach), right = endOfReach(x, reach); left < right; left += 8) {
    const halfChord = halfChordAt(left, x, reach);
    const top = max<i32>(0, <i32>(y - halfChord + 0.5)) & ~1;
    const squaresLow = squaredSteps(<f32>left - x, slope);
    const squaresHigh = squaredSteps(<f32>left + 4 - x, slope);
    let dy = f32x4.splat((<f32>top + 0.5 - y) * slope);
    let above = softened(rounded(depthAt(squaresLow, dy, rim), depthAt(squaresHigh, dy, rim)), share);
    for (let row = top, bottom = endOfReach(y, halfChord); row < bottom; row += 2) {
      dy = f32x4.add(dy, twoRows);
      const below = softened(rounded(depthAt(squaresLow, dy, rim), depthAt(squaresHigh, dy, rim)), share);
      const at = mask + <usize>row * ROW_BYTES + 2 * left;
      buildUp(at, above);
      buildUp(at + ROW_BYTES, i16x8.avgr_u(above, below));
      above = below;
    }
  }
}

/** Moves a mask toward `ceiling` under a round dab. `x` and `y` are measured from the tile's corner. */
export function dab(mask: usize, x: f32, y: f32, radius: f32, hardness: f32, flow: i32, ceiling: i32): void {
  const falloff = radius * (1 - hardness);
  if (falloff < NARROWEST_FALLOFF) stampWithEdge(mask, x, y, radius, 1, flow, ceiling, false);
  else if (falloff < LEAST_WIDE_FALLOFF || ceiling < ONE)
    stampWithEdge(mask, x, y, radius, falloff, flow, ceiling, true);
  else stampWide(mask, x, y, radius, falloff, flow);
}
