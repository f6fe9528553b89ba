import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Block } from '@/engine/pixels/block';
import { readPalette, swatchesOf, writeGpl } from '@/io/formats/palettes';

const read = (content, name = 'sample.bin') => readPalette(new File([content].flat(), name));
const colorsOf = async (content) => (await read(content)).palette.swatches.map(({ color }) => color);

const words = (...values) => Buffer.from(Uint16Array.from(values).buffer).swap16();
const floats = (...values) => Buffer.from(Float32Array.from(values).buffer).swap32();
const wideName = (name) => [words(name.length + 1), Buffer.from(`${name}\0`, 'utf16le').swap16()];

const block = (type, parts) => [words(type, 0, Buffer.concat(parts).length), ...parts];
const aseColor = (name, model, ...values) =>
  block(1, [...wideName(name), Buffer.from(model), floats(...values), words(2)]);
const ase = (...blocks) =>
  Buffer.concat([Buffer.from('ASEF'), words(1, 0, 0, blocks.length), ...blocks.flat()]);

const acoSection = (version, colors) =>
  Buffer.concat([
    words(version, colors.length),
    ...colors.flatMap(([name, ...color]) => [
      words(...color),
      ...(version === 2 ? [words(0), ...wideName(name)] : []),
    ]),
  ]);

