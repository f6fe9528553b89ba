import { describe, expect, test } from 'vitest';
import { drawOn } from '@/api/drawing';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { alphas, bytesAt, CANVAS, draw, engine, largestDifference } from './support';

const script = (paint) => drawOn(engine, TiledImage.EMPTY, CANVAS, paint);
const pixels = () => ({ width: 2, height: 1, data: Uint8ClampedArray.of(255, 0, 0, 255, 0, 0, 255, 128) });
const linear = () => ({
  kind: 'linear',
  from: { x: 0, y: 0 },
  to: { x: 9, y: 0 },
  stops: [{ offset: 0, color: 'lime' }],
});

test('a script draws what the engine does', () => {
  const paint = (context) => {
    Object.assign(context, { strokeWidth: 9, strokeCap: 'round', strokeDash: [30, 15], fillRule: 'evenodd' });
    const cookie = context.saveGuarded();
    context.scale(1.5);
    context.clipToRect({ x: 0, y: 0, width: 90, height: 70 });
    context.strokePath('M10 10C200 10 0 100 120 90');
    context.restore(cookie);
    context.fillPath('M100 90h60v50h-60zm10 10h20v20h-20z');
    context.fill({ kind: 'pie', x: 40, y: 110, radiusX: 30, radiusY: 20, start: 1, sweep: 4 }, linear());
    context.fillCircle(170, 30, 20, '#0008');
  };
  expect(largestDifference(alphas(script(paint)), alphas(draw(paint)))).toBe(0);
});

test('pixels serve as pictures, masks and patterns, and outlive a collection', () => {
  const image = script((context) => {
    context.blit({ image: pixels() }, { x: 0, y: 0 });
    context.fillMask({ image: pixels(), area: { x: 1, y: 0, width: 1, height: 1 } }, { x: 0, y: 1 }, 'white');
    context.fillStyle = { kind: 'pattern', image: pixels() };
    engine.compact();
    context.fillRect(0, 2, 10, 1);
  });
  expect([bytesAt(image, 1, 0), bytesAt(image, 0, 1), bytesAt(image, 8, 2)]).toEqual([
    [0, 0, 255, 128],
    [255, 255, 255, 128],
    [255, 0, 0, 255],
  ]);
});

test('values are copied on the way in, and nothing of the engine comes out', () => {
  const image = script((context) => {
    const pattern = { kind: 'pattern', image: pixels() };
    const gradient = linear();
    Object.assign(context, { strokeStyle: pattern, fillStyle: gradient }).strokeDash.push(NaN);
    gradient.stops[0].color = 'red';
    context.fillAll();
    context.swapStyles();
    expect(context.fillStyle).toBe(pattern);
    expect(context.strokeDash).toEqual([]);
    expect(['finish', 'dispose', 'queue', 'markTiles'].filter((name) => name in context)).toEqual([]);
  });
  expect(bytesAt(image, 5, 5)).toEqual([0, 255, 0, 255]);
});

test('if the script throws, nothing is left behind', () => {
  const paint = (context) => {
    context.blit({ image: pixels() }, { x: 0, y: 0 });
    for (let count = 0; count < 20_000; count++) context.fillRect(count % 200, 9, 1, 1);
    throw new Error('Out of ideas.');
  };
  expect(() => script(paint)).toThrow('Out of ideas.');
  engine.collect();
  expect(engine.stats().usedBytes).toBe(0);
});

test('a context is no good after its call', () => {
  let kept;
  expect(script((context) => (kept = context))).toBe(TiledImage.EMPTY);
  for (const use of [
    () => kept.fillAll(),
    () => kept.save(),
    () => (kept.fillStyle = 'red'),
    () => kept.mode,
  ]) {
    expect(use).toThrow('only be used during the call');
  }
});

describe('mistakes are named', () => {
  test.each([
    [undefined, 'paint must be a function'],
    [async () => {}, 'paint must not be async'],
    [(context) => context.fillRect(0, 0, '5', 5), 'fillRect: width must be a finite number, not "5".'],
    [(context) => context.fillCircle(0, 0), 'fillCircle: radius must be a finite number, not undefined.'],
    [(context) => context.fillCircle(0, 0, -1), 'A radius must be from 0 to 1,000,000,000, not -1.'],
    [(context) => context.strokePath({}), 'strokePath: path must be SVG path data, not an object.'],
    [(context) => context.fill({ kind: 'blob' }), 'fill: shape.kind must be one of "box", '],
    [
      (context) => context.fill({ kind: 'polygon', points: [[1, 2]] }),
      'shape.points[0] must be an object with x, y, not an array.',
    ],
    [(context) => context.fill({ kind: 'triangle', points: [] }), 'exactly three points'],
    [(context) => (context.fillStyle = 'blurple'), '"blurple" is not a color.'],
    [
      (context) => (context.fillStyle = null),
      'fillStyle must be a CSS color, a gradient or a pattern, not null.',
    ],
    [
      (context) => (context.fillStyle = { ...linear(), stops: [{ offset: 50, color: 'red' }] }),
      'fillStyle.stops[0].offset must be from 0 to 1, not 50.',
    ],
    [(context) => context.fillAll({ ...linear(), stops: [] }), 'at least one stop'],
    [
      (context) => (context.strokeJoin = 'mitre'),
      'strokeJoin must be one of "miter", "round", "bevel", not "mitre".',
    ],
    [(context) => (context.mode = 'constructor'), 'mode must be one of'],
    [(context) => (context.strokeDash = [1, -1]), 'strokeDash[1] must be from 0'],
    [(context) => (context.lineWidth = 2), 'lineWidth'],
    [(context) => context.blit({ image: { ...pixels(), width: 3 } }, { x: 0, y: 0 }), 'needs 12 u8 samples'],
    [(context) => context.restore('cookie'), 'what saveGuarded returned'],
  ])('%s', (paint, message) => {
    expect(() => script(paint)).toThrow(message);
  });
});
