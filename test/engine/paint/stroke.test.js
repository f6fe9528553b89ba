import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Stroke } from '@/engine/paint/stroke';
import { filledImage } from '@/engine/pixels/filled-image';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { between, blockOf, INK, paint, ROUND } from '../support.js';

const engine = await PixelEngine.create();
const CANVAS = { width: 200, height: 150 };
const range = (length) => Array.from({ length }, (_, index) => index);

function alphas(image, size = CANVAS) {
  const { data } = blockOf(engine, image, size);
  const at = (x, y) => data[(Math.floor(y) * size.width + Math.floor(x)) * 4 + 3];
  const column = (x) => range(size.height).map((y) => at(x, y) / 255);
  const thickness = (x) => column(x).reduce((sum, alpha) => sum + alpha);
  const middle = (x) => column(x).reduce((sum, alpha, y) => sum + alpha * (y + 0.5), 0) / thickness(x);
  return {
    at,
    thickness,
    middle,
    most: data.reduce((most, value, index) => (index % 4 === 3 ? Math.max(most, value) : most)),
  };
}

const painted = (points, brush) => alphas(paint(engine, CANVAS, points, brush));
const path = fc.array(fc.tuple(between(-20, 220), between(-20, 170), between(0, 1)), {
  minLength: 1,
  maxLength: 12,
});
const brush = fc.record({
  size: between(1, 90),
  hardness: between(0, 1),
  opacity: between(0.05, 1),
  flow: between(0.05, 1),
  stabilizer: between(0, 1),
});

test('a stroke never exceeds its opacity, stays on the canvas, and does not depend on how samples are batched', () => {
  fc.assert(
    fc.property(path, brush, (points, settings) => {
      const image = paint(engine, CANVAS, points, { ...settings, batch: 1 });
      expect(alphas(image).most).toBeLessThanOrEqual(Math.round(settings.opacity * 255 + 0.01));
      for (const outside of [
        { x: 200, y: 0 },
        { x: 0, y: 150 },
        { x: -256, y: 0 },
        { x: 0, y: -256 },
      ]) {
        expect(alphas(image, { ...outside, width: 256, height: 256 }).most).toBe(0);
      }
      const atOnce = paint(engine, CANVAS, points, { ...settings, batch: 100 });
      expect(blockOf(engine, atOnce, CANVAS).crc32()).toBe(blockOf(engine, image, CANVAS).crc32());
      engine.collect();
      expect(engine.stats().usedBytes).toBe(0);
    }),
  );
});

test.each([1, 2.5, 8, 40])('a line of %d px is that thick all along, at sub-pixel positions', (size) => {
  for (const y of [70, 70.25, 70.5, 70.8]) {
    const line = painted(
      [
        [10, y],
        [190, y],
      ],
      { size },
    );
    for (const x of range(40)) {
      expect(Math.abs(line.thickness(80 + x) - size)).toBeLessThan(0.2);
      expect(Math.abs(line.middle(80 + x) - y)).toBeLessThan(0.1);
    }
  }
});

test('a hairline fades but never breaks', () => {
  const line = painted(
    [
      [10, 20, 0.2],
      [190, 90, 0.2],
    ],
    { size: 1 },
  );
  for (const x of range(170)) expect(line.thickness(15 + x)).toBeGreaterThan(0.12);
  expect(line.most).toBeLessThan(64);
});

test('a pressure of 0 leaves no blob at either end', () => {
  const line = painted(
    [
      [20, 75, 0],
      [60, 75, 0.5],
      [100, 75, 1],
      [140, 75, 0.5],
      [180, 75, 0],
    ],
    { size: 40 },
  );
  expect([line.thickness(18), line.thickness(182)]).toEqual([0, 0]);
  expect(Math.max(line.thickness(23), line.thickness(176))).toBeLessThan(3);
});

test.each([0, 0.01, 0.8])('a tap with pressure %d leaves a dot, also with the stabilizer', (pressure) => {
  expect(painted([[100, 75, pressure]], { stabilizer: 1 }).at(100, 75)).toBe(255);
});

test('a few samples of a circle make a round line', () => {
  const around = (turn) => [100 + 60 * Math.cos(turn * 2 * Math.PI), 75 + 60 * Math.sin(turn * 2 * Math.PI)];
  const circle = painted(
    range(11).map((step) => around(step / 10)),
    { size: 3 },
  );
  for (const step of range(80)) expect(circle.at(...around(0.1 + step / 100))).toBeGreaterThan(230);
});

test('the stabilizer smooths shaking away, and still ends where the pen lifted', () => {
  const shaky = range(61).map((step) => [10 + step * 3, 75 + (step % 60 === 0 ? 0 : step % 2 ? 3 : -3)]);
  const wobble = (line) => Math.max(...range(100).map((x) => Math.abs(line.middle(50 + x) - 75)));
  const steady = painted(shaky, { size: 2, stabilizer: 0.6 });
  expect(wobble(painted(shaky, { size: 2 }))).toBeGreaterThan(1.5);
  expect(wobble(steady)).toBeLessThan(0.4);
  expect(Math.min(steady.at(10, 75), steady.at(189, 75))).toBeGreaterThan(128);
});

test('the line reaches the pen before the stroke has ended', () => {
  const stroke = new Stroke(engine, TiledImage.EMPTY, {
    brush: { ...ROUND, stabilizer: 1 },
    color: INK,
    seed: 1,
    canvas: CANVAS,
    zoom: 1,
  });
  expect(
    alphas(stroke.extend(range(10).map((step) => ({ x: 20 + step * 15, y: 75, pressure: 1 })))).at(160, 75),
  ).toBe(255);
  stroke.dispose();
});

test('the eraser clears to nothing, and on nothing it changes nothing', () => {
  const erase = (base) =>
    paint(
      engine,
      CANVAS,
      [
        [0, 75],
        [200, 75],
      ],
      { base, alphaMode: 'erase', size: 400 },
    );
  expect(erase(filledImage(engine.store, CANVAS, INK)).isEmpty).toBe(true);
  expect(erase(TiledImage.EMPTY)).toBe(TiledImage.EMPTY);
});

test('a predicted point shows until the pen rests or moves on, and leaves no trace', () => {
  const stroke = new Stroke(engine, TiledImage.EMPTY, {
    brush: ROUND,
    color: INK,
    canvas: CANVAS,
    zoom: 1,
    seed: 1,
  });
  const samples = [20, 60, 100].map((x) => ({ x, y: 70, pressure: 1, ahead: { x: x + 50, y: 70 } }));
  expect(alphas(stroke.extend(samples)).at(145, 70)).toBe(255);
  expect(alphas(stroke.extend([])).at(145, 70)).toBe(0);
  const plain = paint(
    engine,
    CANVAS,
    samples.map(({ x, y }) => [x, y]),
  );
  expect(blockOf(engine, stroke.finish(), CANVAS).crc32()).toBe(blockOf(engine, plain, CANVAS).crc32());
  stroke.dispose();
});

test.each([{ hueJitter: 0.5 }, { pickup: 0.5, smudgeLength: 0.5 }])(
  'dabs that just miss the canvas change nothing, with %o',
  (brush) => {
    const base = filledImage(engine.store, CANVAS, INK);
    // Beside and below the canvas, yet within its last column and row of tiles.
    const points = [
      [245, 20],
      [245, 180],
      [20, 180],
    ];
    expect(paint(engine, CANVAS, points, { base, ...brush }).root).toBe(base.root);
  },
);
