import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PRESETS } from '@/engine/paint/presets';
import { responseOf, STRAIGHT } from '@/engine/paint/response';
import { filledImage } from '@/engine/pixels/filled-image';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { between, blockOf, largestDifference, paint } from '../support.js';

const engine = await PixelEngine.create();
const CANVAS = { width: 150, height: 100 };
const RED = { r: 1, g: 0, b: 0, a: 1 };
const range = (length) => Array.from({ length }, (_, index) => index);
const brushOf = (id) => PRESETS.find((preset) => preset.id === id).brush;
const redHalf = (alpha = 1) => filledImage(engine.store, { width: 75, height: 100 }, { ...RED, a: alpha });
const ACROSS = range(14).map((step) => [10 + step * 10, 50]);
const WAVE = range(20).map((step) => [
  10 + step * 7,
  50 + 30 * Math.sin(step / 3),
  0.3 + step / 30,
  { time: step * 8, tilt: { x: step / 30, y: 0.2 } },
]);

function painted(points, settings) {
  const block = blockOf(engine, paint(engine, CANVAS, points, settings), CANVAS);
  const at = (x, y) => [...block.data.subarray((y * 150 + x) * 4, (y * 150 + x + 1) * 4)];
  const alphas = block.data.filter((_, index) => index % 4 === 3);
  return { block, at, alphas, thickness: (x) => range(100).reduce((sum, y) => sum + at(x, y)[3] / 255, 0) };
}

describe('presets', () => {
  test.each(PRESETS)('$name replays exactly, however its samples arrive, and leaks nothing', ({ brush }) => {
    const [a, b] = [1, 7].map((batch) => painted(WAVE, { ...brush, batch, base: redHalf() }).block.crc32());
    expect(a).toBe(b);
    engine.compact();
    expect(engine.stats()).toEqual({ usedBytes: 0, reservedBytes: 72 * 32768 });
  });

  test('each changes the picture in its own way', () => {
    const pictures = PRESETS.map(({ brush }) => painted(WAVE, { ...brush, base: redHalf() }).block.crc32());
    expect(new Set([...pictures, blockOf(engine, redHalf(), CANVAS).crc32()]).size).toBe(PRESETS.length + 1);
  });

  test.each(PRESETS.filter(({ brush }) => brush.alphaMode === 'normal' && brush.pickup < 1))(
    'a tap of $name leaves a mark',
    ({ brush }) => {
      expect(Math.max(...painted([[70, 50, 0.6]], brush).alphas)).toBeGreaterThan(10);
    },
  );
});

test('another seed scatters differently', () => {
  const [a, b] = [1, 2].map((seed) =>
    painted(WAVE, { ...brushOf('spray'), options: { seed } }).block.crc32(),
  );
  expect(a).not.toBe(b);
});

test('a curve goes through its points and never overshoots them', () => {
  const curves = fc
    .array(between(0, 1), { minLength: 2, maxLength: 8 })
    .map((ys) => ys.map((y, index) => [(index / (ys.length - 1)) ** 2, y]));
  fc.assert(
    fc.property(curves, between(0, 1), (curve, x) => {
      const respond = responseOf(curve);
      for (const [input, output] of curve) expect(respond(input)).toBeCloseTo(output, 9);
      const after = Math.max(
        1,
        curve.findIndex(([input]) => input >= x),
      );
      const ends = [curve[after - 1][1], curve[after][1]];
      expect(respond(x)).toBeGreaterThanOrEqual(Math.min(...ends) - 1e-9);
      expect(respond(x)).toBeLessThanOrEqual(Math.max(...ends) + 1e-9);
    }),
  );
});

test.each([
  ['tilt', () => ({ tilt: { x: 0.3, y: 0.4 } })],
  ['tiltDirection', () => ({ tilt: { x: -1, y: 0 } })],
  ['speed', (step) => ({ time: step / 1.5 })],
])('%s drives the size', (input, more) => {
  const points = range(400).map((step) => [step - 270, 50, 1, more(step)]);
  expect(
    painted(points, { drivers: [{ input, setting: 'size', curve: STRAIGHT }] }).thickness(90),
  ).toBeCloseTo(10, 0);
});

test('a flat tip that follows the path is as wide whichever way it goes', () => {
  const settings = {
    size: 30,
    roundness: 0.2,
    angle: 90,
    drivers: [{ input: 'direction', setting: 'angle', curve: STRAIGHT }],
  };
  expect(painted(ACROSS, settings).thickness(70)).toBeCloseTo(30, 0);
  const down = painted(
    [
      [70, 10],
      [70, 90],
    ],
    settings,
  );
  expect([down.at(57, 50)[3], down.at(53, 50)[3]]).toEqual([255, 0]);
});

test('a wash stops at its opacity, and a build-up does not', () => {
  const thrice = [...ACROSS, ...ACROSS.toReversed(), ...ACROSS];
  expect([false, true].map((buildsUp) => painted(thrice, { opacity: 0.4, buildsUp }).at(70, 50)[3])).toEqual([
    102, 255,
  ]);
});

