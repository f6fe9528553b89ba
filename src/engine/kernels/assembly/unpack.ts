import { FORM_8_BIT, FORM_15_BIT, ONE, PLANE_BYTES, RAW_8_BIT_BYTES, TILE_BYTES } from '../layout';
import { clearBytes, copyBytes } from './bulk';
import { ALPHA, highFloats, lowFloats, rounded } from './lanes';

export const SAMPLES = 16384;
/** A run begins with a byte: two bits for its kind, and six for its length. */
export const RUN_NIBBLES = 0x40;
export const RUN_BYTES = 0x80;
export const RUN_WORDS = 0xc0;
export const LONGEST_RUN = 62;
/** A run of zeros whose length is in the next two bytes. */
export const LONG_RUN = 63;

/** `samples` × `bytes` ÷ 255, rounded. */
/** @inline */
export function scaledByBytes(samples: v128, bytes: v128): v128 {
  const full = f32x4.splat(255);
  return rounded(
    f32x4.div(f32x4.mul(lowFloats(samples), lowFloats(bytes)), full),
    f32x4.div(f32x4.mul(highFloats(samples), highFloats(bytes)), full),
  );
}

/** Returns whether the runs fill the tile exactly. It never reads or writes out of bounds. */
function readRuns(tile: usize, start: usize, end: usize): bool {
  clearBytes(tile, TILE_BYTES);
  let index = 0;
  for (let at = start; at < end;) {
    const head = <i32>load<u8>(at++);
    const kind = head & RUN_WORDS;
    let count = head & 63;
    const bytes =
      head === LONG_RUN
        ? 2
        : kind === RUN_WORDS
          ? 2 * count
          : kind === RUN_BYTES
            ? count
            : kind
              ? (count + 1) >> 1
              : 0;
    if (<usize>bytes > end - at) return false;
    if (head === LONG_RUN) count = load<u16>(at);
    if (index + count > SAMPLES) return false;
    const to = tile + 2 * <usize>index;
    if (kind === RUN_WORDS) {
      for (let step = 0; step < count; step++) store<i16>(to + 2 * step, load<i16>(at + 2 * step));
    } else if (kind === RUN_BYTES) {
      for (let step = 0; step < count; step++) store<i16>(to + 2 * step, load<i8>(at + step));
    } else if (kind === RUN_NIBBLES) {
      for (let step = 0; step < count; step++)
        store<i16>(to + 2 * step, ((<i32>load<u8>(at + (step >> 1))) << (step & 1 ? 24 : 28)) >> 28);
    }
    at += bytes;
    index += count;
  }
  return index === SAMPLES;
}

function sumSteps(tile: usize): void {
  const zero = i16x8.splat(0);
  let carry = zero;
  for (let at = tile; at < tile + TILE_BYTES; at += 16) {
    let sums = v128.load(at);
    sums = i16x8.add(sums, i64x2.shl(sums, 16));
    sums = i16x8.add(sums, i64x2.shl(sums, 32));
    sums = i16x8.add(sums, i16x8.shuffle(sums, zero, 8, 8, 8, 8, 3, 3, 3, 3));
    v128.store(at, i16x8.add(sums, carry));
    carry = i16x8.add(carry, i16x8.shuffle(sums, sums, 7, 7, 7, 7, 7, 7, 7, 7));
  }
}

function fromBytePlanes(tile: usize): void {
  const byte = i16x8.splat(255);
  for (let at = tile; at < tile + PLANE_BYTES; at += 16) {
    const alpha = scaledByBytes(i16x8.splat(<i16>ONE), v128.and(v128.load(at, ALPHA), byte));
    v128.store(at, alpha, ALPHA);
    for (let plane = at; plane < at + ALPHA; plane += PLANE_BYTES)
      v128.store(plane, scaledByBytes(alpha, v128.and(v128.load(plane), byte)));
  }
}

/** Adds the ink back, if there is one, and keeps every sample in range whatever a file has said. */
function fromResidues(tile: usize, inks: usize): void {
  const zero = i16x8.splat(0);
  const red = inks ? v128.load16_splat(inks) : zero;
  const green = inks ? v128.load16_splat(inks, 2) : zero;
  const blue = inks ? v128.load16_splat(inks, 4) : zero;
  for (let at = tile; at < tile + PLANE_BYTES; at += 16) {
    const alpha = i16x8.max_s(v128.load(at, ALPHA), zero);
    v128.store(at, alpha, ALPHA);
    restoreColor(at, alpha, red);
    restoreColor(at + PLANE_BYTES, alpha, green);
    restoreColor(at + 2 * PLANE_BYTES, alpha, blue);
  }
}

/** @inline */
function restoreColor(at: usize, alpha: v128, ink: v128): void {
  v128.store(at, i16x8.min_u(i16x8.add(v128.load(at), i16x8.q15mulr_sat_s(alpha, ink)), alpha));
}

/** Returns whether `packed` is a packed tile. */
export function unpack(tile: usize, packed: usize, length: i32): bool {
  if (length === TILE_BYTES) {
    copyBytes(tile, packed, TILE_BYTES);
    fromResidues(tile, 0);
    return true;
  }
  const form = length === RAW_8_BIT_BYTES ? FORM_8_BIT : length > 0 ? <i32>load<u8>(packed) : 0;
  if (length === RAW_8_BIT_BYTES) {
    for (let index: usize = 0; index < <usize>SAMPLES; index += 8)
      v128.store(tile + 2 * index, v128.load8x8_u(packed + index));
  } else {
    if (form !== FORM_8_BIT && form !== FORM_15_BIT) return false;
    if (!readRuns(tile, packed + (form === FORM_8_BIT ? 1 : 7), packed + length)) return false;
    sumSteps(tile);
  }
  if (form === FORM_8_BIT) fromBytePlanes(tile);
  else fromResidues(tile, packed + 1);
  return true;
}
