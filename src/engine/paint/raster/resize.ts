import { TRANSPOSE } from '../../kernels/layout';
import type { Point, Rect } from '../../pixels/geometry';
import { TILE_SIZE } from '../../pixels/tile';
import type { TiledImage } from '../../pixels/tiled-image';
import { temporary } from '../../pixels/work-list';
import { clampedTo, FILTERS, type Resampling, WINDOW_SLACK } from './raster-work';
import { flatWithin } from './survey';
import { type Making, tileRect, type Workbench } from './workbench';

export const transposedRect = ({ x, y, width, height }: Rect): Rect => ({
  x: y,
  y: x,
  width: height,
  height: width,
});

/** Scales the height and transposes, so that doing it twice scales both ways with the rows that suit the planes. */
function* scaledAndTransposed(
  bench: Workbench,
  image: TiledImage,
  bounds: Rect,
  scale: number,
  filter: Resampling,
): Making<[TiledImage, Rect]> {
  const step = 1 / scale;
  const reach = FILTERS[filter].reach * Math.max(1, step) + 1;
  const top = Math.floor(bounds.y * scale + 1e-6);
  const area = transposedRect({
    ...bounds,
    y: top,
    height: Math.ceil((bounds.y + bounds.height) * scale - 1e-6) - top,
  });
  const sourceOf = (rect: Rect): Rect => {
    const y = Math.floor(rect.x * step - reach);
    return { x: rect.y, y, width: rect.height, height: Math.ceil((rect.x + rect.width) * step + reach) - y };
  };
  const result = yield* bench.generate(
    area,
    (square) => flatWithin(image, clampedTo(sourceOf(square), bounds)),
    (target, work, corner) => {
      const source = sourceOf(tileRect(corner));
      const window = bench.engine.store.scratch.allocate(8 * TILE_SIZE * source.height + WINDOW_SLACK);
      work.gather(window, image, source, bounds);
      work.resampleRows(
        temporary(0),
        window,
        source.height,
        (corner.x + 0.5) * step - source.y,
        step,
        filter,
        temporary(1),
      );
      work.orient(target, temporary(0), TRANSPOSE);
    },
  );
  return [result, area];
}

/** The part of an image within `bounds`, scaled about the origin. Its edges stay as opaque as they were. */
export function* resized(
  bench: Workbench,
  image: TiledImage,
  bounds: Rect,
  scale: Point,
  filter: Resampling,
): Making {
  // Rows far beyond a very small result would be read for nothing, so such shrinking goes in steps.
  const first = { x: Math.max(scale.x, 1 / TILE_SIZE), y: Math.max(scale.y, 1 / TILE_SIZE) };
  const [half, halfBounds] = yield* scaledAndTransposed(bench, image, bounds, first.y, filter);
  const [whole, wholeBounds] = yield* scaledAndTransposed(bench, half, halfBounds, first.x, filter);
  if (first.x === scale.x && first.y === scale.y) return whole;
  return yield* resized(bench, whole, wholeBounds, { x: scale.x / first.x, y: scale.y / first.y }, filter);
}
