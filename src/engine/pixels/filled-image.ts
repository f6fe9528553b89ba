import { PLANE_BYTES } from '../kernels/layout';
import type { Color } from './color';
import { clamp, type Size } from './geometry';
import { joined, type Node } from './quadtree';
import { EMPTY_TILE, flatTile, TILE_SIZE, type Tile } from './tile';
import type { TileStore } from './tile-store';
import { TiledImage, TOP_LEVEL } from './tiled-image';
import { WorkList } from './work-list';

/** A rectangle of one color at the origin. Its edges share their nodes, so any size costs three tiles at most. */
export function filledImage(store: TileStore, size: Size, color: Color): TiledImage {
  const fill = flatTile(color);
  const partlyFilled = new Map<string, Node>();

  const edgeTile = (width: number, height: number): Tile => {
    const work = new WorkList(store);
    const draft = store.draft();
    work.copy(draft.address, fill);
    for (let plane = 0; plane < 4; plane++)
      work.cropPlane(draft.address + plane * PLANE_BYTES, width, height);
    work.endGroup();
    work.run();
    return store.seal(draft);
  };

  const square = (side: number, right: number, bottom: number): Node => {
    const width = clamp(right, 0, side);
    const height = clamp(bottom, 0, side);
    if (width === 0 || height === 0) return EMPTY_TILE;
    if (width === side && height === side) return fill;
    const key = `${side} ${width} ${height}`;
    const half = side / 2;
    const quadrantAt = (quadrant: number): Node =>
      square(half, width - (quadrant & 1) * half, height - (quadrant >> 1) * half);
    const node = partlyFilled.get(key) ?? (side === TILE_SIZE ? edgeTile(width, height) : joined(quadrantAt));
    partlyFilled.set(key, node);
    return node;
  };

  return TiledImage.fromOrigin(square(TILE_SIZE << TOP_LEVEL, size.width, size.height));
}
