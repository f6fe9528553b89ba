import { ONE, PLANE_BYTES } from '../../kernels/layout';
import type { Color } from '../../pixels/color';
import { clamp, grown, type Point, type Rect } from '../../pixels/geometry';
import { sameNode } from '../../pixels/quadtree';
import { EMPTY_TILE, TILE_SIZE } from '../../pixels/tile';
import type { TiledImage } from '../../pixels/tiled-image';
import { NO_MASK } from '../../pixels/work-list';
import { blurReach, gaussianBlurred } from '../raster/blur';
import { isClear, over, silhouette } from '../raster/compose';
import { dilated } from '../raster/dilate';
import { RasterWork, WINDOW_SLACK } from '../raster/raster-work';
import { resized } from '../raster/resize';
import { nodeAt } from '../raster/survey';
import { shifted } from '../raster/transform';
import { type Making, tileRect, type Workbench } from '../raster/workbench';

// These look at a pixel's neighbors or its place. Their results count only within `area`.

/** An unsharp mask. It leaves the alpha alone, and compares colors only with those of other paint. */
export function* sharpened(
  bench: Workbench,
  image: TiledImage,
  area: Rect,
  sigma: number,
  amount: number,
): Making {
  return yield* bench.combine(
    [image, yield* gaussianBlurred(bench, image, area, sigma)],
    (target, work, [sharp, soft]) => {
      work.copy(target, sharp);
      work.adjust(target, 'sharpen', soft, [amount]);
    },
    ([sharp, soft]) => (isClear(sharp) || isClear(soft) || sameNode(sharp, soft) ? sharp : undefined),
  );
}

export const withNoise = (
  bench: Workbench,
  image: TiledImage,
  area: Rect,
  amount: number,
  isGray: boolean,
  seed: number,
): Making =>
  bench.generate(
    area,
    (square) => (isClear(nodeAt(image, square)) ? EMPTY_TILE : undefined),
    (target, work, { x, y }) => {
      work.copy(target, image.tile(x / TILE_SIZE, y / TILE_SIZE));
      work.adjust(target, 'noise', NO_MASK, [amount, Number(isGray), x, y + (seed % 256) * 32_771]);
    },
  );

/** The cells begin at the canvas's corner. */
export function* pixelated(bench: Workbench, image: TiledImage, area: Rect, size: number): Making {
  const small = yield* resized(bench, image, area, { x: 1 / size, y: 1 / size }, 'area');
  const [x, y] = [Math.floor(area.x / size), Math.floor(area.y / size)];
  const cells = {
    x,
    y,
    width: Math.ceil((area.x + area.width) / size) - x,
    height: Math.ceil((area.y + area.height) / size) - y,
  };
  return yield* resized(bench, small, cells, { x: size, y: size }, 'nearest');
}

export function* outlined(
  bench: Workbench,
  image: TiledImage,
  area: Rect,
  width: number,
  color: Color,
): Making {
  return yield* over(
    bench,
    image,
    yield* silhouette(bench, yield* dilated(bench, image, area, width), color),
  );
}

export function* shadowed(
  bench: Workbench,
  image: TiledImage,
  area: Rect,
  offset: Point,
  sigma: number,
  color: Color,
): Making {
  const shadow = yield* shifted(bench, yield* silhouette(bench, image, color), offset);
  return yield* over(
    bench,
    image,
    sigma > 0 ? yield* gaussianBlurred(bench, shadow, grown(area, blurReach(sigma)), sigma) : shadow,
  );
}

/** Premultiplied red, green, blue and alpha for each pixel of a rectangle, from 0 to 1. */
export interface FloatPixels extends Rect {
  readonly data: Float32Array;
}

/** Lets plain code change the picture, a tile at a time, with a margin of the pixels around it to look at. */
export function throughFunction(
  bench: Workbench,
  image: TiledImage,
  area: Rect,
  margin: number,
  change: (pixels: FloatPixels) => void,
): Making {
  const { store } = bench.engine;
  const reading = new RasterWork(store);
  return bench.generate(
    area,
    () => undefined,
    (target, _, corner) => {
      const rect = grown(tileRect(corner), margin);
      const count = rect.width * rect.height;
      const window = store.scratch.allocate(8 * count + WINDOW_SLACK);
      reading.gather(window, image, rect, area);
      reading.endGroup();
      reading.run();
      const data = new Float32Array(4 * count);
      for (let at = 0; at < data.length; at++)
        data[at] = store.heap.samples[window / 2 + (at & 3) * count + (at >> 2)]! / ONE;
      change({ ...rect, data });
      const { samples } = store.heap;
      for (let pixel = 0; pixel < TILE_SIZE ** 2; pixel++) {
        const from =
          4 * ((Math.floor(pixel / TILE_SIZE) + margin) * rect.width + (pixel % TILE_SIZE) + margin);
        const alpha = clamp(data[from + 3]!, 0, 1) || 0;
        for (let plane = 0; plane < 4; plane++)
          samples[(target + plane * PLANE_BYTES) / 2 + pixel] = Math.round(
            ONE * clamp(data[from + plane]!, 0, alpha),
          );
      }
    },
  );
}
