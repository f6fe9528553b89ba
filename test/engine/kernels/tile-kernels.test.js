import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Block } from '@/engine/pixels/block';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { BrushWork } from '@/engine/paint/painters/brush-work';
import { between, blockOf, imageOf, largestDifference, randomFrom } from '../support.js';

const ONE = 32767;
const PLANE = 4096;
const engine = await PixelEngine.create();
const { store } = engine;
const [target, source, mask] = [0, 1, 2].map(() => store.heap.allocate(32768).address);

const write = (address, samples) => store.heap.samples.set(samples, address / 2);
const read = (address, length = 4 * PLANE) => store.heap.samples.slice(address / 2, address / 2 + length);

function run(plan) {
  const work = new BrushWork(store);
  plan(work);
  work.endGroup();
  work.run();
}

/** Premultiplied noise, with runs of clear and of opaque pixels to reach the kernels' short cuts. */
function noise(seed) {
  const random = randomFrom(seed);
  const samples = new Int16Array(4 * PLANE);
  for (let at = 0; at < PLANE; at++) {
    const alpha = [0, ONE, Math.round(random() * ONE), Math.round(random() * 300)][Math.floor(at / 20) % 4];
    for (let plane = 0; plane < 4; plane++)
      samples[plane * PLANE + at] = plane === 3 ? alpha : Math.round(random() * alpha);
  }
  return samples;
}

function referenceDab(before, { x, y, radius, hardness, flow }) {
  const unit = (value) => Math.min(1, Math.max(0, value));
  const falloff = radius * (1 - hardness);
  return Array.from(before, (coverage, at) => {
    const depth = Math.max(radius, 0.5) + 0.5 - Math.hypot((at % 64) + 0.5 - x, (at >> 6) + 0.5 - y);
    const ceiling = falloff < 40 ? unit(depth * Math.min(1, 2 * radius)) : 1;
    const t = falloff < 0.25 ? 1 : unit(depth / falloff);
    return coverage + Math.max(0, ceiling * ONE - coverage) * t * t * (3 - 2 * t) * flow;
  });
}

test('dabs match their reference', () => {
  const radius = fc.oneof(between(0.05, 3), between(3, 60), between(60, 1000));
  const dab = fc.record({
    radius,
    hardness: fc.oneof(fc.constant(1), between(0, 1)),
    flow: between(0, 1),
    angle: between(0, 7),
    away: between(0, 1.1),
  });
  fc.assert(
    fc.property(fc.nat(), dab, (seed, { angle, away, ...shape }) => {
      const placed = {
        ...shape,
        x: 30.3 + away * shape.radius * Math.cos(angle),
        y: 33.1 + away * shape.radius * Math.sin(angle),
      };
      const before = noise(seed).slice(3 * PLANE);
      write(mask, before);
      run((work) => work.dab(mask, placed.x, placed.y, placed.radius, placed.hardness, placed.flow));
      // Half an 8-bit level where rows are interpolated, and an eighth elsewhere.
      const tolerance = shape.radius * (1 - shape.hardness) < 40 ? 16 : 64;
      expect(largestDifference(read(mask, PLANE), referenceDab(before, placed))).toBeLessThan(tolerance);
    }),
    { numRuns: 300 },
  );
});

test.each([1, 0.9, 0.3])('one dab of hardness %d and full flow is exactly opaque in its core', (hardness) => {
  write(mask, new Int16Array(PLANE));
  run((work) => work.dab(mask, 32, 32, 100, hardness, 1));
  expect(read(mask, PLANE)[32 * 64 + 32]).toBe(ONE);
});

test('painting and erasing through a mask match their reference', () => {
  fc.assert(
    fc.property(fc.nat(), between(0, 1), fc.constantFrom('normal', 'erase'), (seed, opacity, mode) => {
      const [below, above, through] = [
        noise(seed),
        noise(seed + 1),
        noise(seed + 2)
          .slice(3 * PLANE)
          .reverse(),
      ];
      write(target, below);
      write(source, above);
      write(mask, through);
      run((work) => work.composite(target, source, opacity, mode, mask));
      const expected = Array.from(below, (value, at) => {
        const share = (opacity * through[at % PLANE]) / ONE;
        return (
          value * (1 - (share * above[3 * PLANE + (at % PLANE)]) / ONE) +
          (mode === 'erase' ? 0 : above[at] * share)
        );
      });
      expect(largestDifference(read(target), expected)).toBeLessThanOrEqual(4);
    }),
  );
});

test('full opacity does not creep over repeated merges', () => {
  run((work) => work.copy(target, { kind: 'flat', r: 9, g: 900, b: ONE, a: ONE }));
  for (let round = 0; round < 200; round++) {
    write(source, noise(round));
    run((work) => work.composite(target, source, round % 2 ? 1 : 0.37, 'normal'));
  }
  expect(new Set(read(target).slice(3 * PLANE))).toEqual(new Set([ONE]));
});

test('halving takes the rounded mean of four, and leaves the other quadrants', () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(3), (seed, quadrant) => {
      const [before, full] = [noise(seed), noise(seed + 1)];
      const draft = store.draft();
      write(draft.address, full);
      write(target, before);
      run((work) => work.halve(target, quadrant, store.seal(draft)));
      const expected = before.map((value, at) => {
        const [x, y] = [at % 64, (at >> 6) % 64];
        if ((x >> 5) + 2 * (y >> 5) !== quadrant) return value;
        const corner = (at & ~(PLANE - 1)) + (y % 32) * 128 + (x % 32) * 2;
        return Math.round((full[corner] + full[corner + 1] + full[corner + 64] + full[corner + 65]) / 4);
      });
      expect(largestDifference(read(target), expected)).toBe(0);
    }),
  );
});

test('tinting turns black into the color and leaves white', () => {
  const [below, above] = [noise(4), noise(5)];
  const tint = { kind: 'flat', r: ONE, g: 8000, b: 0, a: ONE };
  write(target, below);
  write(source, above);
  run((work) => work.compositeTinted(target, source, 0.4, tint));
  const amounts = [tint.r, tint.g, tint.b, 0];
  const expected = Array.from(above, (value, at) => {
    const alpha = above[3 * PLANE + (at % PLANE)];
    return (
      below[at] * (1 - (0.4 * alpha) / ONE) + 0.4 * (value + ((alpha - value) * amounts[at >> 12]) / ONE)
    );
  });
  expect(largestDifference(read(target), expected)).toBeLessThanOrEqual(3);
});

test('conversion to the screen matches its reference', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const tile = noise(seed);
      write(source, tile);
      run((work) => work.toRgba8(target, 256, source));
      const expected = Array.from({ length: 4 * PLANE }, (_, index) => {
        const alpha = tile[3 * PLANE + (index >> 2)];
        if (index % 4 === 3) return (alpha * 255) / ONE;
        return (alpha * 255) / ONE < 0.5 ? 0 : (tile[(index % 4) * PLANE + (index >> 2)] * 255) / alpha;
      });
      expect(largestDifference(store.heap.bytes.slice(target, target + 4 * PLANE), expected)).toBeLessThan(
        0.51,
      );
    }),
  );
});

test('every 8-bit pixel with alpha 2 or more converts there and back exactly', () => {
  const block = new Block(256, 254);
  for (let at = 0; at < 256 * 254; at++)
    block.data.set([at % 256, 255 - (at % 256), (at * 7) % 256, 2 + (at >> 8)], at * 4);
  expect(largestDifference(blockOf(engine, imageOf(engine, block), block).data, block.data)).toBe(0);
});
