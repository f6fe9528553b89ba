import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alphaAt, alphas, areaOf, draw, largestDifference, mapPixels, sum } from './support';

const stroking = (settings, path) => (context) => Object.assign(context, settings).stroke(path);
const stroked = (settings, path) => draw(stroking(settings, path));
const filled = (path) => draw((context) => context.fill(path));
const gap = (a, b) => largestDifference(alphas(a), alphas(b));

const ROUND = { strokeJoin: 'round', strokeCap: 'round' };
const WINDOW = { width: 100, height: 100 };
const coordinate = fc.noBias(fc.integer({ min: 200, max: 800 })).map((value) => value / 10);
const point = fc.record({ x: coordinate, y: coordinate });
const width = fc.noBias(fc.integer({ min: 2, max: 60 }));

function distanceToSegment(x, y, from, to) {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const t = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((x - from.x - t * dx) ** 2 + (y - from.y - t * dy) ** 2);
}

/** With round joins and caps, a stroke is all that lies within half its width of the line. */
function expectAllWithinReach(shape, line, strokeWidth) {
  const image = stroked({ ...ROUND, strokeWidth }, shape);
  const isWrong = (x, y) => {
    let distance = Infinity;
    for (let index = 1; index < line.length; index++)
      distance = Math.min(distance, distanceToSegment(x + 0.5, y + 0.5, line[index - 1], line[index]));
    const depth = strokeWidth / 2 - distance;
    return Math.abs(depth) > 0.85 && Math.abs(alphaAt(image, x, y) - Number(depth > 0)) > 0.005;
  };
  expect(mapPixels(isWrong, WINDOW).indexOf(true)).toBe(-1);
}

describe('a round stroke covers what is within reach', () => {
  test('of lines, open or closed', () => {
    const property = fc.property(
      fc.array(point, { minLength: 2, maxLength: 7 }),
      fc.boolean(),
      width,
      (points, isClosed, strokeWidth) =>
        expectAllWithinReach(
          { kind: isClosed ? 'polygon' : 'polyline', points },
          isClosed ? [...points, points[0]] : points,
          strokeWidth,
        ),
    );
    fc.assert(property);
  });

  test('of curves, cusps and loops included', () => {
    const cusp = [
      { x: 20, y: 80 },
      { x: 80, y: 20 },
      { x: 20, y: 20 },
      { x: 80, y: 80 },
    ];
    const property = fc.property(fc.tuple(point, point, point, point), width, (controls, strokeWidth) => {
      const at = (t, axis) =>
        sum(
          controls.map(
            (control, index) => control[axis] * [1, 3, 3, 1][index] * t ** index * (1 - t) ** (3 - index),
          ),
        );
      const line = Array.from({ length: 81 }, (_, step) => ({
        x: at(step / 80, 'x'),
        y: at(step / 80, 'y'),
      }));
      expectAllWithinReach(
        { verbs: ['M', 'C'], coordinates: controls.flatMap(({ x, y }) => [x, y]) },
        line,
        strokeWidth,
      );
    });
    fc.assert(property, { numRuns: 30, examples: [[cusp, 30]] });
  });

  test('of a circle that is smaller than the pen', () => {
    const area = areaOf(stroking({ strokeWidth: 60 }, { kind: 'circle', x: 70, y: 70, radius: 8 }));
    expect(area / (Math.PI * 38 ** 2)).toBeCloseTo(1, 1.7);
  });
});

describe('joins', () => {
  const CORNER = 'M20 40H100V120';

  test.each([
    [{ strokeJoin: 'miter' }, 'M20 30H110V120H90V50H20Z'],
    [{ strokeJoin: 'miter', strokeMiterLimit: 1.42 }, 'M20 30H110V120H90V50H20Z'],
    [{ strokeJoin: 'miter', strokeMiterLimit: 1.41 }, 'M20 30H100L110 40V120H90V50H20Z'],
    [{ strokeJoin: 'bevel' }, 'M20 30H100L110 40V120H90V50H20Z'],
    [{ strokeJoin: 'round' }, 'M20 30H100A10 10 0 0 1 110 40V120H90V50H20Z'],
  ])('%j', (settings, outline) => {
    expect(gap(stroked({ strokeWidth: 20, ...settings }, CORNER), filled(outline))).toBeLessThan(0.08);
  });

  test('a closed contour is joined at its start, even if it repeats that point', () => {
    expect(
      gap(stroked({ strokeWidth: 10 }, 'M20 20H80V80H20V20Z'), filled('M15 15H85V85H15ZM25 25V75H75V25Z')),
    ).toBe(0);
  });

  test('a line that doubles back has no spike', () => {
    expect(gap(stroked({ strokeWidth: 10 }, 'M20 20H80H40'), filled('M20 15H80V25H20Z'))).toBe(0);
  });
});

