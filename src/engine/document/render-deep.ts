import { ONE } from '../kernels/layout';
import type { Block } from '../pixels/block';
import { cellsUnder, intersection, type Point, type Rect, rectOf } from '../pixels/geometry';
import type { PixelEngine } from '../pixels/pixel-engine';
import { isEmptyTile, TILE_SIZE, type Tile } from '../pixels/tile';
import type { TileStore } from '../pixels/tile-store';
import { Compositor } from './compositor';
import type { Scene } from './scene';

const FULL = 65_535;

function copyTile(store: TileStore, tile: Tile, block: Block, corner: Point): void {
  const isFlat = tile.kind === 'flat';
  const first = isFlat ? 0 : store.address(tile) / 2;
  const samples = isFlat ? Int16Array.of(tile.r, tile.g, tile.b, tile.a) : store.heap.samples;
  const plane = isFlat ? 1 : TILE_SIZE * TILE_SIZE;
  const area = intersection(rectOf(block), { ...corner, width: TILE_SIZE, height: TILE_SIZE });
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      const from = isFlat ? 0 : first + (y - corner.y) * TILE_SIZE + x - corner.x;
      const to = 4 * (y * block.width + x);
      const alpha = samples[from + 3 * plane]!;
      if (alpha === 0) continue;
      for (let channel = 0; channel < 3; channel++)
        block.data[to + channel] = Math.min(
          FULL,
          Math.round((samples[from + channel * plane]! * FULL) / alpha),
        );
      block.data[to + 3] = Math.round((alpha * FULL) / ONE);
    }
  }
}

/** As `renderRows`, into an empty RGBA16 block, with all the precision that tiles have. */
export function* renderDeepRows(
  engine: PixelEngine,
  scene: Scene,
  area: Rect,
  block: Block,
): Generator<number> {
  const compositor = new Compositor(engine);
  const tiles = cellsUnder(area);
  for (let y = tiles.y; y < tiles.y + tiles.height; y++) {
    for (let x = tiles.x; x < tiles.x + tiles.width; x++) {
      const tile = compositor.flatten(compositor.stackAt(scene, 0, x, y));
      const corner = { x: x * TILE_SIZE - area.x, y: y * TILE_SIZE - area.y };
      if (!isEmptyTile(tile)) copyTile(engine.store, tile, block, corner);
    }
    yield (y - tiles.y + 1) / tiles.height;
  }
}
