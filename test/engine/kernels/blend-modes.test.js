import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BLEND_MODES, PAINT_MODES } from '@/engine/pixels/blend-modes';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { NO_MASK, tileArea, WorkList } from '@/engine/pixels/work-list';

const ONE = 32767;
const PIXELS = 4096;
const { store } = await PixelEngine.create();

// The plain versions follow the formulas of Compositing and Blending Level 1, on straight colors.

const each = (blend) => (below, above) => below.map((value, channel) => blend(value, above[channel]));
const screen = (b, s) => b + s - b * s;
const hardLight = (b, s) => (s <= 0.5 ? b * 2 * s : screen(b, 2 * s - 1));
const lifted = (b) => (b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b));
const luminosityOf = ([r, g, b]) => 0.3 * r + 0.59 * g + 0.11 * b;
const saturationOf = (color) => Math.max(...color) - Math.min(...color);

function withLuminosity(color, gray) {
  const moved = color.map((value) => value + gray - luminosityOf(color));
  const least = Math.min(...moved);
  const most = Math.max(...moved);
  if (least < -1e-12) return moved.map((value) => gray + ((value - gray) * gray) / (gray - least));
  if (most > 1 + 1e-12) return moved.map((value) => gray + ((value - gray) * (1 - gray)) / (most - gray));
  return moved;
}

const withSaturation = (color, saturation) =>
  color.map((value) => ((value - Math.min(...color)) * saturation) / (saturationOf(color) || 1));

const clamp = (value) => Math.min(1, Math.max(0, value));
const dodge = (b, s) => (b === 0 ? 0 : Math.min(1, b / (1 - s)));
const burn = (b, s) => (b === 1 ? 1 : 1 - Math.min(1, (1 - b) / s));
const reflect = (b, s) => (s === 1 ? 1 : Math.min(1, (b * b) / (1 - s)));

const normals = (blend) => (below, above) => {
  const sum = blend(...[below, above].map((color) => color.map((value) => 2 * value - 1)));
  const length = Math.hypot(...sum);
  return length < 0.01 ? [0.5, 0.5, 1] : sum.map((value) => (value / length + 1) / 2);
};

function reoriented([x, y, z], detail) {
  const t = [x, y, z + 1];
  const u = [-detail[0], -detail[1], detail[2]];
  const dot = t[0] * u[0] + t[1] * u[1] + t[2] * u[2];
  return t.map((value, axis) => value * dot - u[axis] * t[2]);
}

/** These turn coverage into a pattern, and have tests of their own. */
const DITHERS = ['dissolve', 'bayer-dither'];
const isSmooth = (mode) => !DITHERS.includes(mode);

const BLENDS = {
  normal: (_below, above) => above,
  multiply: each((b, s) => b * s),
  screen: each(screen),
  overlay: each((b, s) => hardLight(s, b)),
  darken: each(Math.min),
  lighten: each(Math.max),
  'color-dodge': each(dodge),
  'color-burn': each(burn),
  'linear-burn': each((b, s) => clamp(b + s - 1)),
  'linear-dodge': each((b, s) => clamp(b + s)),
  'darker-color': (below, above) => (luminosityOf(above) < luminosityOf(below) ? above : below),
  'lighter-color': (below, above) => (luminosityOf(above) > luminosityOf(below) ? above : below),
  'vivid-light': each((b, s) => (s <= 0.5 ? burn(b, 2 * s) : dodge(b, 2 * s - 1))),
  'linear-light': each((b, s) => clamp(b + 2 * s - 1)),
  'pin-light': each((b, s) => (s <= 0.5 ? Math.min(b, 2 * s) : Math.max(b, 2 * s - 1))),
  'hard-mix': each((b, s) => (b + s >= 0.998 ? 1 : 0)),
  subtract: each((b, s) => clamp(b - s)),
  divide: each((b, s) => (b === 0 ? 0 : clamp(b / s))),
  average: each((b, s) => (b + s) / 2),
  negation: each((b, s) => 1 - Math.abs(1 - b - s)),
  reflect: each(reflect),
  glow: each((b, s) => reflect(s, b)),
  phoenix: each((b, s) => Math.min(b, s) - Math.max(b, s) + 1),
  'partial-derivative': normals(([x, y, z], [u, v, w]) => [x * w + u * z, y * w + v * z, z * w]),
  whiteout: normals(([x, y, z], [u, v, w]) => [x + u, y + v, z * w]),
  'angle-corrected': normals(reoriented),
  'hard-light': each(hardLight),
  'soft-light': each((b, s) =>
    s <= 0.5 ? b - (1 - 2 * s) * b * (1 - b) : b + (2 * s - 1) * (lifted(b) - b),
  ),
  difference: each((b, s) => Math.abs(b - s)),
  exclusion: each((b, s) => b + s - 2 * b * s),
  hue: (below, above) => withLuminosity(withSaturation(above, saturationOf(below)), luminosityOf(below)),
  saturation: (below, above) =>
    withLuminosity(withSaturation(below, saturationOf(above)), luminosityOf(below)),
  color: (below, above) => withLuminosity(above, luminosityOf(below)),
  luminosity: (below, above) => withLuminosity(below, luminosityOf(above)),
};

