import { describe, expect, test } from 'vitest';
import { parsePresets, writePresets } from '@/editors/painter/brush/presets/preset-file';
import { PresetLibrary } from '@/editors/painter/brush/presets/preset-library';
import { ROUND_BRUSH } from '@/engine/paint/brush';
import { PRESETS } from '@/engine/paint/presets';
import { mipmapsOf } from '@/engine/paint/tips/tip';
import { readGimpBrush } from '@/io/formats/brush-tip';

const fileOf = (brush, version = 1) =>
  JSON.stringify({ format: 'ithaca-brushes', version, presets: [{ name: 'Mine', brush }] });

test('every preset goes through a file unchanged', () => {
  expect(parsePresets(JSON.stringify(writePresets(PRESETS)))).toEqual(
    PRESETS.map(({ name, brush }) => ({ name, brush })),
  );
});

test('a version 1 file opens, with the round brush for what it leaves out', () => {
  const settings = {
    size: 12,
    tip: { width: 2, height: 1, data: 'AP8=' },
    drivers: [
      {
        input: 'tilt',
        setting: 'flow',
        curve: [
          [0, 1],
          [1, 0],
        ],
      },
    ],
  };
  expect(parsePresets(fileOf(settings))).toEqual([{ name: 'Mine', brush: { ...ROUND_BRUSH, ...settings } }]);
});

test.each([
  ['{', 'not valid JSON'],
  ['[]', 'lacks "format"'],
  [fileOf({}, 2), 'needs a newer Ithaca'],
  [fileOf({ size: 1e9 }), 'presets.0.brush.size'],
  [fileOf({ tip: { width: 9, height: 9, data: 'AP8=' } }), 'presets.0.brush.tip'],
  [
    fileOf({
      drivers: [
        {
          input: 'tilt',
          setting: 'flow',
          curve: [
            [1, 1],
            [1, 0],
          ],
        },
      ],
    }),
    'curve',
  ],
])('%s is refused with its cause', (text, cause) => {
  expect(() => parsePresets(text)).toThrow(cause);
});

test('the library numbers a name that is taken, and keeps what it cannot read', async () => {
  const stored = new Map([['future', JSON.parse(fileOf({}, 2))]]);
  const storage = {
    names: async () => [...stored.keys()],
    get: async (id) => stored.get(id),
    put: async (id, value) => stored.set(id, value),
  };
  await new PresetLibrary(storage).put({ name: 'Pencil', brush: ROUND_BRUSH });
  const later = new PresetLibrary(storage);
  expect([await later.load(), later.own.map(({ name }) => name), stored.size]).toEqual([1, ['Pencil 2'], 2]);
});

describe('GIMP brushes', () => {
  function gbr(fields, pixels) {
    const header = new DataView(new ArrayBuffer(4 * fields.length));
    fields.forEach((field, index) => header.setUint32(4 * index, field));
    return Uint8Array.from([...new Uint8Array(header.buffer), 65, 0, ...pixels]);
  }
  const MAGIC = 0x47494d50;

  test.each([
    ['version 1', gbr([22, 1, 2, 1, 1], [10, 200]), [10, 200], undefined],
    ['version 2', gbr([30, 2, 2, 1, 1, MAGIC, 25], [10, 200]), [10, 200], 0.25],
    ['color', gbr([30, 2, 2, 1, 4, MAGIC, 50], [0, 0, 0, 128, 255, 255, 255, 255]), [128, 0], 0.5],
    ['white on clear', gbr([30, 2, 2, 1, 4, MAGIC, 50], [0, 0, 0, 0, 255, 255, 255, 255]), [0, 255], 0.5],
  ])('%s', (_, bytes, ink, spacing) => {
    const read = readGimpBrush(bytes);
    expect([[...mipmapsOf(read.tip)[0].ink], read.spacing]).toEqual([ink, spacing]);
  });

  test.each([
    [gbr([30, 2, 2, 2, 1, MAGIC, 25], [1]), 'cut off'],
    [gbr([30, 7, 1, 1, 1, MAGIC, 25], [1]), 'version 7'],
    [gbr([30, 2, 1e6, 1, 1, MAGIC, 25], [1]), 'The width must be'],
    [gbr([30, 2, 1, 1, 1, MAGIC, 25], [0]), 'blank'],
  ])('a bad one is refused (%#)', (bytes, cause) => {
    expect(() => readGimpBrush(bytes)).toThrow(cause);
  });
});
