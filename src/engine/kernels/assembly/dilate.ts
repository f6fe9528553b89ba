import { ONE, TILE_BYTES, TILE_SIZE } from '../layout';
import { clearBytes } from './bulk';
import { ALPHA, negated, ROW_BYTES, times } from './lanes';

/** Raises the result to a share of the rows of `maxima` that lie `offset` above and below. */
function include(plane: usize, maxima: usize, radius: i32, offset: i32, share: f32): void {
  const weight = negated(i16x8.splat(<i16>(share * <f32>ONE)));
  const above = maxima + <usize>(radius - offset) * ROW_BYTES;
  const below = maxima + <usize>(radius + offset) * ROW_BYTES;
  for (let at: usize = 0; at < <usize>TILE_SIZE * ROW_BYTES; at += 16) {
    const most = times(i16x8.max_s(v128.load(above + at), v128.load(below + at)), weight);
    v128.store(plane + at, i16x8.max_s(v128.load(plane + at), most));
  }
}

/**
 * Makes a black tile whose alpha is the most within `radius` in a window of one plane, which has that margin. A disk is
 * a stack of chords, so the rows' maxima are widened a pixel at a time, and each chord takes them when they fit it.
 */
export function dilate(tile: usize, window: usize, radius: i32): void {
  const side = TILE_SIZE + 2 * radius;
  const maxima = window + 2 * <usize>(side * side) + 16;
  clearBytes(tile, TILE_BYTES);
  clearBytes(maxima, <usize>side * ROW_BYTES);
  for (let half = 0; half <= radius; half++) {
    for (let row = 0; row < side; row++) {
      for (let column: usize = 0; column < ROW_BYTES; column += 16) {
        const from = window + 2 * <usize>(row * side + radius) + column;
        const at = maxima + <usize>row * ROW_BYTES + column;
        v128.store(
          at,
          i16x8.max_s(v128.load(at), i16x8.max_s(v128.load(from - 2 * half), v128.load(from + 2 * half))),
        );
      }
    }
    for (let offset = 0; offset <= radius; offset++) {
      // Pixels on the rim count by how far they are inside it.
      const inside = <f32>radius + 1 - sqrt<f32>(<f32>(half * half + offset * offset));
      const nextInside = <f32>radius + 1 - sqrt<f32>(<f32>((half + 1) * (half + 1) + offset * offset));
      if (inside > 0 && nextInside < 1) include(tile + ALPHA, maxima, radius, offset, min<f32>(1, inside));
    }
  }
}
