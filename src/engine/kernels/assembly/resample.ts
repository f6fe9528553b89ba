import {
  FILTER_AREA,
  FILTER_BICUBIC,
  FILTER_BILINEAR,
  FILTER_NEAREST,
  ONE,
  PLANE_BYTES,
  TILE_SIZE,
} from '../layout';
import { clearBytes } from './bulk';
import { ALPHA, BLUE, GREEN, highFloats, lowFloats, rounded, ROW_BYTES } from './lanes';
import { real, word } from './record';

// `step` is the source pixels for each one of the result. Above 1 it widens the filter, so that shrinking does not alias.

/** @inline */
function reachOf(filter: i32, step: f32): f32 {
  if (filter === FILTER_NEAREST) return 0.5;
  if (filter === FILTER_AREA) return (step + 1) / 2;
  return (
    max<f32>(1, step) * (filter === FILTER_BILINEAR ? <f32>1 : filter === FILTER_BICUBIC ? <f32>2 : <f32>3)
  );
}

/** @inline */
function weightOf(filter: i32, step: f32, distance: f32): f32 {
  if (filter === FILTER_NEAREST) return 1;
  if (filter === FILTER_AREA) return min<f32>(step, min<f32>(1, (step + 1) / 2 - distance));
  const t = distance / max<f32>(1, step);
  if (filter === FILTER_BILINEAR) return 1 - t;
  // Catmull-Rom.
  if (filter === FILTER_BICUBIC)
    return t < 1 ? (1.5 * t - 2.5) * t * t + 1 : ((2.5 - 0.5 * t) * t - 4) * t + 2;
  // sinc(t) × sinc(t / 3), up to a factor. Both come from one sine, as sin 3x = 3 sin x − 4 sin³ x.
  const x: f32 = t / 3;
  const arch: f32 = x * (1 - x);
  const sineOverX: f32 = (1 - x) * (3.14159 + arch * (3.1386 + arch * 1.1802));
  const sine = sineOverX * x;
  return sineOverX * sineOverX * (3 - 4 * sine * sine);
}

/** The first pixel whose center is within reach. */
/** @inline */
function firstTap(center: f32, reach: f32): i32 {
  return <i32>floor<f32>(center - reach + 0.5);
}

/** Writes weights that sum to 1, and returns their number. */
/** @inline */
function writeWeights(weights: usize, filter: i32, step: f32, center: f32, first: i32): i32 {
  const count = max(1, <i32>floor<f32>(center + reachOf(filter, step) + 0.5) - first);
  let total: f32 = 0;
  for (let tap = 0; tap < count; tap++) {
    const weight = weightOf(filter, step, abs<f32>(<f32>(first + tap) + 0.5 - center));
    store<f32>(weights + 4 * tap, weight);
    total += weight;
  }
  const gain: f32 = 1 / total;
  for (let tap = 0; tap < count; tap++) store<f32>(weights + 4 * tap, load<f32>(weights + 4 * tap) * gain);
  return count;
}

/** An alpha that overshoots takes the colors down with it, which keeps the hue of an edge. */
/** @inline */
function gainFor(alpha: v128): v128 {
  return f32x4.div(f32x4.splat(<f32>ONE), f32x4.pmax(alpha, f32x4.splat(<f32>ONE)));
}

/** Makes a tile from a window that is one tile wide. `center` is where the first row's center lies in the window. */
export function resampleRows(
  tile: usize,
  window: usize,
  rows: i32,
  center: f32,
  step: f32,
  filter: i32,
  weights: usize,
): void {
  const planeBytes = <usize>rows * ROW_BYTES;
  const zero = i16x8.splat(0);
  for (let row = 0; row < TILE_SIZE; row++) {
    const middle = center + <f32>row * step;
    const first = firstTap(middle, reachOf(filter, step));
    const count = writeWeights(weights, filter, step, middle, first);
    for (let column: usize = 0; column < ROW_BYTES; column += 16) {
      let alpha = zero;
      let gainLow = zero;
      let gainHigh = zero;
      for (let plane = 3; plane >= 0; plane--) {
        let low = zero;
        let high = zero;
        const from = window + <usize>plane * planeBytes + <usize>first * ROW_BYTES + column;
        for (let tap = 0; tap < count; tap++) {
          const samples = v128.load(from + <usize>tap * ROW_BYTES);
          const weight = v128.load32_splat(weights + 4 * tap);
          low = f32x4.add(low, f32x4.mul(lowFloats(samples), weight));
          high = f32x4.add(high, f32x4.mul(highFloats(samples), weight));
        }
        if (plane === 3) {
          gainLow = gainFor(low);
          gainHigh = gainFor(high);
        }
        const value = i16x8.max_s(rounded(f32x4.mul(low, gainLow), f32x4.mul(high, gainHigh)), zero);
        if (plane === 3) alpha = value;
        v128.store(
          tile + <usize>plane * PLANE_BYTES + <usize>row * ROW_BYTES + column,
          i16x8.min_s(value, alpha),
        );
      }
    }
  }
}

