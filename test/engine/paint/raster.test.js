import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { colorToAlpha, mapped, transferred, withHue } from '@/engine/paint/filters/adjustments';
import {
  outlined,
  pixelated,
  shadowed,
  sharpened,
  throughFunction,
  withNoise,
} from '@/engine/paint/filters/effects';
import { motionBlurred } from '@/engine/paint/filters/motion-blur';
import { gaussianBlurred } from '@/engine/paint/raster/blur';
import { rectangle } from '@/engine/paint/raster/compose';
import { dilated } from '@/engine/paint/raster/dilate';
import { chained, inverted, ontoQuad, projected, shift, stretch } from '@/engine/paint/raster/homography';
import { reducedTo, standInFor } from '@/engine/paint/raster/levels';
import { resized } from '@/engine/paint/raster/resize';
import { contentBounds } from '@/engine/paint/raster/survey';
import { shifted, transformed } from '@/engine/paint/raster/transform';
import { shrunkSelection } from '@/engine/paint/selection';
import { selectionEdges } from '@/engine/paint/selection-edges';
import { hsl, rgb } from 'culori';
import { between } from '../support.js';
import { engine, errorOver, imageFrom, made, noiseImage, pixelAt } from './raster-support.js';

const BOX = { x: 0, y: 0, width: 100, height: 75 };
const AROUND = { x: -70, y: -70, width: 300, height: 260 };
const NOISE = noiseImage(BOX, 1);
const YELLOW = { r: 1, g: 0.8, b: 0, a: 1 };
const SQUARE = made((bench) => rectangle(bench, { x: 40, y: 30, width: 45, height: 45 }, YELLOW));
const LEVEL = 1 / 255;
const clamp = (value, least, most) => Math.min(most, Math.max(least, value));
const sinc = (t) => (t === 0 ? 1 : Math.sin(Math.PI * t) / (Math.PI * t));

const WEIGHTS = {
  bilinear: (d, step) => Math.max(0, 1 - d / Math.max(1, step)),
  bicubic: (d, step, t = d / Math.max(1, step)) =>
    t < 1 ? 1.5 * t ** 3 - 2.5 * t ** 2 + 1 : t < 2 ? -0.5 * t ** 3 + 2.5 * t ** 2 - 4 * t + 2 : 0,
  lanczos: (d, step, t = d / Math.max(1, step)) => (t < 3 ? sinc(t) * sinc(t / 3) : 0),
  area: (d, step) => Math.max(0, Math.min(d + 0.5, step / 2) - Math.max(d - 0.5, -step / 2)),
};

function taps(filter, center, step) {
  const reach = Math.ceil(3 * Math.max(1, step)) + 1;
  const all = Array.from({ length: 2 * reach + 1 }, (_, index) => Math.floor(center) - reach + index).map(
    (at) => [at, WEIGHTS[filter](Math.abs(at + 0.5 - center), step)],
  );
  const total = all.reduce((sum, [, weight]) => sum + weight, 0);
  return all.filter(([, weight]) => weight !== 0).map(([at, weight]) => [at, weight / total]);
}

function sum(weighed) {
  const total = [0, 1, 2, 3].map((plane) =>
    weighed.reduce((all, [pixel, weight]) => all + pixel[plane] * weight, 0),
  );
  return total.map((value) => clamp(value, 0, Math.max(0, total[3])) / Math.max(1, total[3]));
}

