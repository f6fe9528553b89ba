import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { Context } from '@/engine/vector/context';

export const ONE = 32767;
export const CANVAS = { width: 200, height: 150 };
export const engine = await PixelEngine.create();

export function draw(paint, { base = TiledImage.EMPTY, canvas = CANVAS } = {}) {
  const context = new Context(engine, base, canvas);
  try {
    paint(context);
    return context.finish();
  } finally {
    context.dispose();
  }
}

/** Premultiplied 15-bit red, green, blue and alpha. */
export function samplesAt(image, x, y) {
  const tile = image.tile(x >> 6, y >> 6);
  if (tile.kind === 'flat') return [tile.r, tile.g, tile.b, tile.a];
  const first = engine.store.address(tile) / 2 + (y & 63) * 64 + (x & 63);
  return [0, 1, 2, 3].map((plane) => engine.store.heap.samples[first + plane * 4096]);
}

/** Straight 8-bit red, green, blue and alpha. */
export function bytesAt(image, x, y) {
  const [r, g, b, a] = samplesAt(image, x, y);
  return [r / (a || 1), g / (a || 1), b / (a || 1), a / ONE].map((value) => Math.round(value * 255));
}

export const alphaAt = (image, x, y) => samplesAt(image, x, y)[3] / ONE;

/** `valueAt(x, y)` for each pixel of a rectangle, in reading order. */
export const mapPixels = (valueAt, { x = 0, y = 0, width, height } = CANVAS) =>
  Array.from({ length: width * height }, (_, index) =>
    valueAt(x + (index % width), y + Math.floor(index / width)),
  );

export const alphas = (image, rect) => mapPixels((x, y) => alphaAt(image, x, y), rect);

export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** How many pixels' worth some drawing covers. */
export const areaOf = (paint, options) => sum(alphas(draw(paint, options), options?.canvas));

export const largestDifference = (a, b) =>
  a.reduce((most, value, index) => Math.max(most, Math.abs(value - b[index])), 0);

export const points = (...coordinates) =>
  coordinates.flatMap((x, index) => (index % 2 ? [] : { x, y: coordinates[index + 1] }));