/** The shares of source and backdrop, given their alphas. */
const OPERATORS = {
  clear: () => [0, 0],
  copy: () => [1, 0],
  destination: () => [0, 1],
  'source-over': (s) => [1, 1 - s],
  'source-in': (_s, b) => [b, 0],
  'source-out': (_s, b) => [1 - b, 0],
  'source-atop': (s, b) => [b, 1 - s],
  'destination-over': (_s, b) => [1 - b, 1],
  behind: (_s, b) => [1 - b, 1],
  'destination-in': (s) => [0, s],
  'destination-out': (s) => [0, 1 - s],
  erase: (s) => [0, 1 - s],
  'destination-atop': (s, b) => [1 - b, s],
  xor: (s, b) => [1 - b, 1 - s],
  lighter: () => [1, 1],
};

function reference(mode, below, above, opacity, coverage) {
  const straight = (pixel) => pixel.slice(0, 3).map((value) => value / (pixel[3] || 1));
  const belowAlpha = below[3] / ONE;
  const aboveAlpha = (above[3] / ONE) * opacity;
  const mixed = (BLENDS[mode] ?? BLENDS.normal)(straight(below), straight(above));
  const source = [
    ...straight(above).map((value, channel) => value + (mixed[channel] - value) * belowAlpha),
    1,
  ];
  const [added, kept] = (OPERATORS[mode] ?? OPERATORS['source-over'])(aboveAlpha, belowAlpha);
  return below.map((before, channel) => {
    const after = source[channel] * aboveAlpha * ONE * added + before * kept;
    return Math.min(ONE, before + (after - before) * coverage);
  });
}

/** Samples are pixels of four values. `above` is a tile of them, or one for a flat color. */
function composite(mode, below, above, { opacity = 1, mask, area, place } = {}) {
  return store.scratch.during(() => {
    const planes = (pixels) => {
      const address = store.scratch.allocate(PIXELS * 2 * pixels[0].length);
      pixels.forEach((pixel, index) =>
        pixel.forEach((value, plane) => (store.heap.samples[address / 2 + plane * PIXELS + index] = value)),
      );
      return address;
    };
    const target = planes(below);
    const [r, g, b, a] = above[0];
    const source = above.length === 1 ? { kind: 'flat', r, g, b, a } : planes(above);
    const work = new WorkList(store);
    work.composite(
      target,
      source,
      opacity,
      mode,
      mask ? planes(mask.map((value) => [value])) : NO_MASK,
      area,
      place,
    );
    work.endGroup();
    work.run();
    return below.map((pixel, index) =>
      pixel.map((_, plane) => store.heap.samples[target / 2 + plane * PIXELS + index]),
    );
  });
}

const sample = fc.oneof(
  fc.constantFrom(0, ONE),
  fc.noBias(fc.integer({ min: 0, max: ONE })),
  fc.integer({ min: 0, max: ONE }),
);
const pixel = fc
  .tuple(sample, sample, sample, sample)
  .map(([r, g, b, a]) => [...[r, g, b].map((value) => Math.round((value * a) / ONE)), a]);
const pixels = fc.sample(pixel, 2 * PIXELS);
const BELOW = pixels.slice(0, PIXELS);
const ABOVE = pixels.slice(PIXELS);
const MASK = fc.sample(sample, PIXELS);
const OPAQUE = BELOW.map(([r, g, b]) => [r, g, b, ONE]);

const differences = (a, b) => a.filter((pixel, index) => String(pixel) !== String(b[index]));

test('each mode has a plain version, and layers have the blend modes', () => {
  expect(Object.keys(PAINT_MODES).sort()).toEqual(
    [...Object.keys({ ...BLENDS, ...OPERATORS }), ...DITHERS].sort(),
  );
  expect([...BLEND_MODES].sort()).toEqual([...Object.keys(BLENDS), ...DITHERS, 'behind'].sort());
});

describe.each(Object.keys(PAINT_MODES).filter(isSmooth))('%s', (mode) => {
  test.each([
    ['a tile', ABOVE, {}],
    ['a faded tile through a mask', ABOVE, { opacity: 0.6, mask: MASK }],
    ['a flat color through a mask', [[21000, 3000, 12000, 25000]], { mask: MASK }],
  ])('matches the plain version for %s', (_name, above, options) => {
    const wrong = composite(mode, BELOW, above, options).filter((got, index) => {
      const coverage = (options.mask?.[index] ?? ONE) / ONE;
      const want = reference(mode, BELOW[index], above[index % above.length], options.opacity ?? 1, coverage);
      return got.some(
        (value, channel) => !(Math.abs(value - want[channel]) <= 5) || value < 0 || value > got[3],
      );
    });
    expect(wrong).toEqual([]);
  });
});

describe.each(Object.keys(PAINT_MODES))('%s', (mode) => {
  test('changes nothing outside its mask or its area', () => {
    const whole = composite(mode, BELOW, ABOVE, { mask: MASK });
    const isInside = (index) =>
      MASK[index] > 0 && index % 64 >= 8 && index % 64 < 24 && index >= 3 * 64 && index < 9 * 64;
    const part = composite(mode, BELOW, ABOVE, { mask: MASK, area: tileArea(10, 3, 20, 9) });
    expect(
      differences(
        part,
        BELOW.map((before, index) => (isInside(index) ? whole[index] : before)),
      ),
    ).toEqual([]);
  });
});