describe.each([
  ['GPL', 'GIMP Palette\nName: Dusk\nColumns: 2\n# A comment\n255   0 10\tRosé 2\n  1 2 3\n'],
  ['JASC', 'JASC-PAL\n0100\n2\n255 0 10\n1 2 3\n'],
  ['hex', '; A comment\nff000a\n#010203 // Another\n'],
])('a %s palette', (_format, text) => {
  test.each([
    ['as it is', text],
    ['with a byte-order mark', `\ufeff${text}`],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['in UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['in Windows-1252', Buffer.from(text, 'latin1')],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['with blank lines', `\n${text.replaceAll('\n', '\n \n')}`],
    ['in upper case', text.toUpperCase()],
    ['in lower case', text.toLowerCase()],
  ])('reads the same %s', async (_variant, content) => {
    expect(await colorsOf(content)).toEqual(['#FF000A', '#010203']);
  });
});

test('GPL has a name, columns, and alpha only where it says so', async () => {
  expect(
    (await read('GIMP Palette\nName: Dusk\nColumns: 4\nChannels: RGBA\n1 2 3 128 Mist: 2')).palette,
  ).toEqual({
    name: 'Dusk',
    columns: 4,
    swatches: [{ color: '#01020380', name: 'Mist: 2' }],
  });
  expect((await read('GIMP Palette\n1 2 3 128', 'Dawn.v2.gpl')).palette).toEqual({
    name: 'Dawn.v2',
    swatches: [{ color: '#010203', name: '128' }],
  });
});

test('what is written as GPL reads back, whatever the names', async () => {
  const name = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('a\n1 2 3', 'b\r\nChannels: RGBA', '12 #c'),
  );
  const color = fc.stringMatching(/^#[0-9A-F]{6}(80)?$/);
  const swatches = fc.array(fc.record({ name, color }), { minLength: 1 });
  const letters = (text) => text.replace(/[\s\p{Cc}]/gu, '');
  const essence = (palette) => palette.swatches.map((swatch) => [swatch.color, letters(swatch.name)]);
  await fc.assert(
    fc.asyncProperty(fc.record({ name, swatches }), async (palette) => {
      expect(essence((await read(writeGpl(palette))).palette)).toEqual(essence(palette));
    }),
  );
});

test("hex lists have their alpha last, except Paint.NET's", async () => {
  expect(await colorsOf('f80, 0x11223344')).toEqual(['#FF8800', '#11223344']);
  expect(await colorsOf('; paint.net Palette File\nFF112233')).toEqual(['#112233']);
});

test('ASE has groups and four color models', async () => {
  const { palette, notes } = await read(
    ase(
      block(0xc001, wideName('Screen')),
      aseColor('朱', 'RGB ', 1, 0.2, 0),
      aseColor('Gray', 'Gray', 0.2),
      block(0xc002, []),
      block(0xc001, wideName('Print')),
      aseColor('Cyan', 'CMYK', 1, 0, 0, 0.2),
      aseColor('Red', 'LAB ', 0.5429, 80.8, 69.89),
      block(0xc002, []),
    ),
  );
  expect(palette.swatches).toEqual([
    { name: '朱', color: '#FF3300' },
    { name: 'Gray', color: '#333333' },
    { name: 'Cyan', color: '#00CCCC' },
    { name: 'Red', color: '#FF0000' },
  ]);
  expect(notes).toEqual([expect.stringContaining('CMYK'), 'Its 2 groups became one palette.']);
});

describe('ACO', () => {
  const COLORS = [
    ['RGB', 0, 0xffff, 0x8080, 0, 0],
    ['By 256', 0, 0xff00, 0x8f00, 0, 0],
    ['HSB', 1, 21845, 0xffff, 0x8080, 0],
    ['CMYK', 2, 0, 0xffff, 0xffff, 0xffff],
    ['Pantone', 3, 1, 2, 3, 4],
    ['Lab', 7, 2957, 6830, -11203, 0],
    ['$$$/Swatches/Gray=20% Gray', 8, 2000, 0, 0, 0],
  ];
  const NAMES = ['RGB', 'By 256', 'HSB', 'CMYK', 'Lab', '20% Gray'];

  test.each([
    ['version 1', [acoSection(1, COLORS)], NAMES.map(() => '')],
    ['version 2', [acoSection(2, COLORS)], NAMES],
    ['both versions', [acoSection(1, COLORS), acoSection(2, COLORS)], NAMES],
    [
      'names that are cut off',
      [acoSection(1, COLORS), acoSection(2, COLORS).subarray(0, 30)],
      NAMES.map(() => ''),
    ],
  ])('with %s', async (_name, sections, names) => {
    const { palette, notes } = await read(sections);
    expect(palette.swatches.map(({ color }) => color)).toEqual([
      '#FF8000',
      '#FF8F00',
      '#008000',
      '#00FFFF',
      '#0000FF',
      '#CCCCCC',
    ]);
    expect(palette.swatches.map(({ name }) => name)).toEqual(names);
    expect(notes).toContainEqual(expect.stringContaining('Pantone'));
  });
});

test('RIFF skips other chunks and ignores flags', async () => {
  const file = 'RIFF\0\0\0\0PAL note\x01\0\0\0x\0data\x0c\0\0\0\0\x03\x02\0\x01\x02\x03\x04\xff\0\0\0';
  expect(await colorsOf(Buffer.from(file, 'latin1'))).toEqual(['#010203', '#FF0000']);
});

test('a bare table is widened only if it has six bits', async () => {
  const table = (...start) => Buffer.concat([Buffer.from(start)], 768);
  expect((await colorsOf(table(63, 0, 21)))[0]).toBe('#FF0055');
  expect((await colorsOf(table(64, 0, 21)))[0]).toBe('#400015');
});

test.each([
  ['', 'It has no colors.'],
  ['GIMP Palette\n\n1 2 256', 'Line 3 should have 3 numbers from 0 to 255, but it says "1 2 256".'],
  ['GIMP Palette\n1 2 3.5', 'Line 2'],
  ['JASC-PAL\n0100\n1 2 3', 'Line 3 should have the number of colors'],
  ['ff0000\n#12345', 'Line 2 should have a color'],
  ['255 128 100', 'Line 1'],
  ['Dear reader', 'none of the palette formats'],
  ['ff0000\n'.repeat(10_001), '10,001 colors, and the limit is 10,000'],
  [ase(aseColor('Red', 'RGB ', 1, 0, 0)).subarray(0, 30), 'ends too soon'],
  [ase(aseColor('Red', 'RGB ', NaN, 0, 0)), 'not a number'],
  [acoSection(1, [['', 3, 0, 0, 0, 0]]), 'It has no colors. Colors from ink catalogs'],
  [words(0, 0, 0xe0a5), 'Aseprite picture'],
])('bad file %# is refused with its cause', async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

describe('the colors of a picture', () => {
  const picture = (pixels) => new Block(pixels.length, 1, { data: Uint8ClampedArray.from(pixels.flat()) });

  test('are its very own if they are few, grays first, without the clear ones', () => {
    const pixels = [
      [201, 3, 7, 255],
      [9, 9, 9, 0],
      [255, 255, 255, 255],
      [201, 3, 7, 200],
      [0, 0, 0, 255],
    ];
    expect(swatchesOf(picture(pixels), 8).map(({ color }) => color)).toEqual([
      '#000000',
      '#FFFFFF',
      '#C90307',
    ]);
  });

  test('stand for its clusters if they are many', () => {
    const pixels = Array.from({ length: 2 ** 17 }, (_, n) => [
      (n & 63) + (n >> 16) * 192,
      (n >> 6) & 31,
      (n >> 11) & 31,
      255,
    ]);
    const reds = swatchesOf(picture(pixels), 2).map(({ color }) => parseInt(color.slice(1, 3), 16) >> 6);
    expect(reds).toEqual([0, 3]);
  });
});
