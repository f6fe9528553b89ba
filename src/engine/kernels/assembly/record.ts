// Operations, and the records that they point to, are runs of 32-bit words.

/** @inline */
export function word(record: usize, index: usize): i32 {
  return load<i32>(record + 4 * index);
}

/** @inline */
export function real(record: usize, index: usize): f32 {
  return load<f32>(record + 4 * index);
}