describe('caps', () => {
  test('can differ at the two ends', () => {
    const image = stroked({ strokeWidth: 20, strokeStartCap: 'square', strokeEndCap: 'round' }, 'M40 40H100');
    expect(gap(image, filled('M30 30H100A10 10 0 0 1 100 50H30Z'))).toBeLessThan(0.08);
  });

  test.each([60, 90])('are square to a curve that is %d px wide', (strokeWidth) => {
    const image = stroked({ strokeWidth }, 'M70 20A50 50 0 0 1 20 70');
    expect(Math.max(...alphas(image, { y: 19, width: 200, height: 1 }))).toBeLessThan(0.1);
    expect(alphaAt(image, 68 + strokeWidth / 2, 20)).toBeGreaterThan(0.9);
  });

  test.each([
    ['M50 50Z', 'round', Math.PI * 100],
    ['M50 50h0', 'square', 400],
    ['M50 50h0', 'butt', 0],
    ['M50 50', 'round', 0],
  ])('%s with %s caps', (path, strokeCap, area) => {
    expect(Math.abs(areaOf(stroking({ strokeWidth: 20, strokeCap }, path)) - area)).toBeLessThanOrEqual(
      area / 200,
    );
  });
});

describe('dashes', () => {
  test.each([
    [[3, 2], 0, '###..###..##'],
    [[3, 2], 4, '.###..###..#'],
    [[3, 2], -1, '.###..###..#'],
    [[2], 2, '..##..##..##'],
    [[3, 1, 2], 0, '###.##...#..'],
    [[0, 0], 0, '############'],
  ])('%j from %d', (strokeDash, strokeDashOffset, pattern) => {
    const image = stroked({ strokeDash, strokeDashOffset }, 'M0 .5H5H12');
    expect(alphas(image, { width: 12, height: 1 })).toEqual([...pattern].map((mark) => Number(mark === '#')));
  });

  test('of no length are dots that face along the line', () => {
    const image = stroked({ strokeWidth: 10, strokeCap: 'square', strokeDash: [0, 50] }, 'M20 20l45 60');
    expect(gap(image, filled('M21 13l6 8-8 6-6-8zM51 53l6 8-8 6-6-8z'))).toBeLessThan(0.01);
  });

  test('are joined across the start of a closed contour', () => {
    const image = stroked(
      { strokeWidth: 10, strokeDash: [40, 200], strokeDashOffset: 20 },
      'M20 20H80V80H20Z',
    );
    expect(gap(image, filled('M15 15H40V25H25V40H15Z'))).toBe(0);
  });

  test('that outlast a closed contour leave it closed', () => {
    const path = 'M20 20H80V80H20Z';
    expect(
      gap(stroked({ strokeWidth: 10, strokeDash: [500, 1] }, path), stroked({ strokeWidth: 10 }, path)),
    ).toBe(0);
  });
});

test.each([
  ['before-transform', 'M20 8H80V32H20Z'],
  ['after-transform', 'M20 16H80V24H20Z'],
])('stroking %s', (strokeOrder, outline) => {
  const image = draw((context) => {
    context.scale(2);
    context.userToMeta();
    context.scale(1, 3);
    stroking({ strokeWidth: 4, strokeOrder }, `M10 ${10 / 3}H40`)(context);
  });
  expect(gap(image, filled(outline))).toBe(0);
});

test('a magnified stroke is as smooth as one drawn at that size', () => {
  const small = draw((context) => {
    context.scale(100);
    stroking({ ...ROUND, strokeWidth: 0.3 }, 'M.2 .2Q1 2 1.8 .2')(context);
  });
  expect(gap(small, stroked({ ...ROUND, strokeWidth: 30 }, 'M20 20Q100 200 180 20'))).toBeLessThan(0.01);
});
