import { PLANE_BYTES } from '../layout';
import { ROW_BYTES } from './lanes';

/** @inline */
function meansOfFour(at: usize): v128 {
  // Two 15-bit samples fit an unsigned 16-bit lane.
  const sums = i32x4.extadd_pairwise_i16x8_u(i16x8.add(v128.load(at), v128.load(at, ROW_BYTES)));
  return i32x4.shr_u(i32x4.add(sums, i32x4.splat(2)), 2);
}

/** Writes `source` at half size into a quadrant of `target`, numbered in reading order. */
export function halve(target: usize, quadrant: i32, source: usize): void {
  const corner = target + (quadrant & 1) * (ROW_BYTES / 2) + (quadrant >> 1) * (PLANE_BYTES / 2);
  for (let plane: usize = 0; plane < <usize>(4 * PLANE_BYTES); plane += PLANE_BYTES) {
    for (let row: usize = 0; row < 32; row++) {
      const from = source + plane + 2 * row * ROW_BYTES;
      const to = corner + plane + row * ROW_BYTES;
      for (let column: usize = 0; column < ROW_BYTES / 2; column += 16) {
        const at = from + 2 * column;
        v128.store(to + column, i16x8.narrow_i32x4_s(meansOfFour(at), meansOfFour(at + 16)));
      }
    }
  }
}
