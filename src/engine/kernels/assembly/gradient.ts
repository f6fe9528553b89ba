import { EXTEND_PAD, EXTEND_REPEAT, GRADIENT_LINEAR, GRADIENT_RADIAL, ONE } from '../layout';
import { bottomOf, leftOf, offsetOf, rightOf, topOf } from './area';
import { ALPHA, BLUE, GREEN, highFloats, lowFloats, negated, rounded, times } from './lanes';
import { real, word } from './record';

// The words of a gradient's record. It maps pixels, counted from its anchor, to u and v.
const KIND = 0;
const EXTEND = 1;
const IS_DITHERED = 2;
/** How many words before the record its ramps begin. */
const RAMPS = 3;
const ANCHOR_X = 4;
const ANCHOR_Y = 5;
const U_BY_X = 6;
const V_BY_X = 7;
const U_BY_Y = 8;
const V_BY_Y = 9;
const U_AT_ANCHOR = 10;
const V_AT_ANCHOR = 11;
/** For a radial gradient how far the focus is off center, and for a conic one its periods in a turn. */
const SHAPE = 12;

// A ramp leads from one stop to the next: its start and slope as floats, then its color and the change in it.
const RAMP_BYTES = 24;
const SLOPE = 4;
const COLOR = 8;
const CHANGE = 16;

/** @inline */
function multiplyAdd(a: v128, b: v128, addend: f32): v128 {
  return f32x4.add(f32x4.mul(a, b), f32x4.splat(addend));
}

/** The angle of (u, v) from 0 to 1. The polynomial is a least-squares fit to the arctangent, in turns. */
/** @inline */
function turns(u: v128, v: v128): v128 {
  const across = f32x4.abs(u);
  const down = f32x4.abs(v);
  const tangent = f32x4.div(f32x4.pmin(across, down), f32x4.pmax(across, down));
  const square = f32x4.mul(tangent, tangent);
  let sum = multiplyAdd(square, f32x4.splat(-0.00182484), 0.00826818);
  sum = multiplyAdd(square, multiplyAdd(square, sum, -0.01841891), 0.03075435);
  sum = multiplyAdd(square, multiplyAdd(square, sum, -0.05292989), 0.15915088);
  let angle = f32x4.mul(sum, tangent);
  angle = v128.bitselect(f32x4.sub(f32x4.splat(0.25), angle), angle, f32x4.gt(down, across));
  angle = v128.bitselect(f32x4.sub(f32x4.splat(0.5), angle), angle, f32x4.lt(u, f32x4.splat(0)));
  return v128.bitselect(f32x4.sub(f32x4.splat(1), angle), angle, f32x4.lt(v, f32x4.splat(0)));
}

/** @inline */
function field(record: usize, index: usize): v128 {
  return v128.load32_splat(record + 4 * index);
}

/** Where four pixels lie along the gradient. */
/** @inline */
function positions(record: usize, columns: v128, rowU: v128, rowV: v128): v128 {
  let t = f32x4.add(f32x4.mul(columns, field(record, U_BY_X)), rowU);
  if (word(record, KIND) !== GRADIENT_LINEAR) {
    const v = f32x4.add(f32x4.mul(columns, field(record, V_BY_X)), rowV);
    const shape = field(record, SHAPE);
    t =
      word(record, KIND) === GRADIENT_RADIAL
        ? f32x4.sub(f32x4.sqrt(f32x4.add(f32x4.mul(t, t), f32x4.mul(v, v))), f32x4.mul(t, shape))
        : f32x4.mul(turns(t, v), shape);
  }
  if (word(record, EXTEND) === EXTEND_REPEAT) {
    t = f32x4.sub(t, f32x4.floor(t));
  } else if (word(record, EXTEND) !== EXTEND_PAD) {
    const periods = f32x4.nearest(f32x4.mul(t, f32x4.splat(0.5)));
    t = f32x4.abs(f32x4.sub(t, f32x4.add(periods, periods)));
  }
  // The ramps reach from −1 to beyond 2. In this order of operands a NaN becomes −1, so the search for one ends.
  return f32x4.pmin(f32x4.pmax(f32x4.splat(-1), t), f32x4.splat(2));
}

/** @inline */
function hasReached(ramp: usize, low: v128, high: v128): v128 {
  const start = v128.load32_splat(ramp);
  return i16x8.narrow_i32x4_s(f32x4.ge(low, start), f32x4.ge(high, start));
}

/** @inline */
function progressOn(ramp: usize, low: v128, high: v128): v128 {
  const start = v128.load32_splat(ramp);
  const slope = v128.load32_splat(ramp, SLOPE);
  return negated(rounded(f32x4.mul(f32x4.sub(low, start), slope), f32x4.mul(f32x4.sub(high, start), slope)));
}

