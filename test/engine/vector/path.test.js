import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boundsOf } from '@/engine/pixels/geometry';
import { rotation } from '@/engine/vector/matrix';
import { pathBounds, polylinesOf } from '@/engine/vector/measure';
import { PathBuilder, transformPath } from '@/engine/vector/path';
import { toPath } from '@/engine/vector/shapes';
import { parseSvgPath } from '@/engine/vector/svg-path';
import { angleOf, direction } from '@/engine/vector/trigonometry';
import { largestDifference, points } from './support';

const real = (least, most) =>
  fc.noBias(fc.integer({ min: least * 1000, max: most * 1000 })).map((value) => value / 1000);
const sidesOf = ({ x, y, width, height }) => [x, y, width, height];

test('trigonometry agrees with Math', () => {
  const property = fc.property(real(-50, 50), real(0.001, 99), (angle, length) => {
    const { x, y } = direction(angle);
    expect(
      largestDifference(
        [x, y, angleOf(x * length, y * length)],
        [Math.cos(angle), Math.sin(angle), Math.atan2(y, x)],
      ),
    ).toBeLessThan(1e-14);
  });
  fc.assert(property, { numRuns: 500 });
});

describe('SVG path data', () => {
  test('becomes plain data', () => {
    expect(JSON.stringify(parseSvgPath('M1 2L3 4Q6 4 6 7Z'))).toBe(
      '{"verbs":["M","L","C","Z"],"coordinates":[1,2,3,4,5,4,6,5,6,7]}',
    );
  });

  test.each([
    ['m1 2 3 4 5 6', 'M1 2L4 6L9 12'],
    ['M1 2 3 4H9V8h1v1', 'M1 2L3 4L9 4L9 8L10 8L10 9'],
    ['M.5.5-1-2e1+3.,4E-1', 'M0.5 0.5L-1 -20L3 0.4'],
    ['\uFEFF \r\n\tM 1 , 2\u00A0L 3,4\r\n', 'M1 2L3 4'],
    ['M1 1h5zl2 2zm1 1h1', 'M1 1L6 1ZM1 1L3 3ZM2 2L3 2'],
    ['M0 0c1 1 2 1 3 0s2 -1 3 0', 'M0 0C1 1 2 1 3 0C4 -1 5 -1 6 0'],
    ['M0 0q3 3 6 0t6 0 6 0', 'M0 0Q3 3 6 0Q9 -3 12 0Q15 3 18 0'],
    ['M0 0Q3 3 6 0S9 9 12 0T15 0', 'M0 0Q3 3 6 0C6 0 9 9 12 0Q12 0 15 0'],
    ['M1 1a5 5 0 014 4', 'M1 1A5 5 0 0 1 5 5'],
    ['M1 1A0 5 0 0 1 5 5A3 3 0 0 0 5 5', 'M1 1L5 5'],
    [' ', ''],
  ])('%j is %j', (short, long) => {
    expect(parseSvgPath(short)).toEqual(parseSvgPath(long));
  });

  test.each([
    ['L1 2', 'needs a move, M or m, at character 1, but has "L1 2"'],
    ['M1 2L3', 'needs a number at character 7, but ends there'],
    ['M1 2LNaN 4', 'needs a number at character 6, but has "NaN 4"'],
    ['M1 2Z3 4', 'needs a command at character 6'],
    ['M1,,2', 'needs a number at character 4'],
    ['M0 0A1 1 0 2 0 1 1', 'needs a flag'],
    ['M0 0A1e999 1 0 0 0 1 1', 'A radius must be'],
  ])('%j is refused', (text, message) => {
    expect(() => parseSvgPath(text)).toThrow(message);
  });

  test.each([
    ['M10 0A10 10 0 0 1 0 10', [0, 0, 10, 10]],
    ['M10 0A10 10 0 1 0 0 10', [-10, -10, 20, 20]],
    ['M10 0A10 10 0 1 1 0 10', [0, 0, 20, 20]],
    ['M0 0A1 2 0 0 1 20 0', [0, -20, 20, 20]],
    ['M0 0A20 10 90 0 0 20 0', [0, 0, 20, 20]],
  ])('the arc %s takes the right way around', (text, bounds) => {
    expect(largestDifference(sidesOf(pathBounds(parseSvgPath(text))), bounds)).toBeLessThan(0.001);
  });
});

test('an arc given by its end is the arc given by its center', () => {
  const ellipse = fc.record({
    x: real(-50, 50),
    y: real(-50, 50),
    radiusX: real(5, 90),
    radiusY: real(5, 90),
    rotation: real(-4, 4),
  });
  const property = fc.property(
    ellipse,
    real(-7, 7),
    real(0.1, 6.1),
    fc.boolean(),
    (oval, start, angle, isClockwise) => {
      const { coordinates } = new PathBuilder().arc(oval, start, isClockwise ? angle : -angle);
      const path = new PathBuilder()
        .moveTo(...coordinates)
        .arcTo(
          oval.radiusX,
          oval.radiusY,
          oval.rotation,
          angle > Math.PI,
          isClockwise,
          ...coordinates.slice(-2),
        );
      expect(largestDifference(path.coordinates, coordinates)).toBeLessThan(1e-6);
    },
  );
  fc.assert(property);
});

describe('measuring', () => {
  test('gives each contour as a polyline', () => {
    expect(polylinesOf(parseSvgPath('M9 9M0 0H4V3L0 0ZM7 7h1'))).toEqual([
      { points: points(0, 0, 4, 0, 4, 3), isClosed: true },
      { points: points(7, 7, 8, 7), isClosed: false },
    ]);
  });

  test('keeps the points on a curve, and the lines within the tolerance', () => {
    const property = fc.property(real(1, 5000), real(0.05, 2), (radius, tolerance) => {
      const [{ points: ring }] = polylinesOf(toPath({ kind: 'circle', x: 0, y: 0, radius }), tolerance);
      const middles = ring.map(
        ({ x, y }, index) => Math.hypot(x + ring.at(index - 1).x, y + ring.at(index - 1).y) / 2,
      );
      expect(Math.max(...ring.map(({ x, y }) => Math.abs(Math.hypot(x, y) / radius - 1)))).toBeLessThan(5e-6);
      expect(radius - Math.min(...middles)).toBeLessThan(tolerance);
    });
    fc.assert(property);
  });

  test('gives the bounds of the curve, not of its control points', () => {
    const property = fc.property(
      fc.array(real(-99, 99), { minLength: 8, maxLength: 8 }),
      real(0, 7),
      (coordinates, angle) => {
        const path = transformPath({ verbs: ['M', 'C'], coordinates }, rotation(angle));
        expect(
          largestDifference(sidesOf(pathBounds(path)), sidesOf(boundsOf(polylinesOf(path, 0.001)[0].points))),
        ).toBeLessThan(0.002);
      },
    );
    fc.assert(property);
    expect(pathBounds(parseSvgPath('M0 0Q3 6 6 0'))).toEqual({ x: 0, y: 0, width: 6, height: 3 });
    expect(pathBounds(parseSvgPath(''))).toEqual({ x: 0, y: 0, width: 0, height: 0 });
  });
});
