import { MIRROR_X, MIRROR_Y, TRANSPOSE } from '../../kernels/layout';
import {
  boundsOf,
  cellsUnder,
  cornersOf,
  grown,
  intersection,
  isEmpty,
  type Point,
  type Rect,
  scaled,
} from '../../pixels/geometry';
import { EMPTY_TILE, TILE_SIZE } from '../../pixels/tile';
import { TiledImage, TOP_LEVEL } from '../../pixels/tiled-image';
import { temporary } from '../../pixels/work-list';
import {
  chained,
  depthOf,
  type Homography,
  inverted,
  projected,
  projectedCorners,
  shift,
  stretch,
} from './homography';
import { FILTERS, type Resampling } from './raster-work';
import { contentBounds, flatWithin, nodeAt } from './survey';
import { EVERYWHERE, type Making, tileRect, type Workbench } from './workbench';

/** A window of this many pixels, and its interleaved copy, fit the temporaries. */
const MOST_WINDOW_PIXELS = 130_000;
/** Beyond this many source pixels for each new one, the source is halved first. */
const MOST_STEP = 4;

/** The map with whole entries, if it only moves, flips and turns whole pixels. */
export function asLossless(map: Homography): Homography | undefined {
  const whole = map.map((entry) => Math.round(entry / map[8]) + 0) as unknown as Homography;
  const [a, b, , d, e, , g, h] = whole;
  const isWhole = map.every(
    (entry, index) => Math.abs(entry / map[8] - whole[index]!) < (index % 3 === 2 ? 1e-4 : 1e-9),
  );
  return isWhole &&
    g === 0 &&
    h === 0 &&
    Math.abs(a) + Math.abs(b) === 1 &&
    Math.abs(d) + Math.abs(e) === 1 &&
    a * e !== b * d
    ? whole
    : undefined;
}

function rearranged(bench: Workbench, image: TiledImage, map: Homography, area: Rect): Making {
  const back = inverted(map)!;
  const [a, b, x, d, e, y] = map;
  const flags = (a === 0 ? TRANSPOSE : 0) | (a + b < 0 ? MIRROR_X : 0) | (d + e < 0 ? MIRROR_Y : 0);
  const sourceOf = (rect: Rect): Rect => boundsOf(projectedCorners(back, rect));
  return bench.generate(
    area,
    // Squares that land on squares are shared.
    (square) =>
      flags === 0 && x % square.width === 0 && y % square.width === 0
        ? nodeAt(image, sourceOf(square))
        : flatWithin(image, sourceOf(square)),
    (target, work, corner) => {
      work.gather(temporary(0), image, sourceOf(tileRect(corner)));
      work.orient(target, temporary(0), flags);
    },
  );
}

/** The source pixels for each new one, along the source's more crowded axis. */
function stepAt(back: Homography, point: Point): number {
  const here = projected(back, point);
  const right = projected(back, { ...point, x: point.x + 1 });
  const below = projected(back, { ...point, y: point.y + 1 });
  return Math.max(
    Math.hypot(right.x - here.x, below.x - here.x),
    Math.hypot(right.y - here.y, below.y - here.y),
  );
}

function warped(
  bench: Workbench,
  image: TiledImage,
  back: Homography,
  filter: Resampling,
  bounds: Rect,
  area: Rect,
): Making {
  const steepest = Math.max(
    ...projectedCorners(inverted(back)!, bounds).map((corner) => stepAt(back, corner)),
  );

  /** What a part of the result is made from. One that the horizon crosses may need anything. */
  function sourceOf(rect: Rect): { source: Rect; step: number } {
    const isSeen = cornersOf(rect).every((corner) => depthOf(back, corner) > 1e-9);
    const step = isSeen
      ? Math.min(steepest, Math.max(...cornersOf(rect).map((corner) => stepAt(back, corner))))
      : steepest;
    const margin = (FILTERS[filter].reach + 1) * Math.max(1, step);
    const reached = isSeen ? grown(boundsOf(projectedCorners(back, rect)), margin) : EVERYWHERE;
    return { source: intersection(reached, grown(bounds, 2 * margin)), step };
  }

  return bench.generate(
    area,
    (square) => (isEmpty(sourceOf(square).source) ? EMPTY_TILE : flatWithin(image, sourceOf(square).source)),
    (target, work, corner) => {
      const { source, step } = sourceOf(tileRect(corner));
      const windowAt = (level: number): Rect => cellsUnder(scaled(source, 2 ** -level), 1);
      let level = 0;
      while (
        level < TOP_LEVEL &&
        (step > MOST_STEP * 2 ** level || windowAt(level).width * windowAt(level).height > MOST_WINDOW_PIXELS)
      )
        level++;
      const window = windowAt(level);
      const reduced = {
        tile: (x: number, y: number) => bench.engine.pyramid.reduce(image.node(level, x, y)),
      };
      work.gather(temporary(0), reduced, window);
      const toWindow = chained(
        shift(-window.x, -window.y),
        stretch(2 ** -level),
        back,
        shift(corner.x, corner.y),
      );
      work.warp(target, temporary(0), window, filter, MOST_STEP, toWindow);
    },
  );
}

/** The image through a map, resampled once. Only what falls within `limit` is made. */
export function* transformed(
  bench: Workbench,
  image: TiledImage,
  map: Homography,
  filter: Resampling,
  limit = EVERYWHERE,
): Making {
  const bounds = contentBounds(bench.engine.store, image);
  const back = inverted(map);
  if (isEmpty(bounds) || !back) return TiledImage.EMPTY;
  const lossless = asLossless(map);
  const landing = boundsOf(projectedCorners(lossless ?? map, bounds));
  const margin = lossless
    ? 0
    : FILTERS[filter].reach * Math.max(1, landing.width / bounds.width, landing.height / bounds.height) + 1;
  const reached = cellsUnder(grown(landing, margin), 1);
  const room = intersection(reached, EVERYWHERE);
  if (limit === EVERYWHERE && (room.width < reached.width || room.height < reached.height))
    throw new RangeError('That is too far outside the canvas.');
  const whole = scaled(cellsUnder(intersection(reached, limit)), TILE_SIZE);
  return yield* lossless
    ? rearranged(bench, image, lossless, whole)
    : warped(bench, image, back, filter, bounds, whole);
}

export const shifted = (bench: Workbench, image: TiledImage, by: Point): Making =>
  transformed(bench, image, shift(by.x, by.y), 'nearest');
