import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bmpFile, join, le16, le32, linearProfile, qoiFile, tgaFile, tiffFile } from './flat-files.js';
import { chunk, compress, pngFile } from './png-files.js';
import { readFile } from './read-file.js';

const [R, G, B] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
];
const CLEAR = [0, 0, 0, 0];
const gray = (value) => [value, value, value, 255];

async function expectPixels(bytes, width, pixels) {
  const { block, notes } = await readFile(bytes, 'misnamed.png');
  expect([block.width, [...block.data], notes]).toEqual([width, pixels.flat(), []]);
}

describe('BMP', () => {
  const table = [0, 0, 255, 0, 0, 255, 0, 0, 255, 0, 0, 0];
  test.each([
    [
      'padded rows from the bottom up',
      { width: 1, height: 2, depth: 24, pixels: [0, 0, 255, 9, 255, 0, 0] },
      [B, R],
    ],
    [
      'rows from the top down',
      { width: 1, height: -2, depth: 4, table, pixels: [0x10, 0, 0, 0, 0x20, 0, 0, 0] },
      [G, B],
    ],
    [
      'bit fields',
      {
        width: 2,
        height: 1,
        depth: 16,
        coding: 3,
        table: le32(0x1f, 0x7e0, 0xf800),
        pixels: le16(0x1f, 0x7e0),
      },
      [R, G],
    ],
    ['alpha', { width: 2, height: 1, depth: 32, pixels: [3, 2, 1, 4, ...CLEAR] }, [[1, 2, 3, 4], CLEAR]],
    ['unused alpha', { width: 1, height: 1, depth: 32, pixels: [0, 0, 255, 0] }, [R]],
    [
      'runs, a gap and literals',
      { width: 7, height: 1, depth: 4, coding: 2, table, pixels: [3, 0x01, 0, 2, 1, 0, 0, 3, 0x21, 0] },
      [R, G, R, CLEAR, B, G, R],
    ],
  ])('%s', (_, file, pixels) => expectPixels(bmpFile(file), file.width, pixels));
});

describe('TGA', () => {
  test.each([
    [
      'a run across rows',
      { type: 11, width: 2, height: 2, depth: 8, pixels: [0x82, 7, 0, 9] },
      [7, 9, 7, 7].map(gray),
    ],
    [
      'right to left',
      { type: 2, width: 2, height: 1, depth: 16, descriptor: 0x31, pixels: le16(0x7c00, 0x1f) },
      [B, R],
    ],
    [
      'a palette that starts late',
      { type: 1, width: 1, height: 1, depth: 8, firstIndex: 5, palette: [0, 0, 0, 0, 255, 0], pixels: [6] },
      [G],
    ],
    [
      'a transparent picture',
      { type: 2, width: 1, height: 1, depth: 32, descriptor: 8, pixels: CLEAR },
      [CLEAR],
    ],
  ])('%s', (_, file, pixels) => expectPixels(tgaFile(file), file.width, pixels));
});

test('QOI has literals, differences that wrap, runs and an index', () => {
  const ops = [
    0xff,
    255,
    0,
    10,
    9,
    0b01_11_01_10,
    0x80 + 37,
    0x7a,
    0xc1,
    (255 * 3 + 70 + 99) % 64,
    0xfe,
    1,
    2,
    3,
  ];
  const [first, luma] = [
    [255, 0, 10, 9],
    [4, 4, 17, 9],
  ];
  return expectPixels(qoiFile(7, 1, ops), 7, [first, [0, 255, 10, 9], luma, luma, luma, first, [1, 2, 3, 9]]);
});

