import { ONE } from '../kernels/layout';
import type { Rect } from '../pixels/geometry';
import type { PixelEngine } from '../pixels/pixel-engine';
import { sameNode } from '../pixels/quadtree';
import { TILE_SIZE, type Tile } from '../pixels/tile';
import type { TiledImage } from '../pixels/tiled-image';
import { alphasOf } from './raster/survey';

const SIDE = TILE_SIZE + 1;
const LAST = TILE_SIZE - 1;

/** Visits the runs of pixel edges between what is half selected or more and what is not. A run has no width or no height. */
export function selectionEdges(
  { pyramid, store }: PixelEngine,
  selection: TiledImage,
  level: number,
  tiles: Rect,
  visit: (x: number, y: number, width: number, height: number) => void,
): void {
  // A tile, after the last column and row of its neighbors.
  const inside = new Uint8Array(SIDE * SIDE);
  const tileAt = (x: number, y: number): Tile => pyramid.reduce(selection.node(level, x, y));

  function read(tile: Tile, left: number, top: number, offsetX: number, offsetY: number): void {
    const alphas = tile.kind === 'stored' ? alphasOf(store, tile) : undefined;
    const flat = tile.kind === 'flat' ? tile.a : 0;
    for (let y = top; y < TILE_SIZE; y++)
      for (let x = left; x < TILE_SIZE; x++)
        inside[(y + offsetY) * SIDE + x + offsetX] = Number(2 * (alphas?.[y * TILE_SIZE + x] ?? flat) > ONE);
  }

  /** `along` and `across` are steps within `inside`. */
  function runs(
    along: number,
    across: number,
    found: (line: number, start: number, length: number) => void,
  ): void {
    for (let line = 0; line < TILE_SIZE; line++) {
      for (let step = 0, length = 0; step <= TILE_SIZE; step++) {
        const at = (line + 1) * across + (step + 1) * along;
        if (step < TILE_SIZE && inside[at] !== inside[at - across]) length++;
        else if (length > 0) length = (found(line, step - length, length), 0);
      }
    }
  }

  for (let row = tiles.y; row <= tiles.y + tiles.height; row++) {
    for (let column = tiles.x; column <= tiles.x + tiles.width; column++) {
      const [own, left, above] = [tileAt(column, row), tileAt(column - 1, row), tileAt(column, row - 1)];
      if (own.kind === 'flat' && sameNode(own, left) && sameNode(own, above)) continue;
      read(own, 0, 0, 1, 1);
      read(left, LAST, 0, -LAST, 1);
      read(above, 0, LAST, 1, -LAST);
      const [x, y] = [column * TILE_SIZE, row * TILE_SIZE];
      runs(1, SIDE, (line, start, length) => visit(x + start, y + line, length, 0));
      runs(SIDE, 1, (line, start, length) => visit(x + line, y + start, 0, length));
    }
  }
}
