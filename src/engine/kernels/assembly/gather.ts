import { MIRROR_X, MIRROR_Y, PLANE_BYTES, TILE_SIZE, TRANSPOSE } from '../layout';
import { copyBytes } from './bulk';
import { ALPHA, ROW_BYTES } from './lanes';
import { word } from './record';

// A window is a rectangle of an image in one piece of memory, plane after plane.

/** @inline */
function within(value: i32, least: i32, end: i32): i32 {
  return min(max(value, least), end - 1);
}

/** Writes up to 14 bytes too far. */
/** @inline */
function spread(to: usize, count: i32, value: v128): void {
  for (let index = 0; index < count; index += 8) v128.store(to + 2 * index, value);
}

/** Copies a window out of the tiles that the operation lists. The operands are those of `RasterWork.gather`. */
export function gather(window: usize, op: usize): void {
  const x = word(op, 2);
  const y = word(op, 3);
  const width = word(op, 4);
  const height = word(op, 5);
  const left = word(op, 7);
  const top = word(op, 8);
  const right = word(op, 9);
  const bottom = word(op, 10);
  const columns = word(op, 11);
  const firstColumn = within(x, left, right) >> 6;
  const firstRow = within(y, top, bottom) >> 6;
  let to = window;
  for (let plane = word(op, 6); plane < 4; plane++) {
    for (let row = 0; row < height; row++) {
      const sourceY = within(y + row, top, bottom);
      for (let done = 0; done < width;) {
        const wanted = x + done;
        const sourceX = within(wanted, left, right);
        const entry =
          op + 48 + 12 * <usize>(((sourceY >> 6) - firstRow) * columns + (sourceX >> 6) - firstColumn);
        const tile = load<usize>(entry);
        const from =
          tile + <usize>plane * PLANE_BYTES + <usize>(sourceY & 63) * ROW_BYTES + 2 * <usize>(sourceX & 63);
        const run =
          wanted < left
            ? left - wanted
            : wanted >= right
              ? width
              : min(TILE_SIZE - (sourceX & 63), right - wanted);
        const count = min(run, width - done);
        if (!tile) spread(to, count, v128.load16_splat(entry + 4 + 2 * plane));
        else if (sourceX !== wanted) spread(to, count, v128.load16_splat(from));
        else
          for (let index = 0; index < count; index += 8)
            v128.store(to + 2 * index, v128.load(from + 2 * index));
        to += 2 * count;
        done += count;
      }
    }
  }
}

/** @inline */
function lowWords(a: v128, b: v128): v128 {
  return i16x8.shuffle(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
}

/** @inline */
function highWords(a: v128, b: v128): v128 {
  return i16x8.shuffle(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
}

/** Takes four columns of eight rows, as pairs of rows, and writes them as four rows. */
/** @inline */
function storeColumns(to: usize, a: v128, b: v128, c: v128, d: v128): void {
  const upperLeft = i32x4.shuffle(a, b, 0, 4, 1, 5);
  const upperRight = i32x4.shuffle(a, b, 2, 6, 3, 7);
  const lowerLeft = i32x4.shuffle(c, d, 0, 4, 1, 5);
  const lowerRight = i32x4.shuffle(c, d, 2, 6, 3, 7);
  v128.store(to, i64x2.shuffle(upperLeft, lowerLeft, 0, 2));
  v128.store(to, i64x2.shuffle(upperLeft, lowerLeft, 1, 3), ROW_BYTES);
  v128.store(to, i64x2.shuffle(upperRight, lowerRight, 0, 2), 2 * ROW_BYTES);
  v128.store(to, i64x2.shuffle(upperRight, lowerRight, 1, 3), 3 * ROW_BYTES);
}

function transposePlane(plane: usize, source: usize): void {
  for (let row: usize = 0; row < <usize>TILE_SIZE; row += 8) {
    for (let column: usize = 0; column < <usize>TILE_SIZE; column += 8) {
      const from = source + row * ROW_BYTES + 2 * column;
      const to = plane + column * ROW_BYTES + 2 * row;
      const a = v128.load(from);
      const b = v128.load(from, ROW_BYTES);
      const c = v128.load(from, 2 * ROW_BYTES);
      const d = v128.load(from, 3 * ROW_BYTES);
      const e = v128.load(from, 4 * ROW_BYTES);
      const f = v128.load(from, 5 * ROW_BYTES);
      const g = v128.load(from, 6 * ROW_BYTES);
      const h = v128.load(from, 7 * ROW_BYTES);
      storeColumns(to, lowWords(a, b), lowWords(c, d), lowWords(e, f), lowWords(g, h));
      storeColumns(to + 4 * ROW_BYTES, highWords(a, b), highWords(c, d), highWords(e, f), highWords(g, h));
    }
  }
}

function mirrorPlane(plane: usize, flags: i32): void {
  const flip =
    (flags & MIRROR_X ? ROW_BYTES - 16 : 0) | (flags & MIRROR_Y ? <usize>PLANE_BYTES - ROW_BYTES : 0);
  for (let offset: usize = 0; offset < <usize>PLANE_BYTES; offset += 16) {
    if ((offset ^ flip) < offset) continue;
    const a = v128.load(plane + offset);
    const b = v128.load(plane + (offset ^ flip));
    v128.store(plane + offset, flags & MIRROR_X ? i16x8.shuffle(b, b, 7, 6, 5, 4, 3, 2, 1, 0) : b);
    v128.store(plane + (offset ^ flip), flags & MIRROR_X ? i16x8.shuffle(a, a, 7, 6, 5, 4, 3, 2, 1, 0) : a);
  }
}

/** Makes a tile of 64 rows of a window that is one tile wide: transposed first, and then mirrored, as the flags say. */
export function orient(tile: usize, source: usize, planeBytes: usize, flags: i32): void {
  for (let plane: usize = 0; plane < 4; plane++) {
    const to = tile + plane * PLANE_BYTES;
    if (flags & TRANSPOSE) transposePlane(to, source + plane * planeBytes);
    else copyBytes(to, source + plane * planeBytes, PLANE_BYTES);
    if (flags & (MIRROR_X | MIRROR_Y)) mirrorPlane(to, flags);
  }
}

/** Clears all of a tile that is outside a rectangle. */
export function clearOutside(tile: usize, left: i32, top: i32, right: i32, bottom: i32): void {
  for (let offset: usize = 0; offset < <usize>PLANE_BYTES; offset += 16) {
    const row = <i32>(offset / ROW_BYTES);
    const columns = i16x8.add(i16x8.splat(<i16>((offset % ROW_BYTES) / 2)), i16x8(0, 1, 2, 3, 4, 5, 6, 7));
    const end = i16x8.splat(<i16>(row >= top && row < bottom ? right : 0));
    const inside = v128.and(i16x8.ge_s(columns, i16x8.splat(<i16>left)), i16x8.lt_s(columns, end));
    for (let at = tile + offset; at <= tile + offset + ALPHA; at += PLANE_BYTES)
      v128.store(at, v128.and(v128.load(at), inside));
  }
}

/** Moves a tile by a share toward another, so that a run of calls with 1/2, 1/3 and so on gives a mean. */
export function approach(tile: usize, other: usize, share: i32): void {
  for (let offset: usize = 0; offset < 4 * <usize>PLANE_BYTES; offset += 16) {
    const own = v128.load(tile + offset);
    const step = i16x8.q15mulr_sat_s(i16x8.sub(v128.load(other + offset), own), i16x8.splat(<i16>share));
    v128.store(tile + offset, i16x8.add(own, step));
  }
}