describe('TIFF', () => {
  const size = (width, height) => ({ 256: width, 257: height });
  const RGB = { 258: [8, 8, 8], 262: 2, 277: 3 };
  test.each([
    [
      'white as zero, in packed bits',
      { ...size(3, 1), 262: 0, 259: 32773 },
      [[0, 0b1010_0000]],
      3,
      [0, 255, 0].map(gray),
    ],
    [
      'planes',
      { ...size(2, 1), ...RGB, 284: 2 },
      [
        [255, 0],
        [0, 0],
        [0, 255],
      ],
      2,
      [R, B],
    ],
    [
      'tiles past the edge',
      { ...size(3, 1), 258: 8, 262: 1, 322: 2, 323: 2 },
      [
        [1, 2, 0, 0],
        [3, 0, 0, 0],
      ],
      3,
      [1, 2, 3].map(gray),
    ],
    [
      'deflated differences',
      { ...size(3, 1), 258: 8, 262: 1, 259: 8, 317: 2 },
      [[200, 100, 1]],
      3,
      [200, 44, 45].map(gray),
    ],
    [
      'LZW',
      { ...size(3, 1), 258: 8, 262: 1, 259: 5 },
      [[0x80, 0x01, 0xe0, 0x50, 0x10]],
      3,
      [7, 7, 7].map(gray),
    ],
    ['a palette', { ...size(2, 1), 262: 3, 320: [65_535, 0, 0, 65_535, 0, 0] }, [[0b0100_0000]], 2, [R, G]],
    [
      'premultiplied alpha',
      { ...size(1, 1), ...RGB, 277: 4, 338: 1 },
      [[51, 17, 0, 51]],
      1,
      [[255, 85, 0, 51]],
    ],
    ['inks', { ...size(1, 1), 258: 8, 262: 5, 277: 4 }, [[255, 0, 0, 51]], 1, [[0, 204, 204, 255]]],
    ['Lab', { ...size(1, 1), ...RGB, 262: 8 }, [[255, 0, 0]], 1, [gray(255)]],
    [
      'shared chroma',
      { ...size(2, 1), ...RGB, 262: 6, 530: [2, 1] },
      [[76, 105, 85, 255]],
      2,
      [
        [254, 0, 0, 255],
        [255, 29, 29, 255],
      ],
    ],
    ['an orientation', { ...size(1, 2), 258: 8, 262: 1, 274: 6, 278: 1 }, [[1], [2]], 2, [2, 1].map(gray)],
    ['16 bits', { ...size(1, 1), 258: 16, 262: 1 }, [[1, 2]], 1, [[258, 258, 258, 65_535]]],
  ])('%s', (_, tags, segments, width, pixels) => expectPixels(tiffFile(tags, segments), width, pixels));

  test('a saved selection is not taken for transparency', async () => {
    const { block, notes } = await readFile(
      tiffFile({ ...size(1, 1), ...RGB, 277: 4, 338: 0 }, [[255, 0, 0, 0]]),
    );
    expect([[...block.data], notes]).toEqual([R, [expect.stringContaining('Extra channels')]]);
  });

  test.each([
    ['raw photo', { 50706: 1 }],
    ['compression 50000', { 259: 50_000 }],
    ['fewer pixels', { 257: 9 }],
    ['not 90,000 px', { 256: 90_000 }],
  ])('names the cause: %s', (cause, tags) =>
    expect(readFile(tiffFile({ ...size(1, 1), ...tags }, [[0]]))).rejects.toThrow(cause),
  );
});

describe('color profiles', () => {
  const tagged = (space, pixel, depth = 8) =>
    readFile(
      pngFile(
        { width: 1, height: 1, depth },
        chunk('iCCP', join('p\0\0', deflateSync(linearProfile(space)))),
        chunk('IDAT', compress([[pixel]], { depth })),
      ),
    );

  test.each([
    ['RGB ', [128, 0, 255, 7], 8, [188, 0, 255, 7]],
    ['GRAY', [128, 128, 128, 255], 8, [188, 188, 188, 255]],
    ['RGB ', [32_768, 32_768, 32_768, 1234], 16, [48_192, 48_192, 48_192, 1234]],
  ])('linear %s is converted to sRGB, without a note (%#)', async (space, pixel, depth, expected) => {
    const { block, notes } = await tagged(space, pixel, depth);
    expect([block.data[3], notes]).toEqual([expected[3], []]);
    expected.forEach((value, channel) =>
      expect(Math.abs(block.data[channel] - value)).toBeLessThanOrEqual(depth === 8 ? 1 : 16),
    );
  });

  test('a gray profile leaves a color picture as it is, and says so', async () => {
    const { block, notes } = await tagged('GRAY', R);
    expect([[...block.data], notes]).toEqual([R, [expect.stringContaining('could not be applied')]]);
  });
});
