import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Heap } from '@/engine/memory/heap';
import { ShrinkablePool } from '@/engine/memory/shrinkable-pool';
import { Block } from '@/engine/pixels/block';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { imageOf, largestDifference, paint, randomFrom } from '../support.js';

const engine = await PixelEngine.create();
const { store } = engine;
const TILE = { width: 64, height: 64 };
const samplesOf = (tile) =>
  store.heap.samples.slice(store.address(tile) / 2, store.address(tile) / 2 + 16384);

/** The reading of docs/file-format.md, word for word. */
function referenceUnpack(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  if (bytes.length === 32768)
    return Int16Array.from({ length: 16384 }, (_, at) => view.getInt16(2 * at, true));
  const isRaw = bytes.length === 16384;
  const areBytes = isRaw || bytes[0] === 2;
  const values = isRaw ? [...bytes] : [];
  const step = (by) => values.push(((values.at(-1) ?? 0) + by) & (areBytes ? 255 : 65535));
  for (let at = areBytes ? 1 : 7; !isRaw && at < bytes.length;) {
    const [kind, length] = [bytes[at] >> 6, bytes[at++] & 63];
    const isLong = kind === 0 && length === 63;
    const count = isLong ? view.getUint16(at, true) : length;
    const read = [
      () => 0,
      (n) => (((bytes[at + (n >> 1)] >> (4 * (n & 1))) & 15) ^ 8) - 8,
      (n) => view.getInt8(at + n),
      (n) => view.getInt16(at + 2 * n, true),
    ][kind];
    for (let n = 0; n < count; n++) step(read(n));
    at += [isLong ? 2 : 0, (count + 1) >> 1, count, 2 * count][kind];
  }
  return Int16Array.from(values, (value, at) => {
    const stored = values[12288 + (at % 4096)];
    const alpha = areBytes ? Math.round((stored * 32767) / 255) : stored;
    if (at >= 12288) return alpha;
    return areBytes
      ? Math.round((value * alpha) / 255)
      : value + ((alpha * view.getInt16(1 + 2 * (at >> 12), true) + 16384) >> 15);
  });
}

function noisyTile(seed, roughness, sample) {
  const random = randomFrom(seed);
  const most = sample === 'u8' ? 255 : 65535;
  const block = new Block(64, 64, { format: { ...new Block(1, 1).format, sample } });
  block.data.forEach(
    (_, at) =>
      (block.data[at] =
        at < 4 || random() < roughness ? random() * most : (block.data[at - 4] + (at % 3)) % most),
  );
  return imageOf(engine, block).tile(0, 0);
}

const anyTile = fc.oneof(
  fc
    .tuple(fc.nat(), fc.constantFrom(0, 0.01, 0.3, 1), fc.constantFrom('u8', 'u16'))
    .map((args) => () => noisyTile(...args)),
  fc.tuple(fc.nat(60), fc.nat(10), fc.nat(9)).map(
    ([size, hardness, red]) =>
      () =>
        paint(
          engine,
          TILE,
          [
            [3, 5],
            [60, 40],
          ],
          { size: size + 1, hardness: hardness / 10, color: { r: red / 9, g: 0.3, b: 0, a: 1 } },
        ).tile(0, 0),
  ),
);

test('a packed tile comes back exactly, by the kernel and by the specification', () => {
  fc.assert(
    fc.property(anyTile, (make) => {
      const tile = make();
      const before = samplesOf(tile);
      const bytes = store.tiers.packedBytes(tile).slice();
      expect(largestDifference(before, referenceUnpack(bytes))).toBe(0);
      Array.from(store.tiers.cool(Infinity));
      expect(store.colors.usedBytes).toBe(0);
      expect(largestDifference(before, samplesOf(tile))).toBe(0);
      engine.collect();
      expect(largestDifference(before, samplesOf(store.adopt(bytes)))).toBe(0);
      engine.collect();
      expect(store.usedBytes).toBe(0);
    }),
    { numRuns: 40 },
  );
});

test('any 8-bit picture takes at most 4 bytes a pixel when cold', () => {
  for (const roughness of [0.2, 0.6, 1])
    expect(store.tiers.packedBytes(noisyTile(1, roughness, 'u8')).length).toBeLessThanOrEqual(4 * 4096);
});

test('equal tiles are merged, and each outlives the other', () => {
  engine.collect();
  const [a, b, other] = [5, 5, 6].map((seed) => noisyTile(seed, 0.3, 'u16'));
  const before = samplesOf(a);
  Array.from(store.tiers.cool(Infinity));
  expect([a.body === b.body, a.body === other.body, store.tiers.bodyCount]).toEqual([true, false, 2]);
  store.discard(a);
  expect(samplesOf(b)).toEqual(before);
});

test('any bytes are refused, or give premultiplied pixels', () => {
  const good = store.tiers.packedBytes(noisyTile(1, 0.01, 'u16')).slice();
  fc.assert(
    fc.property(fc.nat(good.length - 1), fc.nat(255), fc.nat(3), (at, byte, cut) => {
      const tile = store.adopt(good.with(at, byte).subarray(0, good.length - cut));
      if (tile?.kind !== 'stored') return;
      const samples = samplesOf(tile);
      expect(samples.every((value, index) => value >= 0 && value <= samples[12288 + (index % 4096)])).toBe(
        true,
      );
    }),
  );
  expect(store.adopt(good.subarray(0, good.length >> 1))).toBeUndefined();
});

test('random allocating, shrinking, freeing and defragmenting of parcels never loses a byte', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = randomFrom(seed);
      const heap = new Heap();
      const pool = new ShrinkablePool(heap, { arenaBytes: 65536, largestBytes: 4096 });
      const bytesOf = (parcel) =>
        heap.bytes.subarray(pool.address(parcel), pool.address(parcel) + parcel.bytes);
      const live = [];
      for (let step = 0; step < 1500; step++) {
        if (random() < (step < 900 ? 0.8 : 0.2) || live.length === 0) {
          const parcel = pool.allocate(4096);
          bytesOf(parcel).fill(step % 256);
          pool.shrink(parcel, 1 + Math.floor(random() * 4096));
          live.push([parcel, step % 256]);
        } else {
          const [[parcel]] = live.splice(Math.floor(random() * live.length), 1);
          pool.free(parcel);
          if (step % 100 === 0) expect(() => pool.address(parcel)).toThrow('Stale');
        }
        if (random() < 0.01) pool.defragment(20_000);
      }
      pool.defragment();
      expect(live.every(([parcel, value]) => bytesOf(parcel).every((byte) => byte === value))).toBe(true);
      expect(pool.fragmentation).toBe(0);
      expect(pool.usedBytes).toBe(live.reduce((sum, [parcel]) => sum + parcel.bytes, 0));
      for (const [parcel] of live) pool.free(parcel);
      expect(heap.reservedBytes).toBe(0);
    }),
    { numRuns: 10 },
  );
});
