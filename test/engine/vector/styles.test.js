import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inverse, mapPoint, product, rotation, scaling, translation } from '@/engine/vector/matrix';
import { alphaAt, bytesAt, draw, largestDifference, mapPixels, ONE, samplesAt, sum } from './support';

const WINDOW = { x: 40, y: 50, width: 48, height: 24 };
const pixelsOf = (image, rect = WINDOW) => mapPixels((x, y) => samplesAt(image, x, y), rect);
const real = (least, most) =>
  fc.noBias(fc.integer({ min: least * 100, max: most * 100 })).map((value) => value / 100);
const point = fc.record({ x: real(30, 100), y: real(40, 90) });
const color = fc.record({
  r: real(0, 1),
  g: real(0, 1),
  b: real(0, 1),
  a: fc.oneof(fc.constant(1), real(0, 1)),
});
const extend = fc.constantFrom('pad', 'repeat', 'reflect');
const matrix = fc
  .tuple(real(-3, 3), real(0.5, 3), real(0.5, 3), point)
  .map(([angle, x, y, at]) => product(translation(at.x, at.y), product(rotation(angle), scaling(x, y))));
const stopsOf = (...colors) => colors.map((color, index) => ({ offset: index / (colors.length - 1), color }));
const across = (width, stops, rest) => ({
  kind: 'linear',
  from: { x: 0, y: 0 },
  to: { x: width, y: 0 },
  stops,
  ...rest,
});
const modulo = (value, period) => ((value % period) + period) % period;

describe('gradients', () => {
  const POSITIONS = {
    linear: ({ from, to }, x, y) =>
      ((x - from.x) * (to.x - from.x) + (y - from.y) * (to.y - from.y)) /
      ((to.x - from.x) ** 2 + (to.y - from.y) ** 2),
    conic: ({ center, angle, sweep }, x, y) =>
      modulo(Math.atan2(y - center.y, x - center.x) - angle, 2 * Math.PI) / sweep,
    /** Searches for the circle, between the focus and the outer one, that passes through the point. */
    radial({ center, focus, radius }, x, y) {
      let t = 0;
      for (let step = 256; step > 1e-7; step /= 2) {
        const next = t + step;
        if (
          Math.hypot(x - focus.x - (center.x - focus.x) * next, y - focus.y - (center.y - focus.y) * next) >
          radius * next
        )
          t = next;
      }
      return t;
    },
  };

  function colorAt({ stops, extend }, position) {
    const t = { pad: position, repeat: modulo(position, 1), reflect: 1 - Math.abs(modulo(position, 2) - 1) }[
      extend
    ];
    const sorted = stops.toSorted((a, b) => a.offset - b.offset);
    const before = sorted.findLast(({ offset }) => offset <= t) ?? sorted[0];
    const after = sorted.find(({ offset }) => offset > t) ?? before;
    const share = after === before ? 0 : (t - before.offset) / (after.offset - before.offset);
    const [from, to] = [before, after].map(({ color: { r, g, b, a } }) => [r * a, g * a, b * a, a]);
    return from.map((value, channel) => (value + (to[channel] - value) * share) * ONE);
  }

  const near = fc.record({ x: real(-10, 10), y: real(-10, 10) });
  const stops = fc.array(fc.record({ offset: fc.oneof(real(0, 1), fc.constantFrom(0, 0.5, 1)), color }), {
    minLength: 1,
    maxLength: 6,
  });
  const common = { stops, extend, transform: matrix, dither: fc.constant(false) };

  test.each([
    ['linear', { from: near, to: fc.record({ x: real(15, 40), y: real(-40, 40) }) }],
    ['radial', { center: near, focus: near, radius: real(32, 60) }],
    ['conic', { center: near, angle: real(-7, 7), sweep: real(1, 7) }],
  ])('%s ones match a plain version', (kind, geometry) => {
    const property = fc.property(
      fc.record({ kind: fc.constant(kind), ...common, ...geometry }),
      (gradient) => {
        const image = draw((context) => context.fillAll(gradient));
        const isRight = (column, row) => {
          const { x, y } = mapPoint(inverse(gradient.transform), { x: column + 0.5, y: row + 0.5 });
          // A pixel on a hard edge may fall to either side of it.
          const bounds = [
            [-1, 0],
            [1, 0],
            [0, -1],
            [0, 1],
            [0, 0],
          ].map(([dx, dy]) => colorAt(gradient, POSITIONS[kind](gradient, x + dx / 2000, y + dy / 2000)));
          return samplesAt(image, column, row).every(
            (value, channel) =>
              bounds.some((bound) => value >= bound[channel] - 5) &&
              bounds.some((bound) => value <= bound[channel] + 5),
          );
        };
        expect(mapPixels(isRight, WINDOW).indexOf(false)).toBe(-1);
      },
    );
    fc.assert(property, { numRuns: 20 });
  });

  test('fade to transparent without turning gray', () => {
    const image = draw((context) => context.fillAll(across(200, stopsOf('#ff8000', 'transparent'))));
    for (const x of [20, 100, 180]) expect(bytesAt(image, x, 5).slice(0, 3)).toEqual([255, 128, 0]);
  });

  test.each([
    ['color', stopsOf('#404040', '#424242'), 0],
    ['alpha', stopsOf('#ffffff40', '#ffffff42'), 3],
  ])('dither their %s, so that 8-bit averages follow the ramp', (_name, stops, channel) => {
    const worstStep = (dither) => {
      const image = draw((context) => context.fillAll(across(200, stops, { dither })));
      const mean = (x) =>
        sum(mapPixels((column, row) => bytesAt(image, column, row)[channel], { x, width: 8, height: 8 })) /
        64;
      return Math.max(
        ...mapPixels((block) => Math.abs(mean(8 * block) - 64 - (8 * block + 4) / 100), {
          width: 25,
          height: 1,
        }),
      );
    };
    expect(worstStep(true)).toBeLessThan(0.1);
    expect(worstStep(false)).toBeGreaterThan(0.4);
  });

  test('do not dither an 8-bit color into another', () => {
    for (const level of [0, 1, 127, 128, 254, 255]) {
      const gray = `rgb(${level} ${level} ${level})`;
      const image = draw((context) => context.fillAll(across(200, stopsOf(gray, gray))));
      expect(new Set(mapPixels((x, y) => String(bytesAt(image, x, y)), WINDOW))).toEqual(
        new Set([`${level},${level},${level},255`]),
      );
    }
  });

  test('without extent are their last color', () => {
    expect(
      bytesAt(
        draw((context) => context.fillAll(across(0, stopsOf('red', 'blue')))),
        9,
        9,
      ),
    ).toEqual([0, 0, 255, 255]);
  });
});

