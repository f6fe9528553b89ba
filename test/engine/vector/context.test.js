import { createHash } from 'node:crypto';
import { describe, expect, test, vi } from 'vitest';
import { Heap } from '@/engine/memory/heap';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { Context } from '@/engine/vector/context';
import { IDENTITY, translation } from '@/engine/vector/matrix';
import { alphaAt, areaOf, bytesAt, CANVAS, draw, engine, mapPixels, samplesAt } from './support';

const STOPS = [
  { offset: 0, color: 'teal' },
  { offset: 1, color: '#f804' },
];
const digestOf = (image) =>
  createHash('sha1')
    .update(Int16Array.from(mapPixels((x, y) => samplesAt(image, x, y)).flat()))
    .digest('hex');
const newContext = () => new Context(engine, TiledImage.EMPTY, CANVAS);

describe('styles', () => {
  test('have their own alphas, under the global one', () => {
    const image = draw((context) => {
      Object.assign(context, { fillAlpha: 0.5, strokeAlpha: 0.2, globalAlpha: 0.5, strokeWidth: 10 });
      context.fillRect(0, 0, 64, 64);
      context.stroke('M100 0V20');
    });
    expect(alphaAt(image, 5, 5)).toBeCloseTo(0.25, 4);
    expect(alphaAt(image, 100, 5)).toBeCloseTo(0.1, 4);
  });

  test('can be swapped, with or without their alphas', () => {
    draw((context) => {
      Object.assign(context, { fillStyle: 'red', strokeStyle: 'blue', fillAlpha: 0.5 }).swapStyles();
      expect(context).toMatchObject({
        fillStyle: 'blue',
        strokeStyle: 'red',
        fillAlpha: 0.5,
        strokeAlpha: 1,
      });
      context.swapStyles(true);
      expect(context).toMatchObject({
        fillStyle: 'red',
        strokeStyle: 'blue',
        fillAlpha: 1,
        strokeAlpha: 0.5,
      });
    });
  });

  test('can be disabled, or passed to one call', () => {
    const image = draw((context) => {
      context.fillStyle = 'none';
      context.fillRect(0, 0, 10, 10, 'lime');
      context.mode = 'copy';
      context.fillAll();
    });
    expect(bytesAt(image, 5, 5)).toEqual([0, 255, 0, 255]);
    expect(alphaAt(image, 15, 5)).toBe(0);
  });
});

test.each([
  ['multiply', [128, 0, 0, 255]],
  ['copy', [255, 0, 0, 255]],
  ['xor', [0, 0, 0, 0]],
  ['destination-over', [128, 128, 0, 255]],
])('the mode %s applies within the shape alone, in whole tiles and in parts', (mode, inside) => {
  const image = draw((context) => {
    context.fillAll('olive');
    context.mode = mode;
    context.fillRect(0, 0, 100, 100, 'red');
  });
  expect([bytesAt(image, 5, 5), bytesAt(image, 99, 99), bytesAt(image, 100, 99)]).toEqual([
    inside,
    inside,
    [128, 128, 0, 255],
  ]);
});

test('clearing ignores the mode and the alphas, but not the clip', () => {
  const area = areaOf((context) => {
    context.fillAll();
    Object.assign(context, { mode: 'multiply', globalAlpha: 0.1 }).clearRect(190, 0, 50, 10.5);
    context.clipToRect({ x: 0, y: 0, width: 70, height: 70 });
    context.clearAll();
  });
  expect(area).toBeCloseTo(30000 - 105 - 4900, 2);
});

