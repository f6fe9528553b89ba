import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Block } from '@/engine/pixels/block';
import { BLEND_KEYS } from '@/io/formats/psd/blend-keys';
import { be16, be32, be64, blockOf, deflated, expectSurvivesDamage, join, open, write, zeros } from './files';

const sized = (parts, field = be32) => [field(join(parts).length), parts];
const raw = (...samples) => [be16(0), samples];
const descriptor = (...items) => [be32(0, 0), 'null', be32(items.length), items];
const item = (key, type, value) => [be32(key.length), key, type, value];
const double = (value) => new Uint8Array(Float64Array.of(value).buffer).reverse();

/** A file of 2 × 1 pixels. */
function psd({ layers = [], merged = raw(1, 2, 3, 4, 5, 6), channels = 3, mode = 3, depth = 8, ...rest }) {
  const { isLarge, palette = [], resources = [], width = 2 } = rest;
  const wide = isLarge ? be64 : be32;
  const filled = layers.map((layer) => ({
    planes: [
      [0, raw(9, 9)],
      [1, raw(8, 8)],
      [2, raw(7, 7)],
    ],
    ...layer,
  }));
  const records = filled.map(({ edges = [0, 0, 1, 2], planes, blend = 'norm', mask = [], tags = {} }) => [
    [be32(...edges), be16(planes.length), planes.map(([id, data]) => [be16(id), wide(join(data).length)])],
    ['8BIM', blend, 255, 0, 0, 0],
    sized([
      sized(mask),
      be32(0),
      3,
      'Ink',
      Object.entries(tags).map(([key, data]) => ['8BIM', key, sized(data)]),
    ]),
  ]);
  const list = sized(
    [be16(layers.length), records, filled.map(({ planes }) => planes.map(([, data]) => data))],
    wide,
  );
  return join(
    ['8BPS', be16(isLarge ? 2 : 1), zeros(6), be16(channels), be32(1, width), be16(depth, mode)],
    [sized(palette), sized(resources.map(([id, data]) => ['8BIM', be16(id, 0), sized(data)]))],
    sized(depth === 16 ? [wide(0), be32(0), '8BIMLr16', list] : list, wide),
    merged,
  );
}

async function firstPixels(file) {
  const { layers, pixels } = await open(psd(file));
  return pixels(layers[0].picture).data;
}

const shadow = (isOn) => [
  be32(0, 16),
  descriptor(item('DrSh', 'Objc', descriptor(item('enab', 'bool', Number(isOn))))),
];
const RICH = [
  {
    planes: [
      [0, [be16(1, 2), 255, 9]],
      [1, [be16(2), deflated(1, 2)]],
      [2, [be16(3), deflated(5, 1)]],
    ],
  },
  { edges: [0, 0, 0, 0], tags: { lsct: be32(3) } },
  { tags: { lfx2: shadow(true), luni: [be32(1), be16(0x5f71)] }, mask: [be32(0, 0, 1, 2), 0, 16, 1, 128] },
  { edges: [0, 0, 0, 0], tags: { lsct: [be32(1), '8BIMpass'] } },
];

