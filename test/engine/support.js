import fc from 'fast-check';
import { render } from '@/engine/document/render';
import { imageNode } from '@/engine/document/scene';
import { ROUND_BRUSH } from '@/engine/paint/brush';
import { Stroke } from '@/engine/paint/stroke';
import { blockToTiles } from '@/engine/pixels/block-to-tiles';
import { rectOf } from '@/engine/pixels/geometry';
import { TiledImage } from '@/engine/pixels/tiled-image';

export const ROUND = { ...ROUND_BRUSH, size: 20, stabilizer: 0 };
export const INK = { r: 0, g: 0, b: 0, a: 1 };

export const between = (min, max) =>
  fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);

/** Numbers from 0 to 1. For bulk data, where a seed shrinks better than thousands of values. */
export function randomFrom(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Paints [x, y, pressure] points as one stroke, a few at a time as a pen delivers them. */
export function paint(
  engine,
  canvas,
  points,
  { base = TiledImage.EMPTY, batch = 2, color = INK, options, ...brush } = {},
) {
  const stroke = new Stroke(engine, base, {
    brush: { ...ROUND, ...brush },
    color,
    canvas,
    zoom: 1,
    seed: 1,
    ...options,
  });
  const samples = points.map(([x, y, pressure = 1, more]) => ({ x, y, pressure, ...more }));
  try {
    for (let index = 0; index < samples.length; index += batch)
      stroke.extend(samples.slice(index, index + batch));
    return stroke.finish();
  } finally {
    stroke.dispose();
  }
}

export const imageOf = (engine, block) => [...blockToTiles(engine.store, block)].at(-1).image;

export const blockOf = (engine, image, size) =>
  render(engine, [imageNode('image', image)], { ...rectOf(size), ...size });

export const largestDifference = (a, b) =>
  a.reduce((most, value, index) => Math.max(most, Math.abs(value - b[index])), 0);