describe('state', () => {
  test('is saved and restored whole', () => {
    const area = areaOf((context) => {
      context.strokeDash = [1, 2];
      context.save();
      Object.assign(context, { fillStyle: 'red', strokeCap: 'round', mode: 'xor' }).strokeDash.push(3);
      context.translate(5, 5);
      context.userToMeta();
      context.rotate(1);
      context.clipToRect({ x: 0, y: 0, width: 1, height: 1 });
      context.restore();
      expect(context).toMatchObject({
        fillStyle: 'black',
        strokeEndCap: 'butt',
        mode: 'normal',
        strokeDash: [1, 2],
      });
      expect(context.finalTransform).toEqual(IDENTITY);
      expect(() => context.restore()).toThrow('no saved state');
      context.fillAll();
    });
    expect(area).toBe(30000);
  });

  test('is guarded by a cookie', () => {
    draw((context) => {
      const cookie = context.saveGuarded();
      context.strokeWidth = 2;
      expect(() => context.restore()).toThrow('guarded');
      expect(() => context.restore(Symbol('cookie'))).toThrow('guards no saved state');
      expect(context.strokeWidth).toBe(2);
      context.save();
      context.restore(cookie);
      expect(context.strokeWidth).toBe(1);
      expect(() => context.restore(cookie)).toThrow('guards no saved state');
    });
  });

  test('the meta transform outlasts a reset, and applies last', () => {
    const image = draw((context) => {
      context.scale(10);
      context.userToMeta();
      context.rotate(1);
      context.resetTransform();
      context.fillRect(1, 1, 1, 1);
      context.setTransform(translation(5, 0));
      context.rotate(Math.PI / 2);
      context.fillRect(0, 0, 3, 1);
    });
    expect([
      alphaAt(image, 15, 15),
      alphaAt(image, 45, 29),
      alphaAt(image, 50, 5),
      alphaAt(image, 45, 30),
    ]).toEqual([1, 1, 0, 0]);
  });

  test('clips narrow each other, and are restored to the saved one', () => {
    const clipped = (after) =>
      areaOf((context) => {
        context.clipToRect({ x: 10, y: 10, width: 100.5, height: 100 });
        context.save();
        context.clipToRect({ x: 300, y: 60, width: -240, height: 300 });
        after(context);
        context.fillCircle(0, 0, 1e6);
      });
    expect(clipped(() => {})).toBeCloseTo(50.5 * 50, 1);
    expect(clipped((context) => context.restoreClip())).toBeCloseTo(100.5 * 100, 1);
    expect(clipped((context) => context.clipToRect({ x: 70, y: 70, width: 0, height: 10 }))).toBe(0);
  });

  test.each([1, -1])('a clip turns with the transform, mirrored by %d', (mirror) => {
    const area = areaOf((context) => {
      context.translate(100, 70);
      context.rotate(0.6);
      context.scale(mirror, 1);
      context.clipToRect({ x: -40, y: -20, width: 80, height: 40 });
      context.fillAll();
    });
    expect(area).toBeCloseTo(3200, 0);
  });
});

describe('bad numbers are refused, and leave the context usable', () => {
  const radial = { kind: 'radial', center: { x: 0, y: 0 }, radius: 5, stops: STOPS };
  const pattern = { kind: 'pattern', image: TiledImage.EMPTY, area: { x: 0, y: 0, width: 4, height: 4 } };
  const setting =
    (name, path = 'M0 0Q9 9 0 20') =>
    (context, value) =>
      Object.assign(context, { [name]: value }).stroke(path);
  const uses = {
    rectangle: (context, value) => context.fillRect(0, 0, value, 10),
    radius: (context, value) => context.fillCircle(5, 5, value),
    'control point': (context, value) =>
      context.stroke({ verbs: ['M', 'C'], coordinates: [0, 0, value, 1, 2, 3, 4, 5] }),
    angle: (context, value) =>
      context.fill({ kind: 'pie', x: 0, y: 0, radiusX: 5, radiusY: 5, start: value, sweep: 1 }),
    scale: (context, value) => context.scale(value),
    clip: (context, value) => context.clipToRect({ x: value, y: 0, width: 1, height: 1 }),
    dash: (context, value) => setting('strokeDash')(context, [1, value]),
    color: (context, value) => context.fillAll({ r: value, g: 0, b: 0, a: 1 }),
    stop: (context, value) => context.fillAll({ ...radial, stops: [{ offset: value, color: 'red' }] }),
    'gradient center': (context, value) => context.fillAll({ ...radial, center: { x: value, y: 0 } }),
    'gradient end': (context, value) =>
      context.fillAll({ kind: 'linear', from: { x: 0, y: 0 }, to: { x: value, y: 0 }, stops: STOPS }),
    'pattern transform': (context, value) =>
      context.fillAll({ ...pattern, transform: translation(value, 0) }),
    'pattern size': (context, value) =>
      context.fillAll({ ...pattern, area: { ...pattern.area, width: value } }),
    ...Object.fromEntries(
      ['strokeWidth', 'strokeMiterLimit', 'strokeAlpha', 'globalAlpha', 'tolerance'].map((name) => [
        name,
        setting(name),
      ]),
    ),
  };

  test.each(Object.keys(uses))('as a %s', (name) => {
    const area = areaOf((context) => {
      for (const value of [NaN, Infinity, -Infinity, 1e300]) {
        context.save();
        expect(() => uses[name](context, value)).toThrow(RangeError);
        context.restore();
      }
      context.fillRect(0, 0, 3, 3);
    });
    expect(area).toBe(9);
  });

  test('as is endless work', () => {
    draw((context) => {
      expect(() => setting('strokeDash', 'M0 0H1e9')(context, [1e-6])).toThrow('more than 500,000 dashes');
      expect(() => context.fill(`M0 0${'C1e9 0 -1e9 1e9 0 0'.repeat(99)}`)).toThrow(
        'more than 4,000,000 points',
      );
    });
  });
});

