import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Block } from '@/engine/pixels/block';
import { filledImage } from '@/engine/pixels/filled-image';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { EMPTY_TILE, flatTile } from '@/engine/pixels/tile';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { blockOf, imageOf, INK, paint } from '../support.js';

const coordinate = fc.oneof(fc.integer({ min: -4, max: 4 }), fc.integer({ min: -2048, max: 2047 }));
const placed = fc.record({
  x: coordinate,
  y: coordinate,
  tile: fc.nat(3).map((level) => flatTile({ ...INK, a: level / 3 })),
});
const EVERYWHERE = { x: -2048, y: -2048, width: 4096, height: 4096 };

test('a tiled image is a persistent map, and knows where two versions differ', () => {
  fc.assert(
    fc.property(fc.array(fc.array(placed, { maxLength: 30 }), { minLength: 2, maxLength: 5 }), (batches) => {
      const versions = [{ image: TiledImage.EMPTY, model: new Map() }];
      for (const batch of batches) {
        const { image, model } = versions.at(-1);
        versions.push({
          image: image.with(batch),
          model: new Map([...model, ...batch.map(({ x, y, tile }) => [`${x} ${y}`, tile.a])]),
        });
      }
      const all = batches.flat();
      for (const { image, model } of versions)
        for (const { x, y } of all) expect(image.tile(x, y).a).toBe(model.get(`${x} ${y}`) ?? 0);

      const [a, b] = versions.slice(-2);
      const visited = new Set();
      a.image.forEachDifference(b.image, 0, EVERYWHERE, (x, y) => visited.add(`${x} ${y}`));
      expect(visited).toEqual(
        new Set([...b.model].filter(([key, alpha]) => alpha !== (a.model.get(key) ?? 0)).map(([key]) => key)),
      );
      expect(b.image.with(all.map(({ x, y }) => ({ x, y, tile: EMPTY_TILE }))).isEmpty).toBe(true);
    }),
  );
});

test('a fill of any size costs three tiles, and ends exactly at its edges', async () => {
  const engine = await PixelEngine.create();
  const image = filledImage(engine.store, { width: 32_767, height: 30_001 }, INK);
  expect(engine.store.colors.usedCells).toBe(3);
  const corner = blockOf(engine, image, { x: 32_766, y: 30_000, width: 2, height: 2 });
  expect([...corner.data].filter((_, index) => index % 4 === 3)).toEqual([255, 0, 0, 0]);
});

test('a tile of one color takes no memory', async () => {
  const engine = await PixelEngine.create();
  const block = new Block(128, 64);
  block.data.fill(200);
  expect(imageOf(engine, block).tile(1, 0).kind).toBe('flat');
  expect(engine.stats().usedBytes).toBe(0);
});

test('16-bit pictures keep more than 8 bits', async () => {
  const engine = await PixelEngine.create();
  const format = { sample: 'u16', model: 'rgb', alpha: 'straight' };
  const data = Uint16Array.from({ length: 64 * 64 * 4 }, (_, index) => [1000, 1010, 65535, 65535][index % 4]);
  expect(imageOf(engine, new Block(64, 64, { format, data })).tile(0, 0)).toMatchObject({
    r: 500,
    g: 505,
    b: 32767,
    a: 32767,
  });
});

test('collection frees the tiles that no root holds, and compacting moves the rest unharmed', async () => {
  const engine = await PixelEngine.create();
  const canvas = { width: 2000, height: 300 };
  const images = [0, 1, 2, 3, 4, 5].map((row) =>
    paint(engine, canvas, [
      [0, row * 50],
      [2000, 300 - row * 50],
    ]),
  );
  const kept = images.at(-1);
  const before = blockOf(engine, kept, canvas).crc32();
  const usedBefore = engine.stats().usedBytes;
  const release = engine.addRoot({ markTiles: (marker) => marker.keep(kept.root) });
  engine.store.draft();

  engine.compact();
  expect(engine.stats().usedBytes).toBeLessThan(usedBefore / 4);
  expect(blockOf(engine, kept, canvas).crc32()).toBe(before);
  expect(() => blockOf(engine, images[0], canvas)).toThrow(/Stale handle/);
  release();
  engine.collect();
  expect(engine.stats().usedBytes).toBe(0);
});
