import { crc32 } from 'node:zlib';
import { encode } from 'fast-png';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { Block } from '@/engine/pixels/block';
import { listZip, readZipEntry } from '@/io/formats/zip/zip-reader';
import { blockOf, expectSurvivesDamage, join, le16, le32, open, write, zeros, zipOf } from './files';

const DOT = encode({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 200) });
const stackOf = (layers) => `<image w="4" h="3"><stack>${layers}</stack></image>`;
const packed = (xml) =>
  zipOf({ mimetype: 'image/openraster', 'stack.xml': xml, 'data/a.png': DOT, 'mergedimage.png': DOT });
const layer = (name, more = '') => `<layer name="${name}" src="data/a.png" ${more}/>`;
const NESTED = stackOf(
  `<stack name="G" x="10" isolation="auto">${layer('A', 'x="-2" y="1" opacity="0,5" visibility="hidden"')}</stack>${layer('B')}`,
);

describe('reading OpenRaster', () => {
  it('reads stacks from the top down, with their offsets', async () => {
    const { layers, notes, merged, pixels } = await open(packed(NESTED));
    expect(layers).toMatchObject([
      { name: 'B' },
      { blend: 'pass-through', children: [{ opacity: 0.5, visible: false }] },
    ]);
    expect(pixels(layers[1].children[0].picture)).toEqual({ x: 8, y: 1, data: [1, 2, 3, 200] });
    expect([notes, merged]).toEqual([[], undefined]);
  });

  it('groups what a layer inherits its alpha from', async () => {
    const { layers } = await open(
      packed(stackOf(layer('Shade', 'composite-op="svg:src-atop"') + layer('B') + layer('A'))),
    );
    expect(layers).toMatchObject([
      { children: [{ name: 'A' }, { name: 'B' }] },
      { name: 'Shade', clipped: true },
    ]);
  });

  it('notes an unknown operator, and adds the merged picture', async () => {
    const { notes, merged } = await open(packed(stackOf(layer('A', 'composite-op="svg:dst-in"'))));
    expect([notes, merged]).toEqual([[{ layer: 'A', text: expect.stringContaining('svg:dst-in') }], 1]);
  });

  it('expands no entities', async () => {
    const { layers } = await open(
      packed(`<!DOCTYPE image [<!ENTITY big "text">]>${stackOf(layer('&big;'))}`),
    );
    expect(layers[0].name).toBe('&big;');
  });

  it('names the cause of a refusal', async () => {
    await expect(open(packed(stackOf('<layer src="gone.png"/>')))).rejects.toThrow(/“gone.png” is missing/);
    await expect(open(packed(stackOf('<stack>'.repeat(70) + '</stack>'.repeat(70))))).rejects.toThrow(
      /depth of groups/,
    );
    await expect(open(packed(NESTED).subarray(0, 200))).rejects.toThrow(/cut off/);
  });

  it('survives damage to the zip', () => expectSurvivesDamage(packed(NESTED)));
  it('survives damage to the stack', () => expectSurvivesDamage(join(NESTED), packed));
});

describe('zip64', () => {
  function zip64(size) {
    const body = join('PK', 3, 4, zeros(22), le16(8, 0), 'mimetype', 'hi');
    const entry = join(
      'PK',
      1,
      2,
      zeros(12),
      le32(crc32('hi'), -1, -1),
      le16(8, 28),
      zeros(10),
      le32(-1),
      'mimetype',
      le16(1, 24),
      le32(size % 2 ** 32, size / 2 ** 32, 2, 0, 0, 0),
    );
    const record = join('PK', 6, 6, zeros(28), le32(1, 0, entry.length, 0, body.length, 0));
    return join(
      body,
      entry,
      record,
      'PK',
      6,
      7,
      le32(0, body.length + entry.length, 0, 1),
      'PK',
      5,
      6,
      le32(0, -1, -1, -1),
      le16(0),
    );
  }

  it('reads the wide fields', async () => {
    const file = new Blob([zip64(2)]);
    expect(await readZipEntry(file, (await listZip(file))[0], 9)).toEqual(join('hi'));
  });

  it('refuses a zip that unpacks past the limit', () =>
    expect(open(zip64(2 ** 33))).rejects.toThrow(/unpacks to 8,589,934,592/));
});

describe('writing OpenRaster', () => {
  const dot = () => ({ block: blockOf(1, [1, 2, 3, 200]), x: -5, y: 2 });
  const paint = (name, more) => ({ kind: 'paint', name, picture: 0, ...more });
  const written = (layers, ...more) => write('ora', layers, [dot(), ...more], blockOf(1, [9, 9, 9, 9]));

  it('keeps names as text, and has the parts that the format asks for', async () => {
    const tree = [
      {
        kind: 'group',
        name: `<a href="x">&amp;'\n影`,
        blend: 'pass-through',
        children: [paint('\0', { blend: 'hue' })],
      },
    ];
    const { bytes, notes } = await written(tree);
    const { layers, pixels } = await open(bytes);
    expect(layers).toMatchObject([{ ...tree[0], children: [{ name: '\ufffd', blend: 'hue' }] }]);
    expect([pixels(0), notes]).toEqual([{ x: -5, y: 2, data: [1, 2, 3, 200] }, []]);
    expect(bytes.subarray(30, 54)).toEqual(join('mimetypeimage/openraster'));
    expect(Object.keys(unzipSync(bytes))).toEqual(
      expect.arrayContaining(['mergedimage.png', 'Thumbnails/thumbnail.png']),
    );
  });

  it('gives a clipping base its own stack', async () => {
    const { bytes } = await written([
      paint('Paper'),
      paint('Flat', { opacity: 0.5 }),
      paint('Shade', { clipped: true, blend: 'multiply' }),
    ]);
    expect((await open(bytes)).layers).toMatchObject([
      { name: 'Paper' },
      {
        opacity: 0.5,
        children: [
          { name: 'Flat', opacity: 1 },
          { clipped: true, blend: 'multiply' },
        ],
      },
    ]);
  });

  it('applies a group’s mask to its paint, and says so', async () => {
    const block = new Block(1, 1, {
      format: { sample: 'u8', model: 'gray', alpha: 'none' },
      data: Uint8ClampedArray.of(51),
    });
    const group = { kind: 'group', name: 'G', mask: { enabled: true, picture: 1 }, children: [paint('A')] };
    const { bytes, notes } = await written([group], { block, x: -5, y: 2 });
    expect((await open(bytes)).pixels(0).data).toEqual([1, 2, 3, 40]);
    expect(notes).toEqual([{ layer: 'G', text: expect.stringContaining('mask') }]);
  });
});
