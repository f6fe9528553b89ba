import { Block } from '../pixels/block';
import { cellsUnder, type Rect } from '../pixels/geometry';
import type { PixelEngine } from '../pixels/pixel-engine';
import { TILE_SIZE } from '../pixels/tile';
import { TOP_LEVEL } from '../pixels/tiled-image';
import { Compositor } from './compositor';
import { RowPainter, type TileRow } from './row-painter';
import type { Scene } from './scene';

/** The coarsest level of detail that still has a pixel for each one shown at `scale`. Each level halves the size. */
export const levelFor = (scale: number): number =>
  Math.min(TOP_LEVEL, Math.max(0, Math.floor(1e-9 - Math.log2(scale))));

/** Renders into `block` a few rows of tiles at a time, and yields the fraction done in between. */
export function* renderRows(
  engine: PixelEngine,
  scene: Scene,
  area: Rect,
  block: Block,
  level = 0,
): Generator<number> {
  const compositor = new Compositor(engine);
  const tiles = cellsUnder(area);
  function* rows(): Generator<TileRow> {
    for (let y = tiles.y; y < tiles.y + tiles.height; y++)
      yield {
        stacks: compositor.stacksAlong(scene, level, tiles.x, y, tiles.width),
        corner: { x: tiles.x * TILE_SIZE - area.x, y: y * TILE_SIZE - area.y },
      };
  }
  for (const count of new RowPainter(engine.store).paint(rows(), block)) yield count / tiles.height;
}

/** A part of a scene as RGBA8. `area` is in the pixels of the level. */
export function render(engine: PixelEngine, scene: Scene, area: Rect, level = 0): Block {
  const block = new Block(area.width, area.height);
  Array.from(renderRows(engine, scene, area, block, level));
  return block;
}
