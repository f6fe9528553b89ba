import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sampledScene } from '@/engine/document/sampling';
import { imageNode } from '@/engine/document/scene';
import { filled, regionAt } from '@/engine/paint/fill/fill';
import { rectangle } from '@/engine/paint/raster/compose';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { paint, randomFrom } from '../support.js';
import { engine, imageFrom, made, pixelAt } from './raster-support.js';

const CANVAS = { width: 203, height: 141 };
const RED = { r: 1, g: 0, b: 0, a: 1 };
const [WALL, FLOOR] = [
  [0, 0, 0, 255],
  [0, 0, 0, 0],
];

const regionIn = (image, x, y, options, canvas = CANVAS) =>
  made((bench) =>
    regionAt(
      bench,
      sampledScene(engine, [imageNode('lines', image)]),
      canvas,
      { x, y },
      { tolerance: 0.1, contiguous: true, gap: 0, ...options },
    ),
  );
const fill = (image, region, at, options) =>
  made((bench) => filled(bench, image, region, at, { color: RED, grow: 0, behind: false, ...options }));

function plainFlood(isOpen, x, y) {
  const seen = new Set();
  for (const waiting = [[x, y]]; waiting.length > 0;) {
    const [column, row] = waiting.pop();
    if (
      column < 0 ||
      row < 0 ||
      column >= CANVAS.width ||
      row >= CANVAS.height ||
      !isOpen(column, row) ||
      seen.has(row * 1000 + column)
    )
      continue;
    seen.add(row * 1000 + column);
    waiting.push([column - 1, row], [column + 1, row], [column, row - 1], [column, row + 1]);
  }
  return seen;
}

test('a fill reaches what a plain flood reaches, and grows by a disk', () => {
  fc.assert(
    fc.property(
      fc.nat(),
      fc.constantFrom(1, 3, 40, 64),
      fc.nat(202),
      fc.nat(140),
      fc.nat(5),
      (seed, grain, x, y, grow) => {
        const walls = Array.from({ length: 203 * 141 }, randomFrom(seed));
        const isWall = (column, row) =>
          walls[Math.floor(row / grain) * 203 + Math.floor(column / grain)] < 0.36;
        const reached = plainFlood((column, row) => isWall(column, row) === isWall(x, y), x, y);
        const result = fill(
          TiledImage.EMPTY,
          regionIn(
            imageFrom(CANVAS, (...at) => (isWall(...at) ? WALL : FLOOR)),
            x,
            y,
          ),
          { x, y },
          { grow },
        );
        const expected = new Uint8Array(260 * 200);
        for (const key of reached) {
          for (let dy = -grow; dy <= grow; dy++) {
            for (let dx = -grow; dx <= grow; dx++) {
              const [column, row] = [(key % 1000) + dx, Math.floor(key / 1000) + dy];
              if (Math.hypot(dx, dy) <= grow + 0.4 && column >= 0 && column < 203 && row < 141)
                expected[row * 260 + column] = 1;
            }
          }
        }
        expect(
          expected.findIndex((value, at) => value !== pixelAt(result, at % 260, Math.floor(at / 260))[3]),
        ).toBe(-1);
      },
    ),
    { numRuns: 15 },
  );
});

test.each([1, 2, 7, 16, 32])(
  'an opening of %d px is closed by that gap, and not by a much smaller one',
  (gap) => {
    const room = imageFrom(CANVAS, (x, y) =>
      x >= 100 && x < 102 && (y < 50 || y >= 50 + gap) ? WALL : FLOOR,
    );
    const closed = regionIn(room, 98, 10, { gap });
    expect([
      closed.has(0, 0),
      closed.has(99, 140),
      closed.has(95, 50),
      closed.has(106, 50 + (gap >> 1)),
      closed.has(150, 70),
    ]).toEqual([true, true, true, false, false]);
    expect(regionIn(room, 20, 20, { gap: Math.max(0, gap - 4) }).has(150, 70)).toBe(true);
  },
);

test('with gaps closed, a fill still reaches the tip of a sharp corner, and a small room', () => {
  const wedge = imageFrom(CANVAS, (x, y) => (Math.abs(y - 70) <= (200 - x) / 5 ? FLOOR : WALL));
  expect(regionIn(wedge, 20, 70, { gap: 24 }).has(199, 70)).toBe(true);
  const closet = imageFrom(CANVAS, (x, y) => (x > 10 && x < 14 && y > 10 && y < 14 ? FLOOR : WALL));
  expect(regionIn(closet, 12, 12, { gap: 24 }).has(11, 13)).toBe(true);
});

test.each([
  ['clear', TiledImage.EMPTY],
  ['white', made((bench) => rectangle(bench, { x: 0, y: 0, ...CANVAS }, { r: 1, g: 1, b: 1, a: 1 }))],
])('on the %s layer of the lines themselves, a grown fill leaves no halo and spares the line', (_, base) => {
  const lines = paint(
    engine,
    CANVAS,
    [
      [100.3, -20],
      [100.3, 200],
    ],
    { base, size: 7, hardness: 0.6 },
  );
  const result = fill(lines, regionIn(lines, 20, 20), { x: 20, y: 20 }, { grow: 3 });
  for (let x = 90; x <= 100; x++) {
    const [red, green, , alpha] = pixelAt(result, x, 70);
    expect(Math.max(green, 1 - alpha)).toBeLessThan(0.01);
    const [old, , , oldAlpha] = pixelAt(lines, x, 70);
    if (x > 97) expect(red).toBeCloseTo(old + 1 - oldAlpha, 2);
  }
});

test('everywhere, a fill takes all that is alike', () => {
  const stripes = imageFrom(CANVAS, (x) => (x % 20 < 3 ? WALL : FLOOR));
  const region = regionIn(stripes, 10, 10, { contiguous: false });
  expect([region.has(190, 140), region.has(181, 140), region.has(203, 5)]).toEqual([true, false, false]);
});

test('filling the largest empty canvas takes no tile', () => {
  engine.compact();
  const result = fill(
    TiledImage.EMPTY,
    regionIn(TiledImage.EMPTY, 5, 5, {}, { width: 32_768, height: 32_768 }),
    { x: 5, y: 5 },
  );
  expect([pixelAt(result, 32_767, 32_767), pixelAt(result, 32_768, 0), engine.stats().usedBytes]).toEqual([
    [1, 0, 0, 1],
    [0, 0, 0, 0],
    0,
  ]);
});
