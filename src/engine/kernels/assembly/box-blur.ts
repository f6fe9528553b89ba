import { clearBytes } from './bulk';
import { rounded, ROW_BYTES } from './lanes';

/** The sum of 16-bit samples from two vectors, for one half of their lanes. */
/** @inline */
function lowSum(a: v128, b: v128): v128 {
  return i32x4.extend_low_i16x8_u(i16x8.add(a, b));
}

/** @inline */
function highSum(a: v128, b: v128): v128 {
  return i32x4.extend_high_i16x8_u(i16x8.add(a, b));
}

/** @inline */
function weighed(sum: v128, ends: v128, weight: v128, endWeight: v128): v128 {
  return f32x4.add(
    f32x4.mul(f32x4.convert_i32x4_s(sum), weight),
    f32x4.mul(f32x4.convert_i32x4_s(ends), endWeight),
  );
}

/**
 * Blurs a plane that is one tile wide down its columns, with a box of 2 × `radius` + 1 rows and a share `end` of the
 * next row each way. The result moves up by `radius` + 1 rows, and is twice that much shorter. `sums` is working space.
 */
export function boxBlur(plane: usize, rows: i32, radius: i32, end: f32, sums: usize): void {
  const span = <usize>(2 * radius + 2) * ROW_BYTES;
  const side = 2 * radius + 1;
  const total: f32 = <f32>side + 2 * end;
  const weight = f32x4.splat(1 / total);
  const endWeight = f32x4.splat(end / total);
  clearBytes(sums, 2 * ROW_BYTES);
  for (let at = plane + ROW_BYTES; at < plane + span; at += 16) {
    const sum = sums + 2 * ((at - plane) % ROW_BYTES);
    v128.store(sum, i32x4.add(v128.load(sum), i32x4.extend_low_i16x8_s(v128.load(at))));
    v128.store(sum, i32x4.add(v128.load(sum, 16), i32x4.extend_high_i16x8_s(v128.load(at))), 16);
  }
  for (let row = plane, last = plane + <usize>rows * ROW_BYTES - span; row < last; row += ROW_BYTES) {
    for (let at = row, sum = sums; at < row + ROW_BYTES; at += 16, sum += 32) {
      const before = v128.load(at);
      const after = v128.load(at + span);
      const low = v128.load(sum);
      const high = v128.load(sum, 16);
      v128.store(
        at,
        rounded(
          weighed(low, lowSum(before, after), weight, endWeight),
          weighed(high, highSum(before, after), weight, endWeight),
        ),
      );
      const change = i16x8.sub(after, v128.load(at, ROW_BYTES));
      v128.store(sum, i32x4.add(low, i32x4.extend_low_i16x8_s(change)));
      v128.store(sum, i32x4.add(high, i32x4.extend_high_i16x8_s(change)), 16);
    }
  }
}