/** Puts each pixel's four samples side by side. */
function interleave(pixels: usize, window: usize, count: usize): void {
  for (let index: usize = 0; index < count; index += 4) {
    const from = window + 2 * index;
    const redGreen = i16x8.shuffle(v128.load(from), v128.load(from + 2 * count), 0, 8, 1, 9, 2, 10, 3, 11);
    const blueAlpha = i16x8.shuffle(
      v128.load(from + 4 * count),
      v128.load(from + 6 * count),
      0,
      8,
      1,
      9,
      2,
      10,
      3,
      11,
    );
    v128.store(pixels + 8 * index, i32x4.shuffle(redGreen, blueAlpha, 0, 4, 1, 5));
    v128.store(pixels + 8 * index, i32x4.shuffle(redGreen, blueAlpha, 2, 6, 3, 7), 16);
  }
}

/** Makes a tile from a window through a projective map. The operands are those of `RasterWork.warp`. */
export function warp(tile: usize, window: usize, op: usize): void {
  const width = word(op, 3);
  const height = word(op, 4);
  const filter = word(op, 5);
  const mostStep = real(op, 6);
  const pixels = window + 8 * <usize>(width * height) + 16;
  const across = pixels + 8 * <usize>(width * height) + 32;
  const down = across + 512;
  interleave(pixels, window, <usize>(width * height));
  clearBytes(tile, 4 * PLANE_BYTES);
  const zero = i16x8.splat(0);

  for (let index = 0; index < TILE_SIZE * TILE_SIZE; index++) {
    const x = <f32>(index & 63) + 0.5;
    const y = <f32>(index >> 6) + 0.5;
    const depth = real(op, 13) * x + real(op, 14) * y + real(op, 15);
    if (depth <= 0) continue;
    const u = (real(op, 7) * x + real(op, 8) * y + real(op, 9)) / depth;
    const v = (real(op, 10) * x + real(op, 11) * y + real(op, 12)) / depth;
    if (!(u > 0 && v > 0 && u < <f32>width && v < <f32>height)) continue;
    const slopes = f32x4.div(
      f32x4(
        real(op, 7) - real(op, 13) * u,
        real(op, 10) - real(op, 13) * v,
        real(op, 8) - real(op, 14) * u,
        real(op, 11) - real(op, 14) * v,
      ),
      f32x4.splat(depth),
    );
    const squares = f32x4.mul(slopes, slopes);
    const steps = f32x4.pmin(
      f32x4.sqrt(f32x4.add(squares, i64x2.shuffle(squares, squares, 1, 0))),
      f32x4.splat(mostStep),
    );
    const stepU = f32x4.extract_lane(steps, 0);
    const stepV = f32x4.extract_lane(steps, 1);
    const left = firstTap(u, reachOf(filter, stepU));
    const top = firstTap(v, reachOf(filter, stepV));
    const columns = min(writeWeights(across, filter, stepU, u, left), width - left);
    const rows = min(writeWeights(down, filter, stepV, v, top), height - top);

    let sum = zero;
    for (let row = max(0, -top); row < rows; row++) {
      const from = pixels + 8 * <usize>((top + row) * width + left);
      let line = zero;
      for (let column = max(0, -left); column < columns; column++) {
        const pixel = f32x4.convert_i32x4_s(v128.load16x4_s(from + 8 * column));
        line = f32x4.add(line, f32x4.mul(pixel, v128.load32_splat(across + 4 * column)));
      }
      sum = f32x4.add(sum, f32x4.mul(line, v128.load32_splat(down + 4 * row)));
    }
    const value = i16x8.max_s(
      rounded(f32x4.mul(sum, gainFor(f32x4.shuffle(sum, sum, 3, 3, 3, 3))), zero),
      zero,
    );
    const color = i16x8.min_s(value, i16x8.shuffle(value, value, 3, 3, 3, 3, 3, 3, 3, 3));
    const to = tile + 2 * index;
    v128.store16_lane(to, color, 0);
    v128.store16_lane(to + GREEN, color, 1);
    v128.store16_lane(to + BLUE, color, 2);
    v128.store16_lane(to + ALPHA, color, 3);
  }
}