/** @inline */
function channelOn(ramp: usize, channel: usize, progress: v128): v128 {
  const at = ramp + 2 * channel;
  return i16x8.add(v128.load16_splat(at, COLOR), times(v128.load16_splat(at, CHANGE), progress));
}

/** A row of the 8 × 8 Bayer matrix, scaled to just under half an 8-bit level each way. */
/** @inline */
function ditherRow(row: i32): v128 {
  const spread = i16x8.splat(<i16>(((row & 1) << 4) | ((row & 2) << 1) | ((row & 4) >> 2)));
  const rank = v128.or(i16x8.shl(v128.xor(i16x8(0, 16, 4, 20, 1, 17, 5, 21), spread), 1), spread);
  return i16x8.sub(i16x8.shr_u(i16x8.mul(rank, i16x8.splat(15)), 3), i16x8.splat(59));
}

/** @inline */
function nudged(samples: v128, gain: v128, noise: v128): v128 {
  return i16x8.add_sat_s(samples, i16x8.add(i16x8.q15mulr_sat_s(samples, gain), noise));
}

/** @inline */
function within(samples: v128, alpha: v128): v128 {
  return i16x8.min_s(i16x8.max_s(samples, i16x8.splat(0)), alpha);
}

/** Writes a gradient into an area of `tile`, whose corner is at `x`, `y`. It skips what `mask` hides. */
export function gradient(tile: usize, record: usize, mask: usize, x: i32, y: i32, area: i32): void {
  const four = f32x4.splat(4);
  const firstColumn = <f32>(x + leftOf(area) - word(record, ANCHOR_X));
  // Neighbors mostly share a ramp, so the search goes on from the last one found.
  let ramp = record - 4 * <usize>word(record, RAMPS);

  for (let row = topOf(area); row < bottomOf(area); row++) {
    const down = <f32>(y + row - word(record, ANCHOR_Y));
    const rowU = f32x4.splat(down * real(record, U_BY_Y) + real(record, U_AT_ANCHOR));
    const rowV = f32x4.splat(down * real(record, V_BY_Y) + real(record, V_AT_ANCHOR));
    const dither = word(record, IS_DITHERED) ? ditherRow(row) : i16x8.splat(0);
    const end = offsetOf(rightOf(area), row);
    let columns = f32x4.add(f32x4.splat(firstColumn), f32x4(0, 1, 2, 3));
    for (let offset = offsetOf(leftOf(area), row); offset < end; offset += 16) {
      const lowColumns = columns;
      const highColumns = f32x4.add(columns, four);
      columns = f32x4.add(highColumns, four);
      if (mask && !v128.any_true(v128.load(mask + offset))) continue;
      const low = positions(record, lowColumns, rowU, rowV);
      const high = positions(record, highColumns, rowU, rowV);

      while (!i16x8.all_true(hasReached(ramp, low, high))) ramp -= RAMP_BYTES;
      let progress = progressOn(ramp, low, high);
      let red = channelOn(ramp, 0, progress);
      let green = channelOn(ramp, 1, progress);
      let blue = channelOn(ramp, 2, progress);
      let alpha = channelOn(ramp, 3, progress);
      let isPast = hasReached(ramp + RAMP_BYTES, low, high);
      while (v128.any_true(isPast)) {
        ramp += RAMP_BYTES;
        progress = progressOn(ramp, low, high);
        red = v128.bitselect(channelOn(ramp, 0, progress), red, isPast);
        green = v128.bitselect(channelOn(ramp, 1, progress), green, isPast);
        blue = v128.bitselect(channelOn(ramp, 2, progress), blue, isPast);
        alpha = v128.bitselect(channelOn(ramp, 3, progress), alpha, isPast);
        isPast = hasReached(ramp + RAMP_BYTES, low, high);
      }

      // Where alpha is dithered the colors are scaled with it, so that their hue stays. Opaque stays opaque.
      const alphaNoise = v128.and(dither, i16x8.lt_s(alpha, i16x8.splat(<i16>ONE)));
      const noise = i16x8.q15mulr_sat_s(dither, alpha);
      let gain = alphaNoise;
      if (v128.any_true(alphaNoise)) {
        const divisor = i16x8.max_s(alpha, i16x8.splat(1));
        const scale = f32x4.splat(32768);
        gain = rounded(
          f32x4.div(f32x4.mul(lowFloats(alphaNoise), scale), lowFloats(divisor)),
          f32x4.div(f32x4.mul(highFloats(alphaNoise), scale), highFloats(divisor)),
        );
        alpha = nudged(alpha, gain, i16x8.splat(0));
      }
      const at = tile + offset;
      v128.store(at, within(nudged(red, gain, noise), alpha));
      v128.store(at, within(nudged(green, gain, noise), alpha), GREEN);
      v128.store(at, within(nudged(blue, gain, noise), alpha), BLUE);
      v128.store(at, alpha, ALPHA);
    }
  }
}
