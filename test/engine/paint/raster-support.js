import { Workbench } from '@/engine/paint/raster/workbench';
import { Block } from '@/engine/pixels/block';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { imageOf, randomFrom } from '../support.js';

export const engine = await PixelEngine.create();
export const made = (make) => Workbench.now(engine, make);

/** The premultiplied samples of a pixel, from 0 to 1. */
export function pixelAt(image, x, y) {
  const tile = image.tile(x >> 6, y >> 6);
  if (tile.kind === 'flat') return [tile.r, tile.g, tile.b, tile.a].map((sample) => sample / 32767);
  const at = engine.store.address(tile) / 2 + (y & 63) * 64 + (x & 63);
  return [0, 1, 2, 3].map((plane) => engine.store.heap.samples[at + plane * 4096] / 32767);
}

/** `colorAt` gives straight 8-bit RGBA. */
export function imageFrom({ width, height }, colorAt) {
  const block = new Block(width, height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) block.data.set(colorAt(x, y), 4 * (y * width + x));
  return imageOf(engine, block);
}

export function noiseImage(size, seed) {
  const random = randomFrom(seed);
  return imageFrom(size, () => [random() * 255, random() * 255, random() * 255, random() * 400 - 70]);
}

/** The largest difference between an image and what `expected` gives, over a rectangle. */
export function errorOver(image, { x = 0, y = 0, width, height }, expected, step = 1) {
  let most = 0;
  for (let row = y; row < y + height; row += step) {
    for (let column = x; column < x + width; column += step) {
      const wanted = expected(column, row);
      pixelAt(image, column, row).forEach(
        (value, plane) => (most = Math.max(most, Math.abs(value - wanted[plane]))),
      );
    }
  }
  return most;
}
