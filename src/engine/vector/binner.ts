import { RASTER_EVEN_ODD, SUBPIXEL_BITS } from '../kernels/layout';
import { TILE_SIZE } from '../pixels/tile';
import { tileArea } from '../pixels/work-list';
import { MOST_EDGES, tooIntricate } from './limits';
import type { Polylines } from './polylines';
import { Records } from './records';
import type { Ink, TileQueue } from './tile-queue';

// Lengths here count subpixels.
const PIXEL = 1 << SUBPIXEL_BITS;
const TILE = TILE_SIZE * PIXEL;
const TILE_BITS = 31 - Math.clz32(TILE);
const EDGE_WORDS = 4;

const snapped = (coordinate: number): number => (coordinate * PIXEL + 0.5) | 0;
const tileOf = (position: number): number => position >> TILE_BITS;
/** The first tile that lies wholly at or after a position. */
const tileFrom = (position: number): number => (position + TILE - 1) >> TILE_BITS;

function addEdge(records: Records, x0: number, y0: number, x1: number, y1: number): void {
  const at = records.reserve(EDGE_WORDS);
  const { words } = records;
  words[at] = x0;
  words[at + 1] = y0;
  words[at + 2] = x1;
  words[at + 3] = y1;
}

/**
 * Hands a shape's edges to the tiles that they pass through, band by band. Any other tile lies wholly
 * inside or outside, and is covered or left alone without looking at its pixels.
 */
export class Binner {
  /** For each row of tiles, the edges that reach into it. */
  private readonly bands: Records[] = [];
  /** For each column of the current band, how many more edges pass through it than through the last. */
  private readonly edgeChanges: Int32Array;
  /** Likewise for the winding number at the tile's center. */
  private readonly windingChanges: Int32Array;

  constructor(
    private readonly queue: TileQueue,
    columns: number,
  ) {
    this.edgeChanges = new Int32Array(columns + 1);
    this.windingChanges = new Int32Array(columns + 1);
  }

  /** The polygons must lie within the canvas. */
  fill(polygons: Polylines, ink: Ink): void {
    if (polygons.count === 0) return;
    const { top, bottom } = polygons.bounds();
    const firstRow = tileOf(snapped(top));
    const endRow = tileFrom(snapped(bottom));
    for (let row = firstRow; row < endRow; row++) (this.bands[row] ??= new Records()).length = 0;
    this.sortIntoBands(polygons);
    for (let row = firstRow; row < endRow; row++) this.fillBand(row, ink);
  }

  private sortIntoBands({ xs, ys, contours }: Polylines): void {
    let count = 0;
    for (const { start, end } of contours) {
      let x0 = snapped(xs[end - 1]!);
      let y0 = snapped(ys[end - 1]!);
      for (let point = start; point < end; point++) {
        const x1 = snapped(xs[point]!);
        const y1 = snapped(ys[point]!);
        const endRow = tileFrom(Math.max(y0, y1));
        for (let row = tileOf(Math.min(y0, y1)); row < endRow; row++, count++)
          addEdge(this.bands[row]!, x0, y0, x1, y1);
        if (count > MOST_EDGES) throw tooIntricate(MOST_EDGES, 'edges');
        x0 = x1;
        y0 = y1;
      }
    }
  }

  private fillBand(row: number, ink: Ink): void {
    const { edgeChanges, windingChanges, queue } = this;
    const { words, length } = this.bands[row]!;
    if (length === 0) return;
    const bandTop = row << TILE_BITS;
    const bandBottom = bandTop + TILE;
    const middle = bandTop + (TILE >> 1);
    const edges = queue.records.length;
    let left = edgeChanges.length * TILE;
    let top = bandBottom;
    let right = 0;
    let bottom = 0;

    for (let at = 0; at < length; at += EDGE_WORDS) {
      const x0 = words[at]!;
      const y0 = words[at + 1]!;
      const x1 = words[at + 2]!;
      const y1 = words[at + 3]!;
      const entryY = Math.min(Math.max(y0, bandTop), bandBottom);
      const exitY = Math.min(Math.max(y1, bandTop), bandBottom);
      const entryX = entryY === y0 ? x0 : (x0 + ((entryY - y0) * (x1 - x0)) / (y1 - y0)) | 0;
      const exitX = exitY === y1 ? x1 : (x0 + ((exitY - y0) * (x1 - x0)) / (y1 - y0)) | 0;
      const least = Math.min(entryX, exitX);
      const most = Math.max(entryX, exitX);
      edgeChanges[tileOf(least)]!++;
      edgeChanges[tileFrom(most)]!--;
      left = Math.min(left, least);
      right = Math.max(right, most);
      // A level edge covers nothing, though it makes a tile more than one color.
      if (y0 === y1) continue;
      // An edge is never inside a tile whose winding number is used, so any of its points tells its side.
      if (y0 <= middle !== y1 <= middle) windingChanges[tileFrom(most)]! += y0 < y1 ? 1 : -1;
      top = Math.min(top, entryY, exitY);
      bottom = Math.max(bottom, entryY, exitY);
      addEdge(queue.records, x0, y0, x1, y1);
    }

    const edgeCount = (queue.records.length - edges) / EDGE_WORDS;
    const windingBits = ink.rasterFlags & RASTER_EVEN_ODD ? 1 : -1;
    const topRow = (top - bandTop) >> SUBPIXEL_BITS;
    const bottomRow = (bottom - bandTop + PIXEL - 1) >> SUBPIXEL_BITS;
    let passing = 0;
    let winding = 0;
    for (let column = tileOf(left), end = tileFrom(right); column <= end; column++) {
      passing += edgeChanges[column]!;
      winding += windingChanges[column]!;
      edgeChanges[column] = windingChanges[column] = 0;
      if (column === end || edgeCount === 0 || (passing === 0 && (winding & windingBits) === 0)) continue;
      if (passing === 0 && !ink.stencil) {
        queue.cover(column, row, ink);
      } else {
        const from = Math.max(0, left - column * TILE) >> SUBPIXEL_BITS;
        const to = (Math.min(TILE, right - column * TILE) + PIXEL - 1) >> SUBPIXEL_BITS;
        queue.add(column, row, { ink, area: tileArea(from, topRow, to, bottomRow), edges, edgeCount });
      }
    }
  }
}
