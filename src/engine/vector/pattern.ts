import { cellsUnder, type Rect } from '../pixels/geometry';
import { TILE_SIZE } from '../pixels/tile';
import type { TileStore } from '../pixels/tile-store';
import type { TiledImage } from '../pixels/tiled-image';
import { inRange } from './limits';
import { IDENTITY, inverse, type Matrix, product } from './matrix';
import type { Records } from './records';
import { EXTENDS, type Pattern, type Picture } from './style';

/** Where the kernel looks up a picture's tiles. Tiles can move, so it is filled in just before it is read. */
export interface TileTable {
  readonly image: TiledImage;
  readonly grid: Rect;
  readonly start: number;
}

const LONGEST_SIDE = 65_536;
const ENTRY_WORDS = 3;
const RECORD_WORDS = 20;

/** The tiles under a picture. */
export function gridOf({ area }: Picture): Rect {
  if (![area.x, area.y, area.width, area.height].every(Number.isInteger)) {
    throw new RangeError('The area of a picture must be given in whole pixels.');
  }
  inRange("A picture's width", area.width, 1, LONGEST_SIDE);
  inRange("A picture's height", area.height, 1, LONGEST_SIDE);
  return cellsUnder(area);
}

export const reserveTable = (image: TiledImage, grid: Rect, records: Records): TileTable => ({
  image,
  grid,
  start: records.reserve(grid.width * grid.height * ENTRY_WORDS),
});

export function fillTable({ image, grid, start }: TileTable, store: TileStore, { words }: Records): void {
  for (let index = 0; index < grid.width * grid.height; index++) {
    const tile = image.tile(grid.x + (index % grid.width), grid.y + Math.floor(index / grid.width));
    const entry =
      tile.kind === 'flat' ? [0, tile.r | (tile.g << 16), tile.b | (tile.a << 16)] : [store.address(tile)];
    words.set(entry, start + index * ENTRY_WORDS);
  }
}

/** Writes the record that kernels/assembly/pattern.ts reads. There is none for a pattern without extent. */
export function writePattern(
  pattern: Pattern,
  { grid, start }: TileTable,
  toCanvas: Matrix,
  records: Records,
): number | undefined {
  const { area, extend = 'repeat', filter = 'bilinear', transform = IDENTITY } = pattern;
  const placed = product(toCanvas, transform);
  for (const value of [placed.a, placed.b, placed.c, placed.d, placed.e, placed.f])
    inRange("A pattern's transform", value);
  const toPicture = inverse(placed);
  if (!toPicture) return undefined;
  const { a, b, c, d, e, f } = toPicture;
  // Where pixels land on pixels, the quicker filter gives the same result.
  const isAligned = a === 1 && b === 0 && c === 0 && d === 1 && Number.isInteger(e) && Number.isInteger(f);

  const at = records.reserve(RECORD_WORDS);
  records.words.set(
    [EXTENDS[extend], Number(filter === 'bilinear' && !isAligned), at - start, grid.width],
    at,
  );
  records.words.set(
    [area.x - grid.x * TILE_SIZE, area.y - grid.y * TILE_SIZE, area.width, area.height],
    at + 4,
  );
  records.doubles.set([a, b, c, d, e, f], (at + 8) / 2);
  return at;
}
