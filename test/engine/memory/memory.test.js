import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FixedPool } from '@/engine/memory/fixed-pool';
import { Heap, OutOfMemoryError, PAGE_BYTES } from '@/engine/memory/heap';
import { ScratchArena } from '@/engine/memory/scratch-arena';

const overlap = (a, b) => a.address < b.address + b.bytes && b.address < a.address + a.bytes;

describe('heap', () => {
  test('arenas never overlap, and freed ones merge back into one', () => {
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.boolean(), fc.integer({ min: 1, max: 8 })), { minLength: 20, maxLength: 30 }),
        (steps) => {
          const heap = Object.assign(new Heap(), { limitBytes: 256 * PAGE_BYTES });
          const live = [];
          for (const [frees, number] of steps) {
            if (frees && live.length > 0) heap.free(live.splice(number % live.length, 1)[0]);
            else live.push(heap.allocate(number * PAGE_BYTES - 7));
            expect(live.some((a) => live.some((b) => a !== b && overlap(a, b)))).toBe(false);
          }
          for (const arena of live) heap.free(arena);
          expect(heap.reservedBytes).toBe(0);
          expect(heap.allocate(256 * PAGE_BYTES).address).toBe(PAGE_BYTES);
        },
      ),
    );
  });

  test('keeps its contents when it grows, and refuses to grow past its limit', () => {
    const heap = Object.assign(new Heap(), { limitBytes: 1024 * PAGE_BYTES });
    const { address } = heap.allocate(1);
    heap.bytes[address] = 42;
    heap.allocate(900 * PAGE_BYTES);
    expect(heap.bytes[address]).toBe(42);
    expect(() => heap.allocate(200 * PAGE_BYTES)).toThrow(OutOfMemoryError);
  });
});

describe('fixed pool', () => {
  const options = { cellBytes: 64, cellsPerArena: 4 };

  test('random allocating, freeing and defragmenting never loses a byte', () => {
    const step = fc.tuple(
      fc.constantFrom('allocate', 'allocate', 'allocate', 'free', 'free', 'defragment'),
      fc.nat(200),
    );
    fc.assert(
      fc.property(fc.array(step, { minLength: 100, maxLength: 300 }), (steps) => {
        const heap = new Heap();
        const pool = new FixedPool(heap, options);
        const live = [];
        const cell = (handle) => heap.bytes.subarray(pool.address(handle), pool.address(handle) + 64);
        steps.forEach(([kind, number], time) => {
          if (kind === 'allocate') {
            const entry = {
              handle: pool.allocate(),
              bytes: Uint8Array.from({ length: 64 }, (_, index) => time * 7 + index * number),
            };
            cell(entry.handle).set(entry.bytes);
            live.push(entry);
          } else if (kind === 'free' && live.length > 0) {
            pool.free(live.splice(number % live.length, 1)[0].handle);
          } else if (kind === 'defragment') {
            pool.defragment(number % 5);
          }
        });
        expect(pool.defragment()).toBe(true);
        pool.releaseSpares();
        for (const { handle, bytes } of live) expect(cell(handle)).toEqual(bytes);
        expect([pool.usedCells, pool.totalCells]).toEqual([live.length, Math.ceil(live.length / 4) * 4]);
        expect(pool.freeCells).toBe(pool.totalCells - live.length);
        expect(heap.reservedBytes).toBe((pool.totalCells / 4) * PAGE_BYTES);
      }),
    );
  });

  test('a stale handle throws, also after its slot is reused', () => {
    const pool = new FixedPool(new Heap(), options);
    const first = pool.allocate();
    pool.free(first);
    for (let round = 0; round < 3000; round++) pool.free(pool.allocate());
    const later = pool.allocate();
    expect(() => pool.address(first)).toThrow(/Stale handle/);
    expect(() => pool.free(first)).toThrow(/Stale handle/);
    expect(pool.address(later)).toBeGreaterThan(0);
  });

  test('measures fragmentation against its threshold', () => {
    const pool = new FixedPool(new Heap(), options);
    const handles = Array.from({ length: 16 }, () => pool.allocate());
    expect(pool.isFragmented).toBe(false);
    handles.filter((_, index) => index % 4 > 0).forEach((handle) => pool.free(handle));
    expect([pool.fragmentation, pool.isFragmented]).toEqual([0.75, true]);
    expect(pool.defragment(1)).toBe(false);
    pool.defragment();
    expect(pool.fragmentation).toBe(0);
  });

  test('refuses to grow past its target if told to, and caps its spare arenas', () => {
    const strict = new FixedPool(new Heap(), { ...options, targetBytes: 256, growth: 'refuse' });
    for (let cell = 0; cell < 4; cell++) strict.allocate();
    expect(() => strict.allocate()).toThrow(OutOfMemoryError);

    const pool = new FixedPool(new Heap(), { ...options, maxSpareArenas: 1 });
    Array.from({ length: 20 }, () => pool.allocate()).forEach((handle) => pool.free(handle));
    expect(pool.totalCells).toBe(4);
  });
});

describe('scratch arena', () => {
  test('allocations stay put while the chain grows, and the next operation needs one chunk', () => {
    const heap = new Heap();
    const scratch = new ScratchArena(heap);
    const operation = () =>
      scratch.during(() => {
        const addresses = Array.from({ length: 9 }, (_, index) => {
          const address = scratch.allocate(50_001);
          heap.bytes.fill(index, address, address + 50_001);
          return address;
        });
        addresses.forEach((address, index) =>
          expect([address % 16, heap.bytes[address], heap.bytes[address + 50_000]]).toEqual([
            0,
            index,
            index,
          ]),
        );
        return addresses;
      });
    operation();
    const addresses = operation();
    expect(addresses.at(-1) - addresses[0]).toBe(8 * 50_016);

    for (let round = 0; round < 1000; round++) scratch.during(() => scratch.allocate(16));
    expect(heap.reservedBytes).toBe(PAGE_BYTES);
    expect(() => scratch.allocate(1)).toThrow(/only available/);
  });
});
