import { PLANE_BYTES } from '../../kernels/layout';
import type { Point, Size } from '../../pixels/geometry';
import { type FlatTile, TILE_SIZE, type Tile, toSample } from '../../pixels/tile';
import type { TileStore } from '../../pixels/tile-store';
import { TOP_LEVEL } from '../../pixels/tiled-image';
import type { Workbench } from '../raster/workbench';
import { BitGrid, CELL, CLEAR, FULL } from './bit-grid';

/** The picture that a fill looks at. */
export interface Sampled {
  tile(x: number, y: number): Tile;
  /** Whether a square of 2^level tiles a side is known to be of one color. */
  isFlat(level: number, x: number, y: number): boolean;
}

export function pixelOf(store: TileStore, picture: Pick<Sampled, 'tile'>, { x, y }: Point): FlatTile {
  const tile = picture.tile(Math.floor(x / TILE_SIZE), Math.floor(y / TILE_SIZE));
  if (tile.kind === 'flat') return tile;
  const at = store.address(tile) / 2 + (y % TILE_SIZE) * TILE_SIZE + (x % TILE_SIZE);
  const sample = (plane: number): number => store.heap.samples[at + (plane * PLANE_BYTES) / 2]!;
  return { kind: 'flat', r: sample(0), g: sample(1), b: sample(2), a: sample(3) };
}

/** The pixels that are within `tolerance` of a color. Tiles are looked at only when a flood comes to them. */
export function matching(
  { engine: { store }, work }: Workbench,
  picture: Sampled,
  canvas: Size,
  color: FlatTile,
  tolerance: number,
): BitGrid {
  const rows = new Int32Array(CELL);
  const isOnCanvas = (level: number, x: number, y: number): boolean =>
    (x + 1) * (TILE_SIZE << level) <= canvas.width && (y + 1) * (TILE_SIZE << level) <= canvas.height;

  function resolveFlat(tile: FlatTile, x: number, y: number): void {
    let level = 0;
    const fits = (next: number): boolean =>
      isOnCanvas(next, x >> next, y >> next) && picture.isFlat(next, x >> next, y >> next);
    while (level < TOP_LEVEL && fits(level + 1)) level++;
    const isMatch = (['r', 'g', 'b', 'a'] as const).every(
      (channel) => Math.abs(tile[channel] - color[channel]) <= toSample(tolerance),
    );
    const side = 2 << level;
    for (let row = 0; row < side; row++)
      grid.setAll(grid.cellAt((x >> level) * side, (y >> level) * side + row), side, isMatch ? FULL : CLEAR);
  }

  function resolve(cell: number): void {
    const x = (cell % grid.columns) >> 1;
    const y = Math.floor(cell / grid.columns) >> 1;
    const tile = picture.tile(x, y);
    if (tile.kind === 'flat' && isOnCanvas(0, x, y)) return resolveFlat(tile, x, y);
    store.scratch.during(() => {
      const bits = store.scratch.allocate(TILE_SIZE ** 2 / 8);
      work.match(bits, tile, color, tolerance);
      work.endGroup();
      work.run();
      for (let quadrant = 0; quadrant < 4; quadrant++) {
        const part = grid.cellAt(2 * x + (quadrant & 1), 2 * y + (quadrant >> 1));
        for (let row = 0; row < CELL; row++)
          rows[row] = store.heap.words[bits / 4 + 2 * ((quadrant >> 1) * CELL + row) + (quadrant & 1)]!;
        if (part >= 0) grid.write(part, grid.cropRows(part, rows));
      }
    });
  }

  const grid: BitGrid = new BitGrid(canvas, resolve);
  return grid;
}
