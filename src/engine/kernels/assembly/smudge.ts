import { PLANE_BYTES } from '../layout';
import { bottomOf, leftOf, offsetOf, rightOf, topOf } from './area';
import { ALPHA, highChannel, lowChannel, negated, reduced, times, toward } from './lanes';
import { word } from './record';

// The load is the paint that a wet brush carries: a square of four planes that moves with the brush.
// A negative alpha marks a place that has not touched the canvas yet. Operands 2 to 5 of both operations
// are the address in the load of the tile's corner, the bytes of a row and of a plane, and the area.

/** Mixes the tile's colors into the load. Columns from `width` on are off the canvas. */
export function pickUp(tile: usize, op: usize): void {
  const corner = <usize>word(op, 2);
  const stride = <usize>word(op, 3);
  const planeBytes = <usize>word(op, 4);
  const area = word(op, 5);
  const width = i16x8.splat(<i16>word(op, 6));
  const uptake = negated(i16x8.splat(<i16>word(op, 7)));
  for (let row = topOf(area); row < bottomOf(area); row++) {
    for (let column = leftOf(area); column < rightOf(area); column += 8) {
      const at = corner + <usize>row * stride + 2 * <usize>column;
      const from = tile + offsetOf(column, row);
      const isOnCanvas = i16x8.lt_s(
        i16x8.add(i16x8.splat(<i16>column), i16x8(0, 1, 2, 3, 4, 5, 6, 7)),
        width,
      );
      const isFresh = i16x8.shr_s(v128.load(at + 3 * planeBytes), 15);
      for (let plane: usize = 0; plane < 4; plane++) {
        const carried = v128.load(at + plane * planeBytes);
        const found = v128.load(from + plane * PLANE_BYTES);
        const mixed = v128.bitselect(found, toward(carried, found, uptake), isFresh);
        v128.store(at + plane * planeBytes, v128.bitselect(mixed, carried, isOnCanvas));
      }
    }
  }
}

/** @inline */
function tapped(at: usize, tap: usize, alphaOffset: usize, own: v128): v128 {
  return v128.bitselect(own, v128.load(at + tap), i16x8.shr_s(v128.load(at + tap + alphaOffset), 15));
}

/** The mean of four places around a sample, which blurs it. */
/** @inline */
function carriedAt(at: usize, alphaOffset: usize, tap: usize, crossTap: usize): v128 {
  const own = i16x8.max_s(v128.load(at), i16x8.splat(0));
  if (!tap) return own;
  const along = i16x8.avgr_u(tapped(at, tap, alphaOffset, own), tapped(at, -tap, alphaOffset, own));
  const across = i16x8.avgr_u(
    tapped(at, crossTap, alphaOffset, own),
    tapped(at, -crossTap, alphaOffset, own),
  );
  return i16x8.shr_u(i16x8.add(along, across), 1);
}

/** Moves the tile toward a mix of the load and the brush's own color, through `mask`. */
export function layDown(tile: usize, mask: usize, op: usize): void {
  const corner = <usize>word(op, 2);
  const stride = <usize>word(op, 3);
  const planeBytes = <usize>word(op, 4);
  const area = word(op, 5);
  const pickup = negated(i16x8.splat(<i16>word(op, 7)));
  const bareShare = i16x8.splat(<i16>word(op, 8));
  const tap = <usize>word(op, 11);
  const crossTap = <usize>word(op, 12);
  for (let row = topOf(area); row < bottomOf(area); row++) {
    for (let column = leftOf(area); column < rightOf(area); column += 8) {
      const coverage = negated(v128.load(mask + offsetOf(column, row)));
      if (!v128.any_true(coverage)) continue;
      const at = corner + <usize>row * stride + 2 * <usize>column;
      const to = tile + offsetOf(column, row);
      const carriedAlpha = carriedAt(at + 3 * planeBytes, 0, tap, crossTap);
      const inkAlpha = i16x8.add(reduced(carriedAlpha, pickup), reduced(bareShare, negated(carriedAlpha)));
      const paintAlpha = i16x8.add_sat_s(times(carriedAlpha, pickup), inkAlpha);
      const alpha = toward(v128.load(to, ALPHA), paintAlpha, coverage);
      v128.store(to, alpha, ALPHA);
      for (let plane: usize = 0; plane < 3; plane++) {
        const pair = word(op, 9 + (plane >> 1));
        const ink = times(plane & 1 ? highChannel(pair) : lowChannel(pair), negated(inkAlpha));
        const carried = carriedAt(at + plane * planeBytes, (3 - plane) * planeBytes, tap, crossTap);
        const paint = i16x8.add_sat_s(times(carried, pickup), ink);
        const color = toward(v128.load(to + plane * PLANE_BYTES), paint, coverage);
        v128.store(to + plane * PLANE_BYTES, i16x8.min_s(color, alpha));
      }
    }
  }
}