test('both ends taper, and a dot does not', () => {
  const line = painted(ACROSS, { taperIn: 2, taperOut: 2 });
  expect(line.thickness(75)).toBeCloseTo(20, 0);
  expect(Math.max(line.thickness(12), line.thickness(137))).toBeLessThan(4);
  expect(painted([[70, 50]], { taperIn: 2, taperOut: 2 }).thickness(70)).toBeCloseTo(20, 0);
});

test('a resting airbrush goes on painting', () => {
  const after = (ticks) =>
    painted(
      range(ticks).map((tick) => [70, 50, 1, { time: tick * 33 }]),
      brushOf('airbrush'),
    ).at(70, 50)[3];
  expect(after(30)).toBeGreaterThan(4 * after(1));
});

test('hue jitter changes the color from dab to dab, and not the coverage', () => {
  const [plain, varied] = [0, 1].map((hueJitter) => painted(ACROSS, { color: RED, hueJitter }));
  expect(new Set(range(100).map((x) => varied.at(20 + x, 50).join())).size).toBeGreaterThan(20);
  expect(varied.alphas).toEqual(plain.alphas);
});

test('a pixel line has whole pixels, and one in each column of a shallow slope', () => {
  const staircase = range(60).map((step) => [10.2 + step * 0.9, 20.2 + step * 0.4]);
  const line = painted(staircase, brushOf('pixel'));
  expect(new Set(line.alphas)).toEqual(new Set([0, 255]));
  expect(range(50).map((x) => line.thickness(11 + x))).toEqual(range(50).map(() => 1));
});

test('a pulled string leaves the brush its length behind the pen', () => {
  const line = painted(ACROSS, { size: 2, stabilizerMode: 'string', stabilizer: 0.25 });
  expect([line.at(99, 50)[3], line.at(103, 50)[3]]).toEqual([255, 0]);
});

describe('wet brushes', () => {
  test('smudging carries paint along, and fades', () => {
    const { at } = painted(ACROSS, { ...brushOf('smudge'), size: 30, base: redHalf() });
    expect(at(85, 50).slice(0, 3)).toEqual([255, 0, 0]);
    expect(at(85, 50)[3]).toBeGreaterThan(2 * at(130, 50)[3]);
    expect(at(85, 10)[3]).toBe(0);
  });

  test.each(['smudge', 'blur'])('%s drags nothing in from beyond the canvas', (id) => {
    const base = filledImage(engine.store, CANVAS, RED);
    const { block } = painted(
      [
        [-30, -20],
        [180, 120],
        [149, 0],
        [0, 99],
      ],
      { ...brushOf(id), base },
    );
    expect(block.crc32()).toBe(blockOf(engine, base, CANVAS).crc32());
  });

  test('blurring spreads an edge to both sides', () => {
    const { at } = painted(
      [
        [75, 0],
        [75, 100],
      ],
      { ...brushOf('blur'), base: redHalf() },
    );
    expect(at(71, 50)[3]).toBeLessThan(230);
    expect(at(78, 50)[3]).toBeGreaterThan(25);
  });
});

test.each(['round', 'oil'])(
  'with its alpha locked, a layer takes the color of %s and keeps its alpha',
  (id) => {
    const { at, alphas } = painted(ACROSS, {
      ...brushOf(id),
      size: 30,
      base: redHalf(0.4),
      options: { keepsAlpha: true },
    });
    expect(alphas).toEqual(painted([], { base: redHalf(0.4) }).alphas);
    expect(at(40, 50)[0]).toBeLessThan(60);
  },
);

test.each(['round', 'calligraphy', 'dry-bristle'])(
  'mirror symmetry gives an exact mirror image with %s',
  (id) => {
    const symmetry = { center: { x: 75, y: 50 }, turns: 1, mirrorAngle: Math.PI / 2 };
    const { alphas } = painted(WAVE.slice(0, 5), { ...brushOf(id), grain: 0, options: { symmetry } });
    expect(Math.max(...alphas)).toBeGreaterThan(100);
    expect(
      largestDifference(
        alphas,
        alphas.map((_, at) => alphas[at + 149 - 2 * (at % 150)]),
      ),
    ).toBeLessThanOrEqual(1);
  },
);

test.each(['round', 'watercolor', 'oil'])(
  'on a wrapping canvas, %s paints the same from any repeat of it',
  (id) => {
    const from = (x, y) =>
      painted(
        WAVE.map(([px, py, ...rest]) => [px + x + 80, py + y + 40, ...rest]),
        { ...brushOf(id), options: { wraps: true } },
      );
    expect(from(0, 0).alphas.filter((alpha, at) => alpha > 0 && at % 150 < 40).length).toBeGreaterThan(100);
    expect(largestDifference(from(0, 0).alphas, from(-300, 100).alphas)).toBeLessThanOrEqual(2);
  },
);