describe('at full opacity', () => {
  const BLACK = [[0, 0, 0, ONE]];
  const WHITE = [[ONE, ONE, ONE, ONE]];

  test.each(BLEND_MODES.filter(isSmooth))(
    '%s copies onto nothing exactly, and keeps opaque pixels opaque',
    (mode) => {
      expect(
        differences(
          composite(
            mode,
            BELOW.map(() => [0, 0, 0, 0]),
            ABOVE,
          ),
          ABOVE,
        ),
      ).toEqual([]);
      expect(composite(mode, OPAQUE, ABOVE).filter((pixel) => pixel[3] !== ONE)).toEqual([]);
    },
  );

  test.each([
    ...['multiply', 'darken', 'color-burn', 'linear-burn', 'darker-color', 'divide'].map((mode) => [
      mode,
      WHITE,
    ]),
    ...[
      'screen',
      'lighten',
      'color-dodge',
      'difference',
      'exclusion',
      'lighter',
      'linear-dodge',
      'lighter-color',
      'subtract',
    ].map((mode) => [mode, BLACK]),
    ...[
      'darken',
      'lighten',
      'hue',
      'saturation',
      'color',
      'luminosity',
      'copy',
      'source-in',
      'source-atop',
    ].map((mode) => [mode, OPAQUE]),
    ...['destination', 'destination-over', 'destination-in', 'destination-atop'].map((mode) => [mode, WHITE]),
  ])('%s leaves the backdrop exactly as it is under a neutral source', (mode, neutral) => {
    expect(differences(composite(mode, OPAQUE, neutral), OPAQUE)).toEqual([]);
  });
});

test('hard mix turns two 8-bit levels white exactly when they add up to 255', () => {
  const grays = (levelAt) =>
    BELOW.map((_, index) => [...Array(3).fill(Math.round((levelAt(index % 255) * ONE) / 255)), ONE]);
  const reds = (sum) =>
    new Set(
      composite(
        'hard-mix',
        grays((n) => n),
        grays((n) => sum - n),
      ).map(([r]) => r),
    );
  expect([reds(254), reds(255)]).toEqual([new Set([0]), new Set([ONE])]);
});

describe('dithering', () => {
  const NOTHING = BELOW.map(() => [0, 0, 0, 0]);
  const dots = (mode, options) =>
    composite(mode, NOTHING, [[0, 0, 0, ONE]], options).map(([, , , a]) => a / ONE);
  const share = (values) => values.reduce((sum, value) => sum + value) / values.length;

  test.each(DITHERS)('%s paints a pixel with the straight color or not at all', (mode) => {
    const wrong = composite(mode, BELOW, ABOVE, { mask: MASK }).filter((got, index) => {
      const above = ABOVE[index];
      const isPainted = got.every(
        (value, channel) => Math.abs(value - (above[channel] * ONE) / above[3]) <= 1,
      );
      const isKept = String(got) === String(BELOW[index]);
      const cover = (above[3] * MASK[index]) / ONE;
      return cover === ONE ? !isPainted : cover === 0 ? !isKept : !isPainted && !isKept;
    });
    expect(wrong).toEqual([]);
  });

  test.each(DITHERS)('%s paints the share of pixels that opacity and mask leave', (mode) => {
    const mask = MASK.map(() => (ONE + 1) / 2);
    for (const opacity of [0, 0.03, 0.3, 0.77, 1]) {
      expect(Math.abs(share(dots(mode, { opacity, mask })) - opacity / 2)).toBeLessThan(1 / 128);
    }
  });

  test('Bayer dither follows the recursive matrix in every tile', () => {
    const rank = (x, y, size) =>
      size === 1
        ? 0
        : 4 * rank(x % (size / 2), y % (size / 2), size / 2) +
          [0, 2, 3, 1][(x >= size / 2) + 2 * (y >= size / 2)];
    for (let level = 0; level <= 64; level += 7) {
      const want = NOTHING.map((_, index) => Number(rank(index % 8, (index >> 6) % 8, 8) < level));
      expect(dots('bayer-dither', { opacity: level / 64, place: { x: level, y: -3 } })).toEqual(want);
    }
  });

  test('dissolve is the same each time, and unrelated between tiles, blocks and neighbors', () => {
    const at = (x, y) => dots('dissolve', { opacity: 0.5, place: { x, y } });
    const first = at(2, 5);
    expect(at(2, 5)).toEqual(first);
    const shifted = [1, 2, 4, 8, 64, 128, 256, 512].map((by) => [...first.slice(by), ...first.slice(0, by)]);
    for (const other of [at(3, 5), at(2, 6), at(5, 2), at(-2, -5), ...shifted]) {
      expect(Math.abs(share(first.map((dot, index) => Number(dot === other[index]))) - 0.5)).toBeLessThan(
        0.06,
      );
    }
  });
});