test('a transform that flattens the plane draws nothing', () => {
  const area = areaOf((context) => {
    context.scale(0);
    context.stroke('M0 0Q50 50 100 0');
    context.fillCircle(0, 0, 9, { kind: 'conic', center: { x: 0, y: 0 }, stops: STOPS });
  });
  expect(area).toBe(0);
});

function scene(context, between = () => {}) {
  context.fillAll({ kind: 'conic', center: { x: 90, y: 70 }, angle: 1, stops: STOPS });
  Object.assign(context, { mode: 'hue', strokeWidth: 7, strokeDash: [20, 9], strokeCap: 'round' }).rotate(
    0.3,
  );
  context.stroke('M30 10A60 40 25 1 0 150 40Q90 -30 40 60', 'crimson');
  between();
  context.mode = 'normal';
  context.fill(
    { kind: 'pie', x: 120, y: 50, radiusX: 50, radiusY: 30, start: 0.7, sweep: 4 },
    { kind: 'radial', center: { x: 120, y: 50 }, radius: 40, stops: STOPS },
  );
}

describe('the result', () => {
  test('comes from arithmetic that is the same in every engine', () => {
    const spies = [
      'sin',
      'cos',
      'tan',
      'asin',
      'acos',
      'atan',
      'atan2',
      'pow',
      'exp',
      'log',
      'cbrt',
      'hypot',
    ].map((name) => vi.spyOn(Math, name));
    const image = draw(scene);
    const used = spies.filter((spy) => spy.mock.calls.length > 0).map((spy) => spy.getMockName());
    vi.restoreAllMocks();
    expect(used).toEqual([]);
    expect(alphaAt(image, 5, 140)).toBeGreaterThan(0);
  });

  test('is the base itself if no pixel changed', () => {
    const base = draw((context) => context.fillCircle(100, 75, 70, 'red'));
    const image = draw(
      (context) => {
        context.fillRect(90, 20, 20, 100, 'red');
        context.fillAll('transparent');
        context.fillCircle(-50, 0, 20);
        context.clearRect(0, 0, 5, 5);
      },
      { base },
    );
    expect(image).toBe(base);
  });

  test('survives long drawings, and collections along the way', () => {
    const want = digestOf(draw(scene));
    const interrupted = draw((context) =>
      scene(context, () => {
        for (let count = 0; count < 40_000; count++) context.fillRect(count % 200, 30, 1, 1, 'transparent');
        engine.compact();
      }),
    );
    expect(digestOf(interrupted)).toBe(want);
  });

  test('keeps a picture alive until it is drawn', () => {
    const image = draw(scene);
    const want = digestOf(image);
    const copy = draw((context) => {
      context.blit({ image, area: { x: 0, y: 0, ...CANVAS } }, { x: 0, y: 0 });
      engine.compact();
    });
    expect(digestOf(copy)).toBe(want);
  });
});

describe('a context that has ended', () => {
  test.each(['finish', 'dispose'])('by %s refuses to draw', (ending) => {
    const context = newContext();
    context[ending]();
    expect(() => context.fillAll()).toThrow('has ended');
    expect(() => context.finish()).toThrow('has ended');
  });

  test('by dispose holds no memory', () => {
    engine.collect();
    const context = newContext();
    for (let count = 0; count < 20_000; count++) context.fillRect(count % 200, 30, 1, 1);
    expect(engine.stats().usedBytes).toBeGreaterThan(0);
    context.dispose();
    expect(engine.stats().usedBytes).toBe(0);
  });

  test('by running out of memory says so, and holds none', async () => {
    const small = await PixelEngine.create(Object.assign(new Heap(), { limitBytes: 8 * 2 ** 20 }));
    const context = new Context(small, TiledImage.EMPTY, { width: 2048, height: 2048 });
    context.fillAll({ kind: 'conic', center: { x: 9, y: 9 }, stops: STOPS });
    expect(() => context.finish()).toThrow('not enough memory');
    expect(small.stats().usedBytes).toBe(0);
  });
});