describe('reading PSD', () => {
  it.each([false, true])('unpacks every compression (PSB: %s)', async (isLarge) => {
    const planes = [[0, [be16(1), (isLarge ? be32 : be16)(2), 255, 9]], ...RICH[0].planes.slice(1)];
    expect(await firstPixels({ isLarge, layers: [{ planes }] })).toEqual([9, 1, 5, 255, 9, 2, 6, 255]);
  });

  it('keeps 16 bits, and finds their layers in the tag', async () => {
    const layers = [{ planes: [[0, [be16(3), deflated(be16(1000, 300))]]] }];
    expect(await firstPixels({ depth: 16, mode: 1, layers })).toEqual([
      1000, 1000, 1000, 65535, 1300, 1300, 1300, 65535,
    ]);
  });

  it.each([
    ['bitmap', { mode: 0, depth: 1, channels: 1, merged: raw(0x80) }, [0, 0, 0, 255, 255, 255, 255, 255]],
    [
      'CMYK',
      { mode: 4, channels: 4, merged: raw(0, 255, 255, 255, 255, 255, 255, 0) },
      [0, 255, 255, 255, 0, 0, 0, 255],
    ],
    [
      'indexed',
      { mode: 2, channels: 1, merged: raw(0, 1), palette: [200, zeros(767)], resources: [[1047, be16(1)]] },
      [200, 0, 0, 255, 0, 0, 0, 0],
    ],
    ['matted', { mode: 1, channels: 2, merged: raw(204, 9, 51, 255) }, [0, 0, 0, 51, 9, 9, 9, 255]],
    [
      'saved selection',
      { mode: 1, channels: 2, merged: raw(4, 9, 0, 0), resources: [[1006, [1, 'A']]] },
      [4, 4, 4, 255, 9, 9, 9, 255],
    ],
  ])('opens a file without layers: %s', async (_, file, expected) => {
    expect(await firstPixels(file)).toEqual(expected);
  });

  it('paints a solid fill that has no pixels', async () => {
    const color = descriptor(
      ...['Rd  ', 'Grn ', 'Bl  '].map((key, at) => item(key, 'doub', double(10 * at))),
    );
    const layers = [
      { edges: [0, 0, 0, 0], tags: { SoCo: [be32(16), descriptor(item('Clr ', 'Objc', color))] } },
    ];
    expect(await firstPixels({ layers })).toEqual([0, 10, 20, 255, 0, 10, 20, 255]);
  });

  it('applies Fill and the density of a mask', async () => {
    const planes = [...RICH[0].planes, [-2, raw(0, 255)]];
    const mask = [be32(0, 5, 1, 7), 0, 16, 1, 204];
    const { layers, pixels } = await open(psd({ layers: [{ planes, mask, tags: { iOpa: [51, 0, 0, 0] } }] }));
    expect(layers[0].opacity).toBeCloseTo(0.2);
    expect(layers[0].mask.outside).toBeCloseTo(0.2);
    expect(pixels(layers[0].mask.picture)).toEqual({
      x: 5,
      y: 0,
      data: [51, 51, 51, 255, 255, 255, 255, 255],
    });
  });

  it('notes the Fill of a pass-through group only if its layers blend', async () => {
    const group = { ...RICH[3], tags: { ...RICH[3].tags, iOpa: [51, 0, 0, 0] } };
    const notesWith = async (blend) => (await open(psd({ layers: [RICH[1], { blend }, group] }))).notes;
    expect(await notesWith('norm')).toEqual([]);
    expect(await notesWith('lgCl')).toEqual([{ layer: 'Ink', text: expect.stringContaining('Fill') }]);
  });

  it.each([
    [{ tags: { curv: zeros(4) } }, /Curves/],
    [{ tags: { lfx2: shadow(true) } }, /effects/],
    [{ blend: 'wxyz' }, /wxyz/],
    [{ blend: 'lddg', tags: { iOpa: [9, 0, 0, 0] } }, /Fill/],
  ])('names a loss by layer, and adds the merged picture (%#)', async (layer, text) => {
    const { notes, merged, pixels } = await open(psd({ layers: [layer] }));
    expect(notes).toEqual([{ layer: 'Ink', text: expect.stringMatching(text) }]);
    expect(pixels(merged).data).toEqual([1, 3, 5, 255, 2, 4, 6, 255]);
  });

  it.each([
    [1, 0],
    [2, 1],
  ])('notes a frame animation only if it moves (%i frames)', async (frames, count) => {
    const list = item('FrIn', 'VlLs', [be32(frames), Array(frames).fill(['Objc', descriptor()])]);
    const resource = ['maniIRFR', sized(['8BIMAnDs', sized([be32(16), descriptor(list)])])];
    expect((await open(psd({ resources: [[4000, resource]] }))).notes).toHaveLength(count);
  });

  it('says nothing of effects that are switched off', async () => {
    expect(await open(psd({ layers: [{ tags: { lfx2: shadow(false) } }] }))).toMatchObject({
      notes: [],
      merged: undefined,
    });
  });

  it('refuses by size before unpacking, and names the cause', async () => {
    await expect(open(psd({ width: 90_000 }))).rejects.toThrow(/90,000/);
    await expect(open(psd({ layers: [{ edges: [0, 0, 30_000, 30_000] }] }))).rejects.toThrow(
      /900 megapixels/,
    );
    await expect(open(psd({ layers: [{ ...RICH[0], edges: [0, 0, 9000, 9000] }] }))).rejects.toThrow(
      /cut off/,
    );
    await expect(open(psd({ layers: [RICH[1]] }))).rejects.toThrow(/group has no end/);
  });

  it('survives damage', () => expectSurvivesDamage(psd({ layers: RICH })));
});

describe('writing PSD', () => {
  const look = fc.record(
    {
      name: fc.string({ unit: 'grapheme' }),
      visible: fc.boolean(),
      clipped: fc.boolean(),
      locked: fc.boolean(),
      opacity: fc.nat(255).map((level) => level / 255),
      blend: fc.constantFrom(...Object.keys(BLEND_KEYS)),
    },
    { noNullPrototype: true },
  );
  const runs = fc.array(fc.tuple(fc.nat(255), fc.integer({ min: 1, max: 150 })), {
    minLength: 1,
    maxLength: 6,
  });

  it.each([8, 16])('keeps layers, groups, masks and pixels of %i bits', async (depth) => {
    const property = fc.asyncProperty(
      look,
      look,
      runs,
      fc.integer({ min: -99, max: 99 }),
      async (inner, outer, row, x) => {
        const data = row.flatMap(([value, length]) => Array(length).fill([value, 1, 2, 3]).flat());
        const gray = new Block(1, 1, { format: { sample: `u${depth}`, model: 'gray', alpha: 'none' } });
        const pictures = [
          { block: blockOf(data.length / 4, data, depth), x, y: -3 },
          { block: gray, x: 4, y: x },
        ];
        const paint = { ...inner, kind: 'paint', alphaLocked: true, picture: 0 };
        const tree = [{ ...outer, kind: 'group', mask: { enabled: false, picture: 1 }, children: [paint] }];
        const { layers, notes, pixels } = await open(
          (await write('psd', tree, pictures, blockOf(1, [0, 0, 0, 0], depth), depth)).bytes,
        );
        expect([layers, notes]).toMatchObject([tree, []]);
        expect(pixels(0)).toEqual({ x, y: -3, data });
        expect(pixels(1)).toEqual({ x: 4, y: x, data: [0, 0, 0, 2 ** depth - 1] });
      },
    );
    await fc.assert(property, { seed: 9, numRuns: 15 });
  });

  it('notes a blend mode that PSD lacks', async () => {
    const { notes } = await write(
      'psd',
      [{ kind: 'paint', name: 'Sun', blend: 'glow' }],
      [],
      blockOf(1, [0, 0, 0, 0]),
    );
    expect(notes).toEqual([{ layer: 'Sun', text: expect.stringContaining('glow') }]);
  });
});
