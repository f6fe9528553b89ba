import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toPath } from '@/engine/vector/shapes';
import {
  alphaAt,
  alphas,
  areaOf,
  bytesAt,
  CANVAS,
  draw,
  engine,
  largestDifference,
  mapPixels,
  points,
  samplesAt,
  sum,
} from './support';

/** Multiples of 1/64, which stay exact when they are moved. */
const coordinate = (least, most) =>
  fc.noBias(fc.integer({ min: least * 64, max: most * 64 })).map((value) => value / 64);
const point = fc.record({ x: coordinate(-20, 220), y: coordinate(-20, 170) });
const onTileBorder = fc.record({ x: fc.constantFrom(0, 64, 128, 192), y: fc.constantFrom(0, 32, 64, 128) });
const polygon = fc.array(fc.oneof(point, point, onTileBorder), { minLength: 3, maxLength: 9 });
const fillRule = fc.constantFrom('nonzero', 'evenodd');

/** Winding numbers at `fineness` × `fineness` points in each pixel, row by row. */
function windings(corners, fineness) {
  const width = CANVAS.width * fineness;
  return Array.from({ length: CANVAS.height * fineness }, (_, row) => {
    const y = (row + 0.5) / fineness;
    const steps = new Int8Array(width + 1);
    corners.forEach((from, index) => {
      const to = corners[(index + 1) % corners.length];
      if (from.y <= y === to.y <= y) return;
      const x = from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y);
      steps[Math.max(0, Math.min(width, Math.ceil(x * fineness - 0.5)))] += Math.sign(to.y - from.y);
    });
    for (let column = 1; column < width; column++) steps[column] += steps[column - 1];
    return steps;
  });
}

const isInside = (winding, rule) => (rule === 'evenodd' ? winding % 2 !== 0 : winding !== 0);

/** The area of a convex polygon within one pixel. */
function areaInPixel(corners, left, top) {
  const sides = [({ x }) => x - left, ({ x }) => left + 1 - x, ({ y }) => y - top, ({ y }) => top + 1 - y];
  const inside = sides.reduce(
    (kept, depth) =>
      kept.flatMap((from, index) => {
        const to = kept[(index + 1) % kept.length];
        const t = depth(from) / (depth(from) - depth(to));
        const crossing =
          t > 0 && t < 1 ? [{ x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t }] : [];
        return depth(from) >= 0 ? [from, ...crossing] : crossing;
      }),
    corners,
  );
  return (
    Math.abs(
      sum(inside.map((from, index) => from.x * inside.at(index - 1).y - from.y * inside.at(index - 1).x)),
    ) / 2
  );
}

describe('coverage', () => {
  test('agrees with supersampling under both rules', () => {
    const FINENESS = 12;
    const property = fc.property(polygon, fillRule, (corners, rule) => {
      const image = draw((context) =>
        Object.assign(context, { fillRule: rule }).fill({ kind: 'polygon', points: corners }),
      );
      const rows = windings(corners, FINENESS);
      const errors = mapPixels((x, y) => {
        let inside = 0;
        let least = Infinity;
        let most = -Infinity;
        for (let row = y * FINENESS; row < (y + 1) * FINENESS; row++) {
          for (let column = x * FINENESS; column < (x + 1) * FINENESS; column++) {
            inside += isInside(rows[row][column], rule);
            least = Math.min(least, rows[row][column]);
            most = Math.max(most, rows[row][column]);
          }
        }
        // Where three winding numbers meet in a pixel, summing areas is only an estimate.
        return most - least > 1 ? 0 : Math.abs(alphaAt(image, x, y) - inside / FINENESS ** 2);
      });
      expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(1.5 / FINENESS);
    });
    fc.assert(property, { numRuns: 25 });
  });

  test('is the exact area of a triangle in each pixel', () => {
    const near = fc.record({ x: coordinate(50, 80), y: coordinate(50, 80) });
    const window = { x: 49, y: 49, width: 32, height: 32 };
    const property = fc.property(fc.tuple(near, near, near), (corners) => {
      const image = draw((context) => context.fill({ kind: 'triangle', points: corners }));
      expect(
        largestDifference(
          alphas(image, window),
          mapPixels((x, y) => areaInPixel(corners, x, y), window),
        ),
      ).toBeLessThan(0.003);
    });
    fc.assert(property);
  });

  test('without anti-aliasing takes the pixels whose centers are inside', () => {
    const property = fc.property(polygon, fillRule, (corners, rule) => {
      const image = draw((context) =>
        Object.assign(context, { fillRule: rule, antialias: false }).fill({
          kind: 'polygon',
          points: corners,
        }),
      );
      // A center may lie on an edge, so either answer from a hair to each side will do.
      const nudged = [-0.003, 0.003].map((dx) =>
        windings(
          corners.map(({ x, y }) => ({ x: x + dx, y })),
          1,
        ),
      );
      const isRight = (x, y) =>
        nudged.some((rows) => Number(isInside(rows[y][x], rule)) === alphaAt(image, x, y));
      expect(mapPixels(isRight).indexOf(false)).toBe(-1);
    });
    fc.assert(property, { numRuns: 25 });
  });

  test('does not depend on where tile borders fall', () => {
    const canvas = { width: 400, height: 400 };
    const stops = [
      { offset: 0, color: 'teal' },
      { offset: 1, color: '#f804' },
    ];
    const style = fc.constantFrom('#36c', '#36c8', {
      kind: 'radial',
      center: { x: 70.5, y: 60.25 },
      radius: 90,
      stops,
      dither: false,
    });
    const shift = fc.noBias(fc.integer({ min: 21, max: 127 }));
    const property = fc.property(
      polygon,
      fillRule,
      fc.boolean(),
      style,
      shift,
      shift,
      (corners, rule, antialias, fillStyle, dx, dy) => {
        const [onGrid, offGrid] = points(64, 64, dx, dy).map(({ x, y }) => {
          const image = draw(
            (context) => {
              Object.assign(context, { fillRule: rule, antialias, fillStyle }).translate(x, y);
              context.fill({ kind: 'polygon', points: corners });
            },
            { canvas },
          );
          return mapPixels((column, row) => sum(samplesAt(image, column, row)), {
            x: x - 20,
            y: y - 20,
            width: 240,
            height: 190,
          });
        });
        expect(largestDifference(onGrid, offGrid)).toBe(0);
      },
    );
    fc.assert(property);
  });

  test('of two shapes that share an edge adds up without a seam', () => {
    const image = draw((context) => {
      context.mode = 'lighter';
      context.fill('M0 0H200L0 150Z');
      context.fill('M200 150H0L200 0Z');
    });
    expect(Math.min(...alphas(image))).toBeGreaterThan(0.9999);
  });
});

