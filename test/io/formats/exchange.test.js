import fc from 'fast-check';
import { decode } from 'fast-png';
import { unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { frameCount } from '@/engine/document/document';
import { listLayers } from '@/engine/document/layers';
import { Block } from '@/engine/pixels/block';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { RGBA16 } from '@/engine/pixels/pixel-format';
import { WRITERS } from '@/io/formats/codecs';
import { trimmed, trimmedMask } from '@/io/formats/crop';
import { assemble } from '@/io/formats/exchange/assemble';
import { insertDocument, joinTracks, lossesOnInsert } from '@/io/formats/exchange/combine';
import { DocumentSource } from '@/io/formats/exchange/document-source';
import { PictureShelf } from '@/io/formats/exchange/picture-shelf';
import { sendSprites } from '@/io/formats/sprite-grid';
import { CLEAR, colorAt, paint } from './reels.js';

const RED = [255, 0, 0, 255];
const SIZE = { width: 4, height: 1 };
const fill = (width, color) => paint(width, 1, () => color);
const layer = (more) => ({ kind: 'paint', name: '', ...more });

let engine, shelf, dot;
beforeAll(async () => {
  engine = await PixelEngine.create();
  shelf = new PictureShelf(engine);
  dot = await shelf.add(fill(1, RED));
});

const documentOf = (layers, more) => assemble('Cat', { ...SIZE, layers, ...more }, shelf);
const shown = (document, frame = 0) => new DocumentSource(engine, document, frame).merged(8);
const channel = ({ data }, index) => [...data].filter((_, at) => at % 4 === index);

async function written(format, document, options) {
  const pixels = new DocumentSource(engine, document, 0);
  const source = {
    ...document,
    layers: pixels.layers,
    picture: (id, depth) => pixels.picture(id, depth),
    mask: async (id, depth) => trimmedMask(await pixels.picture(id, depth)),
    merged: (depth) => pixels.merged(depth),
    report() {},
  };
  const { blob } = await (await WRITERS[format]())(source, { scale: 1, depth: 8, ...options });
  return new Uint8Array(await blob.arrayBuffer());
}

test('a picture at any offset comes back to a writer as it was, across a collection', () => {
  const [offset, side] = [fc.integer({ min: -200, max: 200 }), fc.integer({ min: 1, max: 70 })];
  return fc.assert(
    fc.asyncProperty(offset, offset, side, side, fc.boolean(), async (x, y, width, height, isDeep) => {
      const block = paint(width, height, (column, row) => [column, row, column ^ row, 255 - column]);
      const picture = await shelf.add(isDeep ? block.to(RGBA16) : block, { x, y });
      engine.collect();
      const source = new DocumentSource(engine, await documentOf([layer({ picture })]), 0);
      const back = trimmed(await source.picture(source.layers[0].picture, 8), 0);
      expect([back.x, back.y, back.block.width, back.block.crc32()]).toEqual([x, y, width, block.crc32()]);
    }),
    { numRuns: 20 },
  );
});

test('a mask can hide the canvas around it', async () => {
  const mask = { enabled: true, outside: 0, picture: await shelf.add(fill(2, [51, 51, 51, 255]), { x: 1 }) };
  const document = await documentOf([layer({ picture: await shelf.add(fill(4, RED)), mask })]);
  expect(channel(await shown(document), 3)).toEqual([0, 51, 51, 0]);
});

test('an outline keeps its tree, links and markers, with the merged picture hidden on top', async () => {
  const picture = await shelf.add(fill(4, RED));
  const exposures = [{ picture, length: 2 }, { length: 1 }, { picture, length: 1 }];
  const group = {
    kind: 'group',
    name: 'G',
    blend: 'pass-through',
    locked: true,
    children: [layer({ exposures, alphaLocked: true })],
  };
  const markers = [
    { frame: 2, name: 'b' },
    { frame: 0, name: 'a' },
    { frame: 2, name: 'c' },
  ];
  expect(await documentOf([group], { markers, merged: picture })).toMatchObject({
    markers: [
      { frame: 0, name: 'a' },
      { frame: 2, name: 'b, c' },
    ],
    layers: [
      {
        blend: 'pass-through',
        locked: true,
        children: [
          {
            name: 'Cat',
            alphaLocked: true,
            track: { exposures: [{ drawing: 0 }, { drawing: null }, { drawing: 0 }] },
          },
        ],
      },
      { name: 'Merged picture', visible: false },
    ],
  });
});

test('an outline past the limits is refused', async () => {
  await expect(documentOf(Array(2001).fill(layer()))).rejects.toThrow('not 2,001');
  await expect(documentOf([layer({ exposures: [{ picture: dot, length: 100_001 }] })])).rejects.toThrow(
    'not 100,001',
  );
});

test('added layers get ids of their own, and their animation keeps its speed', async () => {
  const film = async (fps, ...others) =>
    documentOf([layer({ exposures: [{ picture: await shelf.add(fill(1, RED)), length: 2 }] }), ...others], {
      fps,
    });
  const { document } = insertDocument(
    { document: await film(24), layerId: 'layer-1' },
    await film(8, layer()),
    10,
  );
  expect(new Set(listLayers(document.layers).map(({ layer }) => layer.id)).size).toBe(4);
  expect([document.fps, frameCount(document), document.layers[1].kind]).toEqual([24, 16, 'group']);
  expect(
    insertDocument({ document: await documentOf([layer()]), layerId: 'layer-1' }, await film(8), 0).document
      .fps,
  ).toBe(8);
});

test('an animation that is too fast for the film is noted', async () => {
  const guest = await documentOf([layer({ exposures: Array(4).fill({ picture: dot, length: 2 }) })], {
    fps: 48,
  });
  expect(lossesOnInsert(guest, 24)).toEqual([]);
  expect(lossesOnInsert(guest, 12)).toEqual([expect.stringContaining('plays more slowly')]);
});

test('a sprite sheet is cut by its grid, and joins other frames', async () => {
  const sheet = paint(7, 5, (x, y) => (y === 3 && x > 2 ? CLEAR : [10 * y + x, 0, 0, 255]));
  const intake = { add: (block) => shelf.add(block), report() {} };
  const cut = await assemble(
    'Run',
    await sendSprites(sheet, { width: 1, height: 1, margin: 1, spacing: 1, fps: 6 }, intake),
    shelf,
  );
  const [own] = cut.layers;
  const still = { kind: 'still', image: shelf.image(await shelf.add(fill(1, RED))) };
  const film = { ...cut, layers: [{ ...own, track: joinTracks([still, own.track]) }] };
  const frames = await Promise.all(
    Array.from({ length: frameCount(film) }, (_, frame) => shown(film, frame)),
  );
  expect(frames.map((block) => colorAt(block, 0, 0)[0])).toEqual([255, 11, 13, 15, 31]);
});

test.each([1, 2])('a 16-bit PNG keeps what 8 bits would lose, at scale %i', async (scale) => {
  const data = Uint16Array.of(1000, 1010, 1020, 65_535, 40_000, 40_050, 7, 65_535);
  const picture = await shelf.add(new Block(2, 1, { format: RGBA16, data }));
  const png = decode(await written('png', await documentOf([layer({ picture })]), { depth: 16, scale }));
  data.forEach((value, at) =>
    expect(Math.abs(png.data[(at >> 2) * 4 * scale + (at % 4)] - value)).toBeLessThanOrEqual(1),
  );
});

test('layers become PNG files with safe names, seen through their masks', async () => {
  const picture = await shelf.add(fill(3, RED), { x: -1 });
  const mask = { enabled: true, picture: await shelf.add(fill(1, [0, 0, 0, 255])) };
  const group = { kind: 'group', name: '..', children: [layer({ name: '影', picture, mask })] };
  const files = unzipSync(
    await written('layers', await documentOf([layer({ name: 'a/b', picture }), group])),
  );
  expect(Object.entries(files).map(([name, bytes]) => [name, channel(decode(bytes), 3)])).toEqual([
    ['01 a_b.png', [255, 255, 0, 0]],
    ['02 Layer/01 影.png', [0, 255, 0, 0]],
  ]);
});
