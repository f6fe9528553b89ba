import { RASTER_ALIASED, RASTER_EVEN_ODD, SUBPIXEL_BITS, TILE_SIZE } from '../layout';
import { bottomOf, leftOf, offsetOf, rightOf, topOf } from './area';
import { word } from './record';

// Each pixel has a cell that holds how much more is covered there than in the pixel to its left. All of it is
// integers, measured from the ends of whole edges, so a pixel comes out the same in whichever tile it lies.

const PIXEL = 1 << SUBPIXEL_BITS;
const FRACTION = PIXEL - 1;
/** Areas are doubled, to keep those of trapezoids whole. */
const FULL_BITS = 2 * SUBPIXEL_BITS + 1;
const FULL = 1 << FULL_BITS;
const EDGE_BYTES = 16;
/** After a row's cells come one that catches what spills over, and the row's backdrop. */
const CELL_ROW_BYTES: usize = 4 * TILE_SIZE + 16;
/** How much more enters a row from the left than enters the row above. */
const BACKDROP: usize = 4 * TILE_SIZE + 4;

/** @inline */
function add(at: usize, amount: i32): void {
  store<i32>(at, load<i32>(at) + amount);
}

/** @inline */
function rowAt(cells: usize, y: i32): usize {
  return cells + <usize>(y >> SUBPIXEL_BITS) * CELL_ROW_BYTES;
}

/** A quotient with 32 bits of fraction. */
/** @inline */
function slopeOf(rise: i32, run: i32): i64 {
  return <i64>((<f64>rise * 4294967296.0) / <f64>run);
}

/** @inline */
function along(slope: i64, run: i32): i32 {
  return <i32>((slope * run) >> 32);
}

/** Covers everything below `y` once more, or once less. */
/** @inline */
function addBackdrop(cells: usize, y: i32, winding: i32): void {
  const at = rowAt(cells, y) + BACKDROP;
  const above = winding * 2 * PIXEL * (y & FRACTION);
  add(at, winding * FULL - above);
  add(at + CELL_ROW_BYTES, above);
}

/** A piece of an edge within one pixel. `ends` is the sum of its ends' distances from the pixel's left side. */
/** @inline */
function addPiece(cell: usize, height: i32, ends: i32): void {
  add(cell, height * (2 * PIXEL - ends));
  add(cell + 4, height * ends);
}

/** The part of an edge within one row, which runs from `from` to `to` on its right. */
/** @inline */
function addRow(
  row: usize,
  from: i32,
  to: i32,
  height: i32,
  steepness: i64,
  winding: i32,
  left: i32,
  right: i32,
): void {
  if (from >= right) return;
  let x = from;
  let done = 0;
  if (from < left) {
    x = left;
    done = to <= left ? height : min(height, along(steepness, left - from));
    add(row + 4 * <usize>(left >> SUBPIXEL_BITS), winding * done * 2 * PIXEL);
    if (to <= left) return;
  }
  let cell = row + 4 * <usize>(x >> SUBPIXEL_BITS);
  let side = x & ~FRACTION;
  while (to > side + PIXEL) {
    const reached = min(height, along(steepness, side + PIXEL - from));
    addPiece(cell, winding * (reached - done), x - side + PIXEL);
    done = reached;
    x = side += PIXEL;
    cell += 4;
    if (x >= right) return;
  }
  addPiece(cell, winding * (height - done), x + to - 2 * side);
}

