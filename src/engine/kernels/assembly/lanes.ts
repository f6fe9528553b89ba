import { ONE, PLANE_BYTES } from '../layout';

export const GREEN: usize = PLANE_BYTES;
export const BLUE: usize = 2 * PLANE_BYTES;
export const ALPHA: usize = 3 * PLANE_BYTES;
export const ROW_BYTES: usize = 128;

/**
 * A fraction as a negative multiplier. Only -32768 multiplies by exactly one in Q15, and with a
 * positive 32767 full opacity would lose a step at every merge.
 */
/** @inline */
export function negated(fraction: v128): v128 {
  return i16x8.neg(i16x8.add(fraction, i16x8.shr_u(fraction, 14)));
}

/**
 * `value` must not be −32768, which no sample or difference of samples is. For all else the relaxed multiplication
 * gives the same as the saturating one, and on x86 takes one instruction instead of five.
 */
/** @inline */
export function times(value: v128, negatedFraction: v128): v128 {
  return i16x8.neg(i16x8.relaxed_q15mulr_s(value, negatedFraction));
}

/** @inline */
export function toward(from: v128, to: v128, negatedShare: v128): v128 {
  return i16x8.add(from, times(i16x8.sub(to, from), negatedShare));
}

/** `value` × (1 − fraction). */
/** @inline */
export function reduced(value: v128, negatedFraction: v128): v128 {
  return i16x8.add(value, i16x8.relaxed_q15mulr_s(value, negatedFraction));
}

/**
 * Rounds eight floats above −2²² to saturated 16-bit integers. Adding 1.5 × 2²³ leaves the integer
 * in the low bits, which on x86 is several times cheaper than WebAssembly's own conversion.
 */
/** @inline */
export function rounded(low: v128, high: v128): v128 {
  const bias = f32x4.splat(12582912);
  return i16x8.narrow_i32x4_s(i32x4.sub(f32x4.add(low, bias), bias), i32x4.sub(f32x4.add(high, bias), bias));
}

/** A flat color travels as two words with two channels in each. */
/** @inline */
export function lowChannel(pair: i32): v128 {
  return i16x8.splat(<i16>pair);
}

/** @inline */
export function highChannel(pair: i32): v128 {
  return i16x8.splat(<i16>(pair >> 16));
}

/** @inline */
export function lowFloats(samples: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_s(samples));
}

/** @inline */
export function highFloats(samples: v128): v128 {
  return f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_s(samples));
}

/** Eight samples of a plane of `source`, or `flat` if there is no source. */
/** @inline */
export function samplesOr(source: usize, offset: usize, flat: v128): v128 {
  return source ? v128.load(source + offset) : flat;
}

/** The negated fraction of eight pixels that `mask` lets through. Without a mask it is all. */
/** @inline */
export function maskShare(mask: usize, offset: usize): v128 {
  return negated(samplesOr(mask, offset, i16x8.splat(<i16>ONE)));
}
