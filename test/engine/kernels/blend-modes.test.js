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

const BLENDS = {
  normal: (_below, above) => above,
  multiply: each((b, s) => b * s),
  screen: each(screen),
  overlay: each((b, s) => hardLight(s, b)),
  darken: each(Math.min),
  lighten: each(Math.max),
  'color-dodge': each((b, s) => (b === 0 ? 0 : Math.min(1, b / (1 - s)))),
  'color-burn': each((b, s) => (b === 1 ? 1 : 1 - Math.min(1, (1 - b) / s))),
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
function composite(mode, below, above, { opacity = 1, mask, area } = {}) {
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
  expect(Object.keys(PAINT_MODES).sort()).toEqual(Object.keys({ ...BLENDS, ...OPERATORS }).sort());
  expect([...BLEND_MODES].sort()).toEqual(Object.keys(BLENDS).sort());
});

describe.each(Object.keys(PAINT_MODES))('%s', (mode) => {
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

  test.each(BLEND_MODES)('%s copies onto nothing exactly, and keeps opaque pixels opaque', (mode) => {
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
  });

  test.each([
    ...['multiply', 'darken', 'color-burn'].map((mode) => [mode, WHITE]),
    ...['screen', 'lighten', 'color-dodge', 'difference', 'exclusion', 'lighter'].map((mode) => [
      mode,
      BLACK,
    ]),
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
