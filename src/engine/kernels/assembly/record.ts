import { TEMPORARY_TILES, TILE_BYTES } from '../layout';

// Operations, and the records that they point to, are runs of 32-bit words.

/** @inline */
export function word(record: usize, index: usize): i32 {
  return load<i32>(record + 4 * index);
}

/** @inline */
export function real(record: usize, index: usize): f32 {
  return load<f32>(record + 4 * index);
}

/** @inline */
export function address(op: usize, index: usize, temporaries: usize): usize {
  const value = <usize>word(op, index);
  return value > 0 && value <= <usize>TEMPORARY_TILES ? temporaries + (value - 1) * TILE_BYTES : value;
}
