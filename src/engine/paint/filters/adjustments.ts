import { ONE, PLANE_BYTES } from '../../kernels/layout';
import type { Color } from '../../pixels/color';
import { clamp, intersection, isEmpty, type Rect } from '../../pixels/geometry';
import { TILE_SIZE } from '../../pixels/tile';
import type { TileStore } from '../../pixels/tile-store';
import type { TiledImage } from '../../pixels/tiled-image';
import { type Address, NO_MASK } from '../../pixels/work-list';
import { isClear } from '../raster/compose';
import type { Adjustment } from '../raster/raster-work';
import { forEachLeaf } from '../raster/survey';
import type { Making, Workbench } from '../raster/workbench';

// These change each pixel by its own straight color, from 0 to 1.

export type Transfer = (value: number) => number;

const adjusted = (
  bench: Workbench,
  image: TiledImage,
  kind: Adjustment,
  other: Address,
  numbers?: number[],
): Making =>
  bench.combine(
    [image],
    (target, work, [tile]) => {
      work.copy(target, tile);
      work.adjust(target, kind, other, numbers);
    },
    ([node]) => (isClear(node) ? node : undefined),
  );

function* throughTable(
  bench: Workbench,
  image: TiledImage,
  kind: 'tables' | 'map',
  outputs: readonly Transfer[],
): Making {
  const { heap } = bench.engine.store;
  const table = heap.allocate(8 * (ONE + 1));
  try {
    outputs.forEach((output, channel) => {
      for (let input = 0; input <= ONE; input++)
        heap.samples[table.address / 2 + 4 * input + channel] = Math.round(
          ONE * clamp(output(input / ONE), 0, 1),
        );
    });
    return yield* adjusted(bench, image, kind, table.address);
  } finally {
    heap.free(table);
  }
}

/** Sends red, green and blue each through its own function, or all through one. */
export const transferred = (
  bench: Workbench,
  image: TiledImage,
  red: Transfer,
  green = red,
  blue = red,
): Making => throughTable(bench, image, 'tables', [red, green, blue]);

/** Gives each pixel the color for its luminance. That color's alpha thins the pixel. */
export const mapped = (bench: Workbench, image: TiledImage, colorAt: (luminance: number) => Color): Making =>
  throughTable(
    bench,
    image,
    'map',
    (['r', 'g', 'b', 'a'] as const).map((channel) => (value: number) => colorAt(value)[channel]),
  );

/** `saturation` and `lightness` are from −1 to 1. */
export const withHue = (
  bench: Workbench,
  image: TiledImage,
  degrees: number,
  saturation: number,
  lightness: number,
): Making => adjusted(bench, image, 'hue', NO_MASK, [degrees / 60, saturation, lightness]);

/** Takes a color out, as if the picture had been painted on it. What is left at up to `clear` goes, and from `solid` is opaque. */
export const colorToAlpha = (
  bench: Workbench,
  image: TiledImage,
  { r, g, b }: Color,
  clear: number,
  solid: number,
): Making => adjusted(bench, image, 'colorToAlpha', NO_MASK, [r, g, b, clear, solid]);

const HISTOGRAM_SAMPLES = 250_000;

/** How much of red, green and blue there is at each of 256 levels, from an even sample of the pixels in `area`. */
export function histogramOf(store: TileStore, image: TiledImage, area: Rect): Float64Array[] {
  const counts = [0, 1, 2].map(() => new Float64Array(256));
  const step = Math.max(1, Math.floor(Math.sqrt((area.width * area.height) / HISTOGRAM_SAMPLES)));
  const count = (sample: (plane: number) => number, pixels: number): void => {
    const alpha = sample(3);
    if (alpha > 0)
      counts.forEach(
        (levels, plane) =>
          (levels[Math.min(255, Math.round((255 * sample(plane)) / alpha))]! += (pixels * alpha) / ONE),
      );
  };
  forEachLeaf(
    image,
    (square) => !isEmpty(intersection(square, area)),
    (tile, square) => {
      const { x, y, width, height } = intersection(square, area);
      if (tile.kind === 'flat')
        return count((plane) => [tile.r, tile.g, tile.b, tile.a][plane]!, width * height);
      const start = store.address(tile) / 2;
      for (let row = Math.ceil(y / step) * step; row < y + height; row += step) {
        for (let column = Math.ceil(x / step) * step; column < x + width; column += step) {
          const at = start + (row - square.y) * TILE_SIZE + column - square.x;
          count((plane) => store.heap.samples[at + (plane * PLANE_BYTES) / 2]!, step * step);
        }
      }
    },
  );
  return counts;
}