describe('shapes have their areas', () => {
  const ellipse = { x: 100.3, y: 75.6, radiusX: 60, radiusY: 35, rotation: 0.4 };
  const quarter = { ...ellipse, start: 1, sweep: -Math.PI / 2 };
  const rects = [
    { x: 10, y: 10, width: 50, height: 50 },
    { x: 80, y: 30, width: -40, height: 50 },
  ];

  test.each([
    [{ kind: 'box', left: 10.25, top: 20.5, right: 150, bottom: 100 }, 139.75 * 79.5],
    [{ kind: 'rect', x: 150, y: 100, width: -100.5, height: -20 }, 2010],
    [{ kind: 'rects', rects }, 2500 + 2000 - 600],
    [
      {
        kind: 'boxes',
        boxes: [
          { left: 0, top: 0, right: 5, bottom: 5 },
          { left: 70, top: 70, right: 80, bottom: 90 },
        ],
      },
      225,
    ],
    [
      { kind: 'roundRect', x: 10, y: 10, width: 100, height: 80, radius: 30, radiusY: 10 },
      8000 - (4 - Math.PI) * 300,
    ],
    [{ kind: 'roundRect', x: 10, y: 10, width: 100, height: 80, radius: 999 }, Math.PI * 2000],
    [{ kind: 'circle', x: 64.2, y: 63.7, radius: 3 }, Math.PI * 9],
    [{ kind: 'circle', x: 100, y: 75, radius: 70 }, Math.PI * 4900],
    [{ kind: 'ellipse', ...ellipse }, Math.PI * 2100],
    [{ kind: 'pie', ...quarter }, Math.PI * 525],
    [{ kind: 'chord', ...quarter }, Math.PI * 525 - 1050],
    [{ kind: 'arc', ...quarter }, Math.PI * 525 - 1050],
    [{ kind: 'polyline', points: points(0, 0, 100, 0, 100, 50) }, 2500],
    ['M20 20Q70 140 120 20', 4000],
  ])('%j', (shape, area) => {
    expect(Math.abs(areaOf((context) => context.fill(shape)) / area - 1)).toBeLessThan(0.001);
  });

  test('a coarser tolerance gives a coarser outline, within that tolerance', () => {
    const outline = (tolerance) =>
      alphas(draw((context) => Object.assign(context, { tolerance }).fillCircle(100, 75, 70)));
    const exact = outline(0.001);
    expect(largestDifference(outline(0.1), exact)).toBeLessThan(0.1);
    expect(largestDifference(outline(1), exact)).toBeGreaterThan(0.2);
  });

  test('an arc stays open, a chord closes it, and a pie goes through the center', () => {
    expect(['arc', 'chord', 'pie'].map((kind) => toPath({ kind, ...quarter }).verbs.join(''))).toEqual([
      'MCC',
      'MCCZ',
      'MCCLZ',
    ]);
  });
});

describe('tiles', () => {
  const canvas = { width: 4096, height: 4096 };

  test.each(['red', '#ff000080'])('inside a large shape of %s are flat', (color) => {
    engine.collect();
    const image = draw((context) => context.fillCircle(2048, 2048, 2000, color), { canvas });
    expect(image.node(4, 1, 1).kind).toBe('flat');
    expect(bytesAt(image, 2048, 2048).slice(0, 3)).toEqual([255, 0, 0]);
    expect(engine.store.colors.usedCells).toBeLessThan(4 * 64);
  });

  test('that a shape misses are shared with the base', () => {
    const base = draw((context) => context.fillCircle(100, 75, 80));
    const image = draw((context) => context.stroke('M5 5L195 5V145', 'red'), { base });
    expect(image.tile(1, 1)).toBe(base.tile(1, 1));
    expect(image.tile(0, 1)).toBe(base.tile(0, 1));
    expect(image.tile(1, 0)).not.toBe(base.tile(1, 0));
  });

  test('hold nothing beyond the canvas', () => {
    const image = draw((context) => context.fill('M-1e9 -1e9H1e9V1e9H-1e9Z'));
    expect(sum(alphas(image, { x: -64, y: -64, width: 384, height: 320 }))).toBe(200 * 150);
  });
});