/** `x` and `y` are the tile's corner in pixels. */
function addEdges(cells: usize, edges: usize, count: i32, x: i32, y: i32, area: i32, isAliased: bool): void {
  const left = leftOf(area) * PIXEL;
  const right = rightOf(area) * PIXEL;
  for (let edge = edges; edge < edges + <usize>count * EDGE_BYTES; edge += EDGE_BYTES) {
    const isDownward = word(edge, 1) < word(edge, 3);
    const upper = select<usize>(edge, edge + 8, isDownward);
    const lower = select<usize>(edge + 8, edge, isDownward);
    const x0 = word(upper, 0) - x * PIXEL;
    const x1 = word(lower, 0) - x * PIXEL;
    if (min(x0, x1) >= right) continue;
    const y0 = word(upper, 1) - y * PIXEL;
    const y1 = word(lower, 1) - y * PIXEL;
    const winding = select<i32>(1, -1, isDownward);
    const top = max(y0, topOf(area) * PIXEL);
    const bottom = min(y1, bottomOf(area) * PIXEL);

    if (isAliased) {
      const slope = slopeOf(x1 - x0, y1 - y0);
      for (let center = ((top + PIXEL / 2 - 1) & ~FRACTION) + PIXEL / 2; center < bottom; center += PIXEL) {
        const first = min(right, max(left, x0 + along(slope, center - y0) + PIXEL / 2 - 1));
        add(rowAt(cells, center) + 4 * <usize>(first >> SUBPIXEL_BITS), winding * FULL);
      }
    } else if (max(x0, x1) <= left) {
      addBackdrop(cells, top, winding);
      addBackdrop(cells, bottom, -winding);
    } else {
      const slope = slopeOf(x1 - x0, y1 - y0);
      const steepness = slopeOf(y1 - y0, max(1, abs(x1 - x0)));
      let entry = x0 + along(slope, top - y0);
      let row = rowAt(cells, top);
      for (let above = top; above < bottom; row += CELL_ROW_BYTES) {
        const below = min(bottom, (above | FRACTION) + 1);
        const exit = x0 + along(slope, below - y0);
        addRow(row, min(entry, exit), max(entry, exit), below - above, steepness, winding, left, right);
        entry = exit;
        above = below;
      }
    }
  }
}

/** @inline */
function runningSums(steps: v128, before: v128): v128 {
  const pairs = i32x4.add(steps, i64x2.shl(steps, 32));
  const sums = i32x4.add(pairs, v128.and(i32x4.shuffle(pairs, pairs, 1, 1, 1, 1), i32x4(0, 0, -1, -1)));
  return i32x4.add(sums, before);
}

/** The result may exceed a sample. Narrowing it saturates, which is all that the nonzero rule needs. */
/** @inline */
function coverageOf(sums: v128, isEvenOdd: bool): v128 {
  const spare = 31 - FULL_BITS;
  const folded = isEvenOdd ? i32x4.shr_s(i32x4.shl(sums, spare), spare) : sums;
  return i32x4.shr_u(i32x4.abs(folded), FULL_BITS - 15);
}

/** @inline */
function sweep(mask: usize, cells: usize, area: i32, isEvenOdd: bool): void {
  const maskBytes = <usize>(2 * (rightOf(area) - leftOf(area)));
  let backdrop = 0;
  for (let row = topOf(area); row < bottomOf(area); row++) {
    let cell = cells + <usize>row * CELL_ROW_BYTES;
    backdrop += load<i32>(cell, BACKDROP);
    cell += 4 * <usize>leftOf(area);
    let carried = i32x4.splat(backdrop);
    const start = mask + offsetOf(leftOf(area), row);
    for (let at = start; at < start + maskBytes; at += 16, cell += 32) {
      const low = runningSums(v128.load(cell), carried);
      const high = runningSums(v128.load(cell, 16), i32x4.shuffle(low, low, 3, 3, 3, 3));
      carried = i32x4.shuffle(high, high, 3, 3, 3, 3);
      v128.store(at, i16x8.narrow_i32x4_s(coverageOf(low, isEvenOdd), coverageOf(high, isEvenOdd)));
    }
  }
}

/**
 * Writes how much of each pixel a shape covers into an area of `mask`. The edges are all of the shape's that
 * reach into the area's rows. `cells` is a tile's worth of working space.
 */
export function rasterize(
  mask: usize,
  cells: usize,
  edges: usize,
  count: i32,
  flags: i32,
  x: i32,
  y: i32,
  area: i32,
): void {
  const zero = i32x4.splat(0);
  for (let row = topOf(area); row < bottomOf(area); row++) {
    const start = cells + <usize>row * CELL_ROW_BYTES;
    store<i32>(start, 0, BACKDROP);
    for (let at = start + 4 * leftOf(area); at < start + 4 * rightOf(area); at += 32) {
      v128.store(at, zero);
      v128.store(at, zero, 16);
    }
  }
  addEdges(cells, edges, count, x, y, area, (flags & RASTER_ALIASED) !== 0);
  if (flags & RASTER_EVEN_ODD) sweep(mask, cells, area, true);
  else sweep(mask, cells, area, false);
}
