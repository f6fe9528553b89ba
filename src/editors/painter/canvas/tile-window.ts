import { levelFor } from '@/engine/document/render';
import type { TileWindow } from '@/engine/document/surface';
import {
  boundsOf,
  cellsUnder,
  clamp,
  cornersOf,
  grown,
  intersection,
  type Rect,
  rectOf,
  type Size,
} from '@/engine/pixels/geometry';
import { TILE_SIZE } from '@/engine/pixels/tile';
import type { Viewport } from '../view/viewport';

/** A window's sides are multiples of this many tiles, so that it seldom changes its size. */
const SIDE_STEP = 2;

function tilesUnder(area: Rect, document: Size, level: number): TileWindow {
  const tileSide = TILE_SIZE << level;
  return { level, ...intersection(cellsUnder(area, tileSide), cellsUnder(rectOf(document), tileSide)) };
}

export const viewLevel = ({ state }: Viewport): number => levelFor(state.scale * state.pixelRatio);

export function visibleTiles(viewport: Viewport, document: Size, level = viewLevel(viewport)): TileWindow {
  const { size, wraps } = viewport.state;
  const seen = wraps
    ? rectOf(document)
    : boundsOf(cornersOf(rectOf(size)).map((corner) => viewport.toDocument(corner)));
  return tilesUnder(seen, document, level);
}

/** All the tiles that turning the view could bring into it. */
export function tilesAtAnyAngle(viewport: Viewport, document: Size, level: number): TileWindow {
  const { size, scale } = viewport.state;
  const middle = { ...viewport.toDocument({ x: size.width / 2, y: size.height / 2 }), width: 0, height: 0 };
  return tilesUnder(grown(middle, Math.hypot(size.width, size.height) / 2 / scale), document, level);
}

/** Along one axis: a start and a length that hold `needed`, as near to `held` as can be, within 0 to `limit`. */
function spanFor(held: [number, number], [start, length]: [number, number], limit: number): [number, number] {
  const size = Math.min(limit, length <= held[1] ? held[1] : SIDE_STEP * Math.ceil((length + 1) / SIDE_STEP));
  const nearest = size === held[1] ? held[0] : start - ((size - length) >> 1);
  return [clamp(clamp(nearest, start + length - size, start), 0, limit - size), size];
}

/** The window moves no farther than it must and keeps its size if it can, so that little is drawn in any one frame. */
export function windowFor(held: TileWindow, needed: TileWindow, document: Size): TileWindow {
  const { level } = needed;
  const all = cellsUnder(rectOf(document), TILE_SIZE << level);
  const old = held.level === level ? held : { ...needed, width: 0, height: 0 };
  const [x, width] = spanFor([old.x, old.width], [needed.x, needed.width], all.width);
  const [y, height] = spanFor([old.y, old.height], [needed.y, needed.height], all.height);
  return { level, x, y, width, height };
}