describe('transforms', () => {
  test('moves, flips and quarter turns lose nothing, also off the canvas', () => {
    const sign = fc.constantFrom(1, -1);
    const place = fc.oneof(fc.integer({ min: -70, max: 130 }), fc.constantFrom(0, 64, -64));
    fc.assert(
      fc.property(fc.boolean(), sign, sign, place, place, (swaps, a, b, x, y) => {
        const map = swaps ? [0, a, x, b, 0, y, 0, 0, 1] : [a, 0, x, 0, b, y, 0, 0, 1];
        const result = made((bench) => transformed(bench, NOISE, map, 'lanczos'));
        const back = inverted(map);
        const source = (column, row) =>
          Object.values(projected(back, { x: column + 0.5, y: row + 0.5 })).map(Math.floor);
        expect(errorOver(result, AROUND, (...at) => pixelAt(NOISE, ...source(...at)), 3)).toBe(0);
      }),
      { numRuns: 25 },
    );
  });

  test.each(Object.keys(WEIGHTS))('a projective map with %s matches its reference', (filter) => {
    const nudge = fc.record({ x: between(-15, 15), y: between(-15, 15) });
    fc.assert(
      fc.property(fc.array(nudge, { minLength: 4, maxLength: 4 }), between(0.7, 1.6), (nudges, scale) => {
        const corners = [
          [0, 0],
          [100, 0],
          [100, 75],
          [0, 75],
        ].map(([x, y], index) => ({ x: x + nudges[index].x + 0.3, y: y + nudges[index].y }));
        const map = chained(stretch(scale), ontoQuad(BOX, corners));
        const back = inverted(map);
        const expected = (column, row) => {
          const at = (dx, dy) => projected(back, { x: column + 0.5 + dx, y: row + 0.5 + dy });
          const steps = ['x', 'y'].map((axis) =>
            Math.min(
              4,
              1e4 * Math.hypot(at(1e-4, 0)[axis] - at(0, 0)[axis], at(0, 1e-4)[axis] - at(0, 0)[axis]),
            ),
          );
          return sum(
            taps(filter, at(0, 0).y, steps[1]).flatMap(([y, down]) =>
              taps(filter, at(0, 0).x, steps[0]).map(([x, across]) => [pixelAt(NOISE, x, y), down * across]),
            ),
          );
        };
        expect(
          errorOver(
            made((bench) => transformed(bench, NOISE, map, filter)),
            { x: -20, y: -20, width: 170, height: 140 },
            expected,
            7,
          ),
        ).toBeLessThan(LEVEL);
      }),
      { numRuns: 5 },
    );
  });

  test.each(Object.keys(WEIGHTS))('resizing with %s matches its reference', (filter) => {
    fc.assert(
      fc.property(fc.integer({ min: 9, max: 260 }), fc.integer({ min: 9, max: 200 }), (width, height) => {
        const scale = { x: width / 100, y: height / 75 };
        const column = (x, row) =>
          sum(
            taps(filter, (row + 0.5) / scale.y, 1 / scale.y).map(([y, weight]) => [
              pixelAt(NOISE, clamp(x, 0, 99), clamp(y, 0, 74)),
              weight,
            ]),
          );
        const expected = (x, y) =>
          sum(taps(filter, (x + 0.5) / scale.x, 1 / scale.x).map(([at, weight]) => [column(at, y), weight]));
        const result = made((bench) => resized(bench, NOISE, BOX, scale, filter));
        expect(errorOver(result, { width, height }, expected, 9)).toBeLessThan(LEVEL);
        expect(contentBounds(engine.store, result)).toEqual({ x: 0, y: 0, width, height });
      }),
      { numRuns: 5 },
    );
  });

  test('shrinking fine stripes gives gray, and nearest makes blocks', () => {
    const wide = { x: 0, y: 0, width: 700, height: 200 };
    const stripes = imageFrom(wide, (x) => [0, 0, 0, (x % 2) * 255]);
    for (const scale of [0.3, 0.11, 0.012]) {
      const results = [
        made((bench) => resized(bench, stripes, wide, { x: scale, y: 1 }, 'bicubic')),
        made((bench) => transformed(bench, stripes, stretch(scale, 1), 'bicubic')),
      ];
      for (const result of results)
        expect(errorOver(result, { x: 3, y: 100, width: 2, height: 1 }, () => [0, 0, 0, 0.5])).toBeLessThan(
          0.02,
        );
    }
    const blocks = made((bench) => resized(bench, NOISE, BOX, { x: 3, y: 3 }, 'nearest'));
    expect(
      errorOver(
        blocks,
        { width: 300, height: 225 },
        (x, y) => pixelAt(NOISE, Math.floor(x / 3), Math.floor(y / 3)),
        2,
      ),
    ).toBe(0);
  });

  test('a stand-in looks like its image in a zoomed-out view, and outlives a collection', () => {
    const image = made((bench) => shifted(bench, NOISE, { x: 200, y: 90 }));
    const standIn = standInFor(
      made((bench) => reducedTo(bench, image, 1, { x: 0, y: 0, width: 256, height: 256 })),
      1,
    );
    const unpin = engine.addRoot({
      markTiles: (marker) => [image, standIn, NOISE, SQUARE].forEach(({ root }) => marker.keep(root)),
    });
    engine.dropCaches();
    const bytes = (from, level) => [
      ...engine.store.tiers.packedBytes(engine.pyramid.reduce(from.node(level, 2 - level, 0))),
    ];
    for (const level of [1, 2]) expect(bytes(standIn, level)).toEqual(bytes(image, level));
    unpin();
  });
});

