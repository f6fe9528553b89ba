import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ONE } from '@/engine/kernels/layout';
import { BrushWork } from '@/engine/paint/painters/brush-work';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { flatTile } from '@/engine/pixels/tile';
import { tileArea } from '@/engine/pixels/work-list';
import { between, largestDifference, randomFrom } from '../support.js';

const PLANE = 4096;
const { store } = await PixelEngine.create();
const [target, backdrop, mask, image] = [0, 1, 2, 3].map(() => store.draft().address);
const load = store.heap.allocate(4 * 2 * 96 * 96).address;

const unit = (value) => Math.min(1, Math.max(0, value));
const mix = (from, to, share) => from + (to - from) * share;
const write = (address, fractions) =>
  store.heap.samples.set(
    fractions.map((value) => Math.round(value * ONE)),
    address / 2,
  );
const read = (address, length) =>
  Array.from(store.heap.samples.subarray(address / 2, address / 2 + length), (sample) => sample / ONE);
const plane = (seed, length = PLANE) => Array.from({ length }, randomFrom(seed));

function colors(seed, length = PLANE) {
  const alpha = plane(seed, length).map((value) => unit(1.2 * value));
  return [
    ...[1, 2, 3].flatMap((channel) => plane(seed + channel, length).map((value, at) => value * alpha[at])),
    ...alpha,
  ];
}

function run(plan) {
  const work = new BrushWork(store);
  plan(work);
  work.endGroup();
  work.run();
}

const stamps = fc.record({
  x: between(-10, 74),
  y: between(-10, 74),
  length: between(1, 70),
  roundness: between(0.1, 1),
  side: fc.constantFrom(1, -1),
  angle: fc.oneof(between(-4, 4), fc.constantFrom(0, Math.PI / 2, Math.PI, -Math.PI / 2)),
  hardness: fc.oneof(fc.constant(1), between(0, 0.9)),
  flow: between(0, 1),
  ceiling: between(0, 1),
});

/** `at` gets a pixel's place in the tip, and gives the ceiling and the strength there. */
function checkStamp(seed, { roundness, side, ...settings }, shape, at) {
  const stamp = {
    ...settings,
    shape,
    width: side * Math.max(0.5, settings.length * roundness),
    aliased: false,
  };
  const before = plane(seed).map((value) => value / 2);
  write(mask, before);
  run((work) => work.stamp(mask, stamp));
  const expected = before.map((coverage, index) => {
    const [dx, dy] = [(index % 64) + 0.5 - stamp.x, (index >> 6) + 0.5 - stamp.y];
    const u = (dx * Math.cos(stamp.angle) + dy * Math.sin(stamp.angle)) / stamp.length;
    const v = (dy * Math.cos(stamp.angle) - dx * Math.sin(stamp.angle)) / stamp.width;
    const [edge, strength] = at(u, v, stamp.length, Math.abs(stamp.width));
    return coverage + Math.max(0, edge * stamp.ceiling - coverage) * strength * stamp.flow;
  });
  expect(largestDifference(read(mask, PLANE), expected)).toBeLessThan(1 / 512);
}

test.each(['round', 'square'])('%s stamps match their reference', (shape) => {
  fc.assert(
    fc.property(fc.nat(), stamps, (seed, stamp) =>
      checkStamp(seed, stamp, shape, (u, v, length, width) => {
        const remote = shape === 'round' ? Math.hypot(u, v) : Math.max(Math.abs(u), Math.abs(v));
        const depth =
          shape === 'round'
            ? ((1 - remote) * (remote + 1e-6)) / (Math.hypot(u / length, v / width) + 1e-6 / width)
            : Math.min(length * (1 - Math.abs(u)), width * (1 - Math.abs(v)));
        const softness = 1 - stamp.hardness;
        const t = softness * width < 0.25 ? 1 : unit((1 + 0.5 / width - remote) / softness);
        return [unit(depth + 0.5), t * t * (3 - 2 * t)];
      }),
    ),
  );
});

test('image stamps match their reference', () => {
  fc.assert(
    fc.property(
      fc.nat(),
      stamps,
      fc.integer({ min: 1, max: 40 }),
      fc.integer({ min: 1, max: 40 }),
      (seed, stamp, width, height) => {
        const ink = plane(seed + 1, width * height).map((value) => Math.floor(value * 256));
        store.heap.bytes.fill(0, image, image + 43 * 43);
        for (let y = 0; y < height; y++)
          store.heap.bytes.set(ink.slice(y * width, (y + 1) * width), image + (y + 1) * (width + 3) + 1);
        const texel = (x, y) => (x >= 0 && x < width && y >= 0 && y < height ? ink[y * width + x] / 255 : 0);
        checkStamp(seed, stamp, { address: image, width, height }, (u, v) => {
          const [x, y] = [((u + 1) * width - 1) / 2, ((v + 1) * height - 1) / 2];
          const [left, top] = [Math.floor(x), Math.floor(y)];
          const row = (at) => mix(texel(left, at), texel(left + 1, at), x - left);
          return [1, mix(row(top), row(top + 1), y - top)];
        });
      },
    ),
  );
});

