import { Block } from '../pixels/block';
import { cellsUnder, type Rect } from '../pixels/geometry';
import type { PixelEngine } from '../pixels/pixel-engine';
import { TILE_SIZE } from '../pixels/tile';
import { TOP_LEVEL } from '../pixels/tiled-image';
import { Compositor } from './compositor';
import type { Scene } from './scene';

/** The coarsest level of detail that still has a pixel for each one shown at `scale`. Each level halves the size. */
export const levelFor = (scale: number): number =>
  Math.min(TOP_LEVEL, Math.max(0, Math.floor(1e-9 - Math.log2(scale))));

/** Renders into `block` a row of tiles at a time, and yields the fraction done after each. */
export function* renderRows(
  engine: PixelEngine,
  scene: Scene,
  area: Rect,
  block: Block,
  level = 0,
): Generator<number> {
  const compositor = new Compositor(engine);
  const tiles = cellsUnder(area);
  for (let row = 0; row < tiles.height; row++) {
    const y = tiles.y + row;
    compositor.paintRow(compositor.stacksAlong(scene, level, tiles.x, y, tiles.width), block, {
      x: tiles.x * TILE_SIZE - area.x,
      y: y * TILE_SIZE - area.y,
    });
    yield (row + 1) / tiles.height;
  }
}

/** A part of a scene as RGBA8. `area` is in the pixels of the level. */
export function render(engine: PixelEngine, scene: Scene, area: Rect, level = 0): Block {
  const block = new Block(area.width, area.height);
  Array.from(renderRows(engine, scene, area, block, level));
  return block;
}
