import { ROW_BYTES } from './lanes';

/** @inline */
export function leftOf(area: i32): i32 {
  return area & 255;
}

/** @inline */
export function topOf(area: i32): i32 {
  return (area >> 8) & 255;
}

/** @inline */
export function rightOf(area: i32): i32 {
  return (area >> 16) & 255;
}

/** @inline */
export function bottomOf(area: i32): i32 {
  return area >> 24;
}

/** Where a sample lies within its plane. */
/** @inline */
export function offsetOf(column: i32, row: i32): usize {
  return <usize>row * ROW_BYTES + 2 * <usize>column;
}
