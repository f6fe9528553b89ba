import { EXTEND_PAD, EXTEND_REPEAT, PLANE_BYTES, TILE_SIZE } from '../layout';
import { bottomOf, leftOf, offsetOf, rightOf, topOf } from './area';
import { ALPHA, BLUE, GREEN, negated, times } from './lanes';
import { word } from './record';

// The words of a pattern's record.
const EXTEND = 0;
const IS_BILINEAR = 1;
/** How many words before the record its table of tiles begins. */
const TABLE = 2;
const TABLE_COLUMNS = 3;
/** The part of the table's tiles that is the picture, in pixels. */
const LEFT = 4;
const TOP = 5;
const WIDTH = 6;
const HEIGHT = 7;
/** Six doubles map the canvas to the picture. */
const MATRIX = 8;

/** An entry of the table is a tile's address, or 0 and then a flat color. */
const ENTRY_BYTES = 12;

/** @inline */
function coefficient(record: usize, index: usize): f64 {
  return load<f64>(record + 4 * MATRIX + 8 * index);
}

/** Brings any index into the range from 0 to `length` − 1. */
/** @inline */
function extended(index: i32, length: i32, extend: i32): i32 {
  if (<u32>index < <u32>length) return index;
  if (extend === EXTEND_PAD) return index < 0 ? 0 : length - 1;
  const period = extend === EXTEND_REPEAT ? length : 2 * length;
  const remainder = index % period;
  const phase = remainder < 0 ? remainder + period : remainder;
  return phase < length ? phase : period - 1 - phase;
}

/** One pixel's channels, in the four low lanes. */
function texel(record: usize, column: i32, row: i32): v128 {
  const x = <u32>(word(record, LEFT) + extended(column, word(record, WIDTH), word(record, EXTEND)));
  const y = <u32>(word(record, TOP) + extended(row, word(record, HEIGHT), word(record, EXTEND)));
  const table = record - 4 * <usize>word(record, TABLE);
  const entry = table + ((y / TILE_SIZE) * word(record, TABLE_COLUMNS) + x / TILE_SIZE) * ENTRY_BYTES;
  const tile = load<usize>(entry);
  if (!tile) return v128.load64_zero(entry, 4);
  const at = tile + offsetOf(x % TILE_SIZE, y % TILE_SIZE);
  const redGreen = v128.load16_lane(at + GREEN, v128.load16_splat(at), 1);
  return v128.load16_lane(at + ALPHA, v128.load16_lane(at + BLUE, redGreen, 2), 3);
}

/** @inline */
function between(from: v128, to: v128, t: f64): v128 {
  return i16x8.add(from, i16x8.q15mulr_sat_s(i16x8.sub(to, from), i16x8.splat(<i16>(<i32>(t * 32768)))));
}

/** Pixel centers lie at whole numbers here. */
/** @inline */
function interpolated(record: usize, u: f64, v: f64): v128 {
  const left = floor(u);
  const top = floor(v);
  const column = <i32>left;
  const row = <i32>top;
  const upper = between(texel(record, column, row), texel(record, column + 1, row), u - left);
  const lower = between(texel(record, column, row + 1), texel(record, column + 1, row + 1), u - left);
  const pixel = between(upper, lower, v - top);
  return i16x8.min_s(pixel, i16x8.shuffle(pixel, pixel, 3, 3, 3, 3, 3, 3, 3, 3));
}

/** Writes a pattern into an area of `tile`, whose corner is at `x`, `y`. It skips what `mask` hides. */
export function pattern(tile: usize, record: usize, mask: usize, x: i32, y: i32, area: i32): void {
  for (let row = topOf(area); row < bottomOf(area); row++) {
    const down = <f64>(y + row) + 0.5;
    const rowU = down * coefficient(record, 2) + coefficient(record, 4);
    const rowV = down * coefficient(record, 3) + coefficient(record, 5);
    for (let column = leftOf(area); column < rightOf(area); column++) {
      const offset = offsetOf(column, row);
      if (mask && !load<i16>(mask + offset)) continue;
      const across = <f64>(x + column) + 0.5;
      const u = across * coefficient(record, 0) + rowU;
      const v = across * coefficient(record, 1) + rowV;
      const pixel = word(record, IS_BILINEAR)
        ? interpolated(record, u - 0.5, v - 0.5)
        : texel(record, <i32>floor(u), <i32>floor(v));
      v128.store16_lane(tile + offset, pixel, 0);
      v128.store16_lane(tile + offset + GREEN, pixel, 1);
      v128.store16_lane(tile + offset + BLUE, pixel, 2);
      v128.store16_lane(tile + offset + ALPHA, pixel, 3);
    }
  }
}

/** Multiplies a mask by a tile's alpha. */
export function stencil(mask: usize, tile: usize): void {
  for (let offset: usize = 0; offset < <usize>PLANE_BYTES; offset += 16) {
    v128.store(mask + offset, times(v128.load(mask + offset), negated(v128.load(tile + offset, ALPHA))));
  }
}
