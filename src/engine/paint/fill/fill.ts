import type { Color } from '../../pixels/color';
import { cellsUnder, intersection, type Point, type Rect, rectOf, type Size } from '../../pixels/geometry';
import { childOf } from '../../pixels/quadtree';
import { flatTile, TILE_SIZE, type Tile } from '../../pixels/tile';
import type { TiledImage } from '../../pixels/tiled-image';
import { temporary } from '../../pixels/work-list';
import { isClear } from '../raster/compose';
import type { Making, TilePlan, Workbench } from '../raster/workbench';
import { type BitGrid, CELL, CLEAR, FULL } from './bit-grid';
import { floodWithoutLeaks } from './close-gaps';
import { matching, pixelOf, type Sampled } from './matching';
import { spread } from './morphology';

export const MOST_GAP = 32;
export const MOST_GROWTH = 30;

export interface RegionOptions {
  /** How far a pixel may differ from the one that was clicked, in any channel, from 0 to 1. */
  readonly tolerance: number;
  readonly contiguous: boolean;
  /** Openings of up to this many pixels count as closed. */
  readonly gap: number;
}

export interface FillOptions {
  readonly color: Color;
  /** The pixels to spread under the lines around the region. */
  readonly grow: number;
  readonly behind: boolean;
}

/** The pixels that a click at a whole position on the canvas means. */
export function* regionAt(
  bench: Workbench,
  picture: Sampled,
  canvas: Size,
  at: Point,
  options: RegionOptions,
): Making<BitGrid> {
  // Half an 8-bit level is only rounding.
  const tolerance = Math.min(1, options.tolerance + 1 / 510);
  const open = matching(bench, picture, canvas, pixelOf(bench.engine.store, picture, at), tolerance);
  return options.contiguous ? yield* floodWithoutLeaks(open, at.x, at.y, options.gap) : open;
}

/** `CLEAR` or `FULL` if all of a square is. */
function blockOver(grid: BitGrid, square: Rect): number | undefined {
  const inside = intersection(square, rectOf(grid.canvas));
  const { x, y, width, height } = cellsUnder(inside, CELL);
  const first =
    inside.width === square.width && inside.height === square.height ? grid.block(grid.cellAt(x, y)) : CLEAR;
  if (first > FULL) return undefined;
  for (let row = y; row < y + height && inside.width > 0; row++)
    for (let cell = row * grid.columns + x; cell < row * grid.columns + x + width; cell++)
      if (grid.block(cell) !== first) return undefined;
  return first;
}

function bitsOfTile(grid: BitGrid, corner: Point): Int32Array {
  const bits = new Int32Array(2 * TILE_SIZE);
  for (let quadrant = 0; quadrant < 4; quadrant++) {
    const start =
      CELL * grid.block(grid.cellAt(corner.x / CELL + (quadrant & 1), corner.y / CELL + (quadrant >> 1)));
    for (let row = 0; row < CELL; row++)
      bits[2 * ((quadrant >> 1) * CELL + row) + (quadrant & 1)] = grid.words[start + row]!;
  }
  return bits;
}

/**
 * Paints a region. The rim that it grows by goes under what is there. Where the old color at `at` shows through the
 * soft edge of a line, that share is replaced, so no halo is left on an opaque layer either.
 */
export function filled(
  bench: Workbench,
  image: TiledImage,
  region: BitGrid,
  at: Point,
  { color, grow, behind }: FillOptions,
): Making {
  const ink = flatTile(color);
  const reached = grow > 0 ? spread(region, grow + 0.4) : region;
  const old = pixelOf(bench.engine.store, image, at);
  const replaced =
    old.a > 0 && !behind && color.a === 1
      ? [old.r / old.a, old.g / old.a, old.b / old.a, color.r, color.g, color.b]
      : undefined;
  const mode = behind ? 'destination-over' : 'normal';
  const mask = temporary(1);

  const planFor =
    (square: Rect, tile: Tile, isWhole: boolean): TilePlan =>
    (target, work) => {
      work.copy(target, tile);
      if (isWhole) return work.composite(target, ink, 1, mode);
      const inner = bitsOfTile(region, square);
      work.bitsToMask(mask, inner);
      work.composite(target, ink, 1, mode, mask);
      if (grow === 0) return;
      work.bitsToMask(
        mask,
        bitsOfTile(reached, square).map((bits, index) => bits & ~inner[index]!),
      );
      if (replaced) work.adjust(target, 'replace', mask, replaced);
      work.composite(target, ink, 1, 'destination-over', mask);
    };

  return bench.build(
    image.root,
    (square, node) => {
      const block = blockOver(region, square);
      if (block === CLEAR && (grow === 0 || blockOver(reached, square) === CLEAR)) return node;
      if (block === FULL && (isClear(node) || (color.a === 1 && !behind))) return ink;
      if (node.kind === 'branch' || (block !== FULL && square.width > TILE_SIZE)) return undefined;
      return planFor(square, node, block === FULL);
    },
    childOf,
  );
}
