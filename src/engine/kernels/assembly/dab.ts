import { ONE, TILE_SIZE } from '../layout';
import { negated, rounded, ROW_BYTES, times } from './lanes';

/** A falloff narrower than this, in pixels, is lost in the anti-aliased edge. */
const NARROWEST_FALLOFF: f32 = 0.25;

/** @inline */
function smoothstep(t: v128): v128 {
  const square = times(t, negated(t));
  const rest = i16x8.q15mulr_sat_s(square, i16x8.sub(i16x8.splat(<i16>ONE), t));
  return i16x8.add_sat_s(square, i16x8.add(rest, rest));
}

/** @inline */
function stamp(mask: usize, x: f32, y: f32, radius: f32, falloff: f32, flow: i32, isSoft: bool): void {
  // A dab thinner than a pixel keeps that width and fades instead, so that hairlines never break up.
  const reach = max<f32>(radius, 0.5) + 0.5;
  const edgeSlope = f32x4.splat(<f32>ONE * min<f32>(2 * radius, 1));
  const falloffSlope = f32x4.splat(<f32>ONE / falloff);
  const reaches = f32x4.splat(reach);
  const share = negated(i16x8.splat(<i16>flow));
  const zero = i16x8.splat(0);
  const four = f32x4.splat(4);

  const bottom = min<i32>(TILE_SIZE, <i32>ceil<f32>(y + reach - 0.5));
  for (let row = max<i32>(0, <i32>floor<f32>(y - reach + 0.5)); row < bottom; row++) {
    const dy = <f32>row + 0.5 - y;
    const halfChord = sqrt<f32>(max<f32>(0, reach * reach - dy * dy));
    const left = max<i32>(0, <i32>(x - halfChord)) & ~7;
    const right = min<i32>(TILE_SIZE, <i32>(x + halfChord + 0.5));
    if (left >= right) continue;

    const dySquared = f32x4.splat(dy * dy);
    let dx = f32x4.add(f32x4.splat(<f32>left - x), f32x4(0.5, 1.5, 2.5, 3.5));
    const rowStart = mask + <usize>row * ROW_BYTES;
    for (let at = rowStart + 2 * left; at < rowStart + 2 * right; at += 16) {
      const depthLow = f32x4.sub(reaches, f32x4.sqrt(f32x4.add(f32x4.mul(dx, dx), dySquared)));
      dx = f32x4.add(dx, four);
      const depthHigh = f32x4.sub(reaches, f32x4.sqrt(f32x4.add(f32x4.mul(dx, dx), dySquared)));
      dx = f32x4.add(dx, four);

      let strength = share;
      if (isSoft) {
        const ramp = rounded(f32x4.mul(depthLow, falloffSlope), f32x4.mul(depthHigh, falloffSlope));
        strength = negated(times(smoothstep(i16x8.max_s(ramp, zero)), share));
      }
      // The edge is a ceiling. If it built up too, overlapping dabs would wear the anti-aliasing away.
      const edge = rounded(f32x4.mul(depthLow, edgeSlope), f32x4.mul(depthHigh, edgeSlope));
      const coverage = v128.load(at);
      const room = i16x8.sub(i16x8.max_s(edge, coverage), coverage);
      v128.store(at, i16x8.sub(coverage, i16x8.q15mulr_sat_s(room, strength)));
    }
  }
}

/** Adds a round dab to a mask. `x` and `y` are measured from the tile's corner. */
export function dab(mask: usize, x: f32, y: f32, radius: f32, hardness: f32, flow: i32): void {
  const falloff = radius * (1 - hardness);
  if (falloff < NARROWEST_FALLOFF) stamp(mask, x, y, radius, 1, flow, false);
  else stamp(mask, x, y, radius, falloff, flow, true);
}