describe('filters', () => {
  test.each([1.5, 4, 30])(
    'a blur of %d has that deviation, keeps all paint, and ignores tile borders',
    (sigma) => {
      const line = imageFrom(BOX, (x) => [0, 0, 0, x === 63 ? 255 : 0]);
      const result = made((bench) =>
        gaussianBlurred(bench, line, { x: -100, y: 0, width: 330, height: 75 }, sigma),
      );
      const row = Array.from({ length: 321 }, (_, at) => pixelAt(result, at - 97, 70)[3]);
      expect(row.reduce((total, value) => total + value)).toBeCloseTo(1, 2);
      expect(
        Math.sqrt(row.reduce((total, value, at) => total + value * (at - 160) ** 2, 0)) / sigma,
      ).toBeCloseTo(1, 1);
      expect(row).toEqual(row.toReversed());
      const moved = made((bench) => shifted(bench, NOISE, { x: 29, y: 41 }));
      const [here, there] = [
        [NOISE, BOX],
        [moved, { ...BOX, x: 29, y: 41 }],
      ].map(([image, area]) => made((bench) => gaussianBlurred(bench, image, area, sigma)));
      expect(errorOver(here, BOX, (x, y) => pixelAt(there, x + 29, y + 41))).toBe(0);
    },
  );

  const SOFT = {
    blur: (bench, image, area) => gaussianBlurred(bench, image, area, 5),
    'motion blur': (bench, image, area) => motionBlurred(bench, image, area, 30, 0.4),
    pixelate: (bench, image, area) => pixelated(bench, image, area, 7),
    sharpen: (bench, image, area) => sharpened(bench, image, area, 3, 2),
    lanczos: (bench, image, area) => resized(bench, image, area, { x: 1.3, y: 1.3 }, 'lanczos'),
  };

  test.each(Object.keys(SOFT))('%s keeps the color of an edge, and an opaque picture opaque', (name) => {
    const result = made((bench) => SOFT[name](bench, SQUARE, AROUND));
    expect(
      errorOver(
        result,
        AROUND,
        (x, y, alpha = pixelAt(result, x, y)[3]) => [alpha, 0.8 * alpha, 0, alpha],
        2,
      ),
    ).toBeLessThan(LEVEL / 8);
    const opaque = made((bench) =>
      SOFT[name](
        bench,
        imageFrom(BOX, (x, y) => [x, y * 3, 9, 255]),
        BOX,
      ),
    );
    expect(errorOver(opaque, BOX, (x, y) => pixelAt(opaque, x, y).with(3, 1))).toBe(0);
  });

  test('motion blur spreads a dot evenly along its length', () => {
    const result = made((bench) =>
      motionBlurred(
        bench,
        imageFrom(BOX, (x, y) => [0, 0, 0, x === 60 && y === 9 ? 255 : 0]),
        BOX,
        16,
        0,
      ),
    );
    const { width, height } = contentBounds(engine.store, result);
    expect([Math.abs(width - 16) <= 1, height, pixelAt(result, 62, 9)[3] < 0.15]).toEqual([true, 1, true]);
  });

  test('dilating matches its reference', () => {
    const specks = imageFrom(BOX, (x, y) => [0, 0, 0, (x * 7 + y * 13) % 211 === 0 ? 2 * x + 50 : 0]);
    for (const radius of [1, 4, 9]) {
      const offsets = Array.from({ length: (2 * radius + 1) ** 2 }, (_, at) => [
        (at % (2 * radius + 1)) - radius,
        Math.floor(at / (2 * radius + 1)) - radius,
      ]);
      const expected = (x, y) => [
        0,
        0,
        0,
        Math.max(
          ...offsets.map(
            ([dx, dy]) => pixelAt(specks, x + dx, y + dy)[3] * clamp(radius + 1 - Math.hypot(dx, dy), 0, 1),
          ),
        ),
      ];
      expect(
        errorOver(
          made((bench) => dilated(bench, specks, AROUND, radius)),
          { x: -9, y: -9, width: 120, height: 95 },
          expected,
          4,
        ),
      ).toBeLessThan(LEVEL / 8);
    }
  });

  test('an outline and a shadow lie under the paint, and shrinking spares the edge of the canvas', () => {
    const black = { r: 0, g: 0, b: 0, a: 1 };
    const [outline, shadow] = [
      made((bench) => outlined(bench, SQUARE, AROUND, 3, black)),
      made((bench) => shadowed(bench, SQUARE, AROUND, { x: 9, y: 0 }, 0, black)),
    ];
    expect([36, 37, 40].map((x) => pixelAt(outline, x, 50).map(Math.round))).toEqual([
      [0, 0, 0, 0],
      [0, 0, 0, 1],
      [1, 1, 0, 1],
    ]);
    expect([84, 93, 94].map((x) => pixelAt(shadow, x, 50).map(Math.round))).toEqual([
      [1, 1, 0, 1],
      [0, 0, 0, 1],
      [0, 0, 0, 0],
    ]);
    expect(
      contentBounds(
        engine.store,
        made((bench) => shrunkSelection(bench, SQUARE, BOX, 5)),
      ),
    ).toEqual({ x: 45, y: 35, width: 35, height: 40 });
  });

  /** `change` takes straight colors, and may add a factor for the alpha. */
  const adjusts = (make, change) =>
    errorOver(
      made(make),
      BOX,
      (x, y) => {
        const pixel = pixelAt(NOISE, x, y);
        const [r, g, b, kept = 1] = change(pixel.slice(0, 3).map((value) => value / (pixel[3] || 1)));
        return [r, g, b, 1].map((value) => clamp(value, 0, 1) * pixel[3] * kept);
      },
      2,
    );

  test('adjustments match their references', () => {
    const transfers = [(v) => 1 - v, (v) => v * v, (v) => 2 * v];
    expect(
      adjusts(
        (bench) => transferred(bench, NOISE, ...transfers),
        (color) => color.map((value, plane) => transfers[plane](value)),
      ),
    ).toBeLessThan(LEVEL / 8);
    const luminance = ([r, g, b]) => 0.3 * r + 0.59 * g + 0.11 * b;
    expect(
      adjusts(
        (bench) => mapped(bench, NOISE, (v) => ({ r: v, g: 0, b: 1 - v, a: v })),
        (color, v = luminance(color)) => [v, 0, 1 - v, v],
      ),
    ).toBeLessThan(LEVEL / 8);
    const turned = ([r, g, b]) => {
      const { h = 0, s, l } = hsl({ mode: 'rgb', r, g, b });
      const color = rgb({ mode: 'hsl', h: h + 100, s: s * 0.6, l });
      return [color.r, color.g, color.b].map((value) => value * 0.8 + 0.2);
    };
    expect(adjusts((bench) => withHue(bench, NOISE, 100, -0.4, 0.2), turned)).toBeLessThan(LEVEL / 8);
    const lifted = (color, alpha = 1 - Math.min(...color)) => [
      ...color.map((value) => 1 - (1 - value) / alpha),
      alpha,
    ];
    expect(
      adjusts((bench) => colorToAlpha(bench, NOISE, { r: 1, g: 1, b: 1, a: 1 }, 0, 1), lifted),
    ).toBeLessThan(LEVEL / 8);
  });

  test('noise averages out, and does not repeat from tile to tile', () => {
    const area = { x: 0, y: 0, width: 128, height: 64 };
    const noisy = made((bench) =>
      withNoise(
        bench,
        made((inner) => rectangle(inner, area, { r: 0.5, g: 0.5, b: 0.5, a: 1 })),
        area,
        0.3,
        true,
        1,
      ),
    );
    const values = Array.from({ length: 8192 }, (_, at) => pixelAt(noisy, at % 128, at >> 7)[0]);
    expect(values.reduce((total, value) => total + value) / 8192).toBeCloseTo(0.5, 2);
    expect(values.filter((value, at) => Math.abs(value - values[at ^ 64]) > 0.02).length).toBeGreaterThan(
      6000,
    );
  });

  test('a function sees its margin across tile borders', () => {
    const fromLeft = ({ data }) => data.copyWithin(8, 0);
    const result = made((bench) => throughFunction(bench, NOISE, BOX, 2, fromLeft));
    expect(errorOver(result, BOX, (x, y) => pixelAt(NOISE, Math.max(0, x - 2), y))).toBe(0);
  });
});

test('the edges of a selection add up to its outline, also on tile borders', () => {
  for (const rect of [
    { x: 0, y: 64, width: 128, height: 64 },
    { x: 7, y: 50, width: 99, height: 31 },
  ]) {
    let length = 0;
    selectionEdges(
      engine,
      made((bench) => rectangle(bench, rect)),
      0,
      { x: 0, y: 0, width: 2, height: 2 },
      (x, y, width, height) => (length += width + height),
    );
    expect(length).toBe(2 * (rect.width + rect.height));
  }
});

test('a move past the edge of the world is refused', () => {
  expect(() => made((bench) => transformed(bench, NOISE, shift(2e5, 0), 'nearest'))).toThrow(
    'too far outside',
  );
});