test('paper and wet edges match their reference', () => {
  fc.assert(
    fc.property(fc.nat(), between(0, 1), between(0, 1), (seed, grain, wetEdge) => {
      const [coverage, depths] = [plane(seed), plane(seed + 1).reverse()];
      write(mask, coverage);
      write(backdrop, depths);
      run((work) => work.paper(target, mask, backdrop, grain, wetEdge));
      const expected = coverage.map((value, at) => {
        const caught = mix(value, unit(3 * value - 2 * depths[at]), grain);
        return mix(caught, unit(4 * caught) * (1 - caught / 2), wetEdge);
      });
      expect(largestDifference(read(target, PLANE), expected)).toBeLessThan(1 / 1000);
    }),
    { numRuns: 30 },
  );
});

test.each(
  Object.entries({
    opaque: () => 1,
    keep: (below) => below,
    source: (below, paint, through) => mix(below, paint, through),
    add: (below, paint, through) => unit(below + paint * through),
    subtract: (below, paint, through) => unit(below - paint * through),
    multiply: (below, paint, through) => mix(below, below * paint, through),
    min: (below, paint, through) => mix(below, Math.min(below, paint), through),
    max: (below, paint, through) => Math.max(below, paint * through),
  }),
)('the alpha mode %s matches its reference', (mode, alphaOf) => {
  fc.assert(
    fc.property(fc.nat(), between(0, 1), (seed, opacity) => {
      write(target, colors(seed));
      write(
        backdrop,
        colors(seed + 9).map((value, at) => (at % 5 ? value : 0)),
      );
      write(
        mask,
        plane(seed + 5)
          .reverse()
          .map((value) => unit(1.5 * value - 0.25)),
      );
      const [before, below, through] = [
        read(target, 4 * PLANE),
        read(backdrop, 4 * PLANE),
        read(mask, PLANE),
      ];
      run((work) => work.setAlpha(target, backdrop, mask, opacity, mode));
      const expected = before.map((value, index) => {
        const at = index % PLANE;
        const alpha = alphaOf(below[3 * PLANE + at], opacity, through[at]);
        if (through[at] === 0) return value;
        return index >= 3 * PLANE ? alpha : (value * alpha) / (before[3 * PLANE + at] || 1);
      });
      expect(largestDifference(read(target, 4 * PLANE), expected)).toBeLessThan(1 / 4000);
    }),
    { numRuns: 10 },
  );
});

const LOAD = {
  corner: load + 2 * (16 * 96 + 13),
  stride: 2 * 96,
  planeBytes: 2 * 96 * 96,
  area: tileArea(0, 0, 64, 64),
};
const inLoad = (index, dx = 0, dy = 0) =>
  Math.floor(index / PLANE) * 96 * 96 + (((index % PLANE) >> 6) + 16 + dy) * 96 + (index % 64) + 13 + dx;

test('picking up matches its reference', () => {
  fc.assert(
    fc.property(fc.nat(), between(0, 1), fc.integer({ min: 1, max: 64 }), (seed, uptake, width) => {
      const carried = colors(seed, 96 * 96).map((value, at) =>
        at >= 3 * 96 * 96 && at % 7 === 0 ? -1 / ONE : value,
      );
      const found = colors(seed + 9);
      write(load, carried);
      write(target, found);
      run((work) => work.pickUp(target, LOAD, width, uptake));
      const expected = [...carried];
      found.forEach((value, index) => {
        const isFresh = carried[inLoad(3 * PLANE + (index % PLANE))] < 0;
        if (index % 64 < width)
          expected[inLoad(index)] = mix(carried[inLoad(index)], value, isFresh ? 1 : uptake);
      });
      expect(largestDifference(read(load, carried.length), expected)).toBeLessThan(1 / 4000);
    }),
    { numRuns: 10 },
  );
});

test('laying down matches its reference', () => {
  const offset = fc.integer({ min: -9, max: 9 });
  fc.assert(
    fc.property(fc.nat(), between(0, 1), offset, offset, (seed, pickup, x, y) => {
      const [carried, before, through, ink] = [
        colors(seed, 96 * 96),
        colors(seed + 9),
        plane(seed + 5).reverse(),
        [0.9, 0.5, 0.1, 1],
      ];
      write(load, carried);
      write(target, before);
      write(mask, through);
      run((work) =>
        work.layDown(target, LOAD, mask, pickup, flatTile({ r: 0.9, g: 0.5, b: 0.1, a: 1 }), { x, y }),
      );
      const blurred = (index) =>
        [
          [x, y],
          [-x, -y],
          [-y, x],
          [y, -x],
        ].reduce((sum, tap) => sum + carried[inLoad(index, ...tap)] / 4, 0);
      const expected = before.map((value, index) => {
        const own = mix(Math.min(1, 2 * (1 - pickup)), 1 - pickup, blurred(3 * PLANE + (index % PLANE)));
        return mix(
          value,
          blurred(index) * pickup + ink[Math.floor(index / PLANE)] * own,
          through[index % PLANE],
        );
      });
      expect(largestDifference(read(target, 4 * PLANE), expected)).toBeLessThan(1 / 2000);
    }),
    { numRuns: 10 },
  );
});