describe('pictures', () => {
  const image = draw((context) => {
    context.fillRect(0, 0, 64, 150, {
      kind: 'conic',
      center: { x: 60, y: 60 },
      stops: stopsOf('red', '#00ff0040', 'blue'),
    });
    context.fillRect(64, 64, 64, 64, 'gold');
  });
  const area = { x: 57, y: 59, width: 11, height: 8 };
  const picture = { image, area };

  function texel(column, row, mode) {
    const within = (index, length) =>
      ({
        pad: Math.max(0, Math.min(length - 1, index)),
        repeat: modulo(index, length),
        reflect: length - 0.5 - Math.abs(modulo(index, 2 * length) + 0.5 - length),
      })[mode];
    return samplesAt(image, area.x + within(column, area.width), area.y + within(row, area.height));
  }

  const FILTERS = {
    nearest: (x, y, mode) => texel(Math.floor(x), Math.floor(y), mode),
    bilinear(x, y, mode) {
      const neighbors = { x: Math.floor(x - 0.5), y: Math.floor(y - 0.5), width: 2, height: 2 };
      const weighted = mapPixels(
        (column, row) =>
          texel(column, row, mode).map(
            (value) => value * (1 - Math.abs(x - 0.5 - column)) * (1 - Math.abs(y - 0.5 - row)),
          ),
        neighbors,
      );
      return [0, 1, 2, 3].map((channel) => sum(weighted.map((pixel) => pixel[channel])));
    },
  };

  test.each(['nearest', 'bilinear'])('as %s patterns match a plain version', (filter) => {
    const property = fc.property(matrix, extend, (transform, mode) => {
      const drawn = draw((context) =>
        context.fillAll({ kind: 'pattern', ...picture, filter, extend: mode, transform }),
      );
      const want = mapPixels((column, row) => {
        const { x, y } = mapPoint(inverse(transform), { x: column + 0.5, y: row + 0.5 });
        return FILTERS[filter](x, y, mode);
      }, WINDOW);
      expect(largestDifference(pixelsOf(drawn).flat(), want.flat())).toBeLessThan(4);
    });
    fc.assert(property, { numRuns: 20 });
  });

  test('are blitted exactly, and nothing beside them', () => {
    const drawn = draw((context) => context.blit(picture, { x: 120, y: 3 }));
    expect(pixelsOf(drawn, { ...area, x: 120, y: 3 })).toEqual(pixelsOf(image, area));
    expect([alphaAt(drawn, 119, 3), alphaAt(drawn, 120, 11)]).toEqual([0, 0]);
  });

  test.each(['nearest', 'bilinear'])(
    'are scaled with the %s filter, without their surroundings bleeding in',
    (imageFilter) => {
      const target = { x: 10, y: 20, width: 44, height: 16 };
      const drawn = draw((context) => Object.assign(context, { imageFilter }).blit(picture, target));
      const want = mapPixels((x, y) => FILTERS[imageFilter]((x + 0.5) / 4, (y + 0.5) / 2, 'pad'), {
        width: 44,
        height: 16,
      });
      expect(largestDifference(pixelsOf(drawn, target).flat(), want.flat())).toBeLessThan(4);
    },
  );

  test('serve as masks, over whole tiles too', () => {
    const whole = { x: 0, y: 0, width: 128, height: 128 };
    const drawn = draw((context) => context.fillMask({ image, area: whole }, { x: 0, y: 0 }, 'blue'));
    const want = pixelsOf(image, whole).flatMap(([, , , alpha]) => [0, 0, alpha, alpha]);
    expect(largestDifference(pixelsOf(drawn, whole).flat(), want)).toBe(0);
  });
});
