import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { Block } from '@/engine/pixels/block';
import { encodePng } from '@/io/formats/png/encode';
import { CHANNELS, chunk, compress, pack, pngFile, profileNamed, words } from './png-files.js';
import { readFile } from './read-file.js';

const open = (bytes) => readFile(bytes, 'cat.png');
const exactly = (item, length) => fc.array(item, { minLength: length, maxLength: length });

const DEPTHS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
const LAYOUTS = Object.entries(DEPTHS).flatMap(([type, depths]) => depths.map((depth) => [+type, depth]));
const ONE_PIXEL = { width: 1, height: 1 };
const RED = [255, 0, 0, 255];
const redData = chunk('IDAT', compress([[RED]]));

/** The chunks that give samples their meaning, and the RGBA that a pixel then stands for. */
function colorsOf(colorType, depth, key) {
  if (colorType === 3) {
    const palette = Array.from({ length: 2 ** depth }, (_, index) => [index, 255 - index, (index * 7) % 256]);
    return {
      chunks: [chunk('PLTE', palette.flat()), ...(key ? [chunk('tRNS', [9])] : [])],
      rgba: ([index]) => [...palette[index], key && index === 0 ? 9 : 255],
    };
  }
  const full = depth === 16 ? 65535 : 255;
  const keyed = key && colorType < 4;
  return {
    chunks: keyed ? [chunk('tRNS', pack(key, 16))] : [],
    rgba(pixel) {
      const values = pixel.map((sample) => (sample * full) / (2 ** depth - 1));
      const alpha = colorType >= 4 ? values.pop() : keyed && `${pixel}` === `${key}` ? 0 : full;
      return [values[0], values[1] ?? values[0], values[2] ?? values[0], alpha];
    },
  };
}

describe('reading', () => {
  test.each(LAYOUTS)('color type %i of %i bits is exact', async (colorType, depth) => {
    const pixel = exactly(fc.nat(2 ** depth - 1), CHANNELS[colorType]);
    const side = fc.integer({ min: 1, max: 13 });
    const pictures = fc.tuple(side, side).chain(([width, height]) => exactly(exactly(pixel, width), height));
    const options = fc.record({ interlaced: fc.boolean(), keyed: fc.boolean(), firstFilter: fc.nat(4) });
    await fc.assert(
      fc.asyncProperty(pictures, options, async (rows, { interlaced, keyed, firstFilter }) => {
        const header = { width: rows[0].length, height: rows.length, colorType, depth, interlaced };
        const { chunks, rgba } = colorsOf(colorType, depth, keyed && rows[0][0]);
        const data = compress(rows, { depth, interlaced, firstFilter });
        const halves = [data.subarray(0, 1), data.subarray(1)].map((half) => chunk('IDAT', half));
        const { block, notes } = await open(pngFile(header, ...chunks, ...halves));
        expect([block.width, block.format.sample, notes]).toEqual([
          header.width,
          depth > 8 ? 'u16' : 'u8',
          [],
        ]);
        expect([...block.data]).toEqual(rows.flat().flatMap(rgba));
      }),
      { numRuns: 25 },
    );
  });

  test('damaged metadata and bytes after the end do no harm', async () => {
    const text = chunk('tEXt', 'Title\0Cat');
    text[10] ^= 1;
    const { block } = await open(Buffer.concat([pngFile(ONE_PIXEL, text, redData), Buffer.from('junk')]));
    expect([...block.data]).toEqual(RED);
  });

  test('an animation has its frames and their timing, without its stand-in', async () => {
    const frame = (index, pixel, tenths) => [
      chunk('fcTL', words(2 * index, 1, 1, 0, 0), [0, tenths, 0, 10, 0, 0]),
      chunk('fdAT', words(2 * index + 1), compress([[pixel]])),
    ];
    const frames = [...frame(0, [1, 2, 3, 4], 1), ...frame(1, [5, 6, 7, 8], 3)];
    const { outline, pictures } = await open(
      pngFile(ONE_PIXEL, chunk('acTL', words(2, 0)), redData, ...frames),
    );
    expect(pictures.map(({ block }) => [...block.data])).toEqual([
      [1, 2, 3, 4],
      [5, 6, 7, 8],
    ]);
    expect(outline).toMatchObject({
      fps: 10,
      notes: [],
      layers: [{ exposures: [{ length: 1 }, { length: 3 }] }],
    });
  });

  test.each([
    [profileNamed('sRGB IEC61966-2.1'), undefined],
    [profileNamed('sRGB built-in', 4), undefined],
    [profileNamed('Adobe RGB (1998)'), 'the color profile "Adobe RGB (1998)"'],
    [profileNamed('Display P3', 4), 'the color profile "Display P3"'],
    [profileNamed('sRGB-linear'), 'the color profile "sRGB-linear"'],
    [Buffer.from('nonsense'), 'an unreadable color profile'],
  ])('a profile that cannot be applied is noted, unless it is sRGB (%#)', async (profile, words) => {
    const { notes } = await open(pngFile(ONE_PIXEL, chunk('iCCP', 'ICC\0\0', deflateSync(profile)), redData));
    expect(notes).toEqual(words ? [expect.stringContaining(words)] : []);
  });
});

describe('refusing', () => {
  const good = pngFile(ONE_PIXEL, redData);

  test('a file that is cut off anywhere', async () => {
    for (let length = 4; length < good.length; length++)
      await expect(open(good.subarray(0, length))).rejects.toThrow('cut off');
  });

  test('a file with any one byte changed', async () => {
    for (let at = 0; at < good.length; at++)
      await expect(open(good.map((byte, index) => (index === at ? byte ^ 1 : byte)))).rejects.toThrow(
        /damaged|cut off|known picture format/,
      );
  });

  test.each([
    ['checksum of its IDAT', good.map((byte, index) => (index === 43 ? ~byte : byte))],
    ['not 90,000 px', pngFile({ width: 90_000, height: 1 }, redData)],
    ['400 megapixels', pngFile({ width: 20_000, height: 20_000 }, redData)],
    ['fewer pixels', pngFile({ width: 1, height: 2 }, redData)],
    ['fewer pixels', pngFile(ONE_PIXEL)],
    ['no color type 6 of 4 bits', pngFile({ ...ONE_PIXEL, depth: 4 }, redData)],
    ['palette is missing', pngFile({ ...ONE_PIXEL, colorType: 3 }, redData)],
    ['cannot be decompressed', pngFile(ONE_PIXEL, chunk('IDAT', 'not compressed'))],
    ['unknown filter 7', pngFile(ONE_PIXEL, chunk('IDAT', deflateSync(Buffer.from([7, ...RED]))))],
    ['CgBI chunk', pngFile(ONE_PIXEL, chunk('CgBI'), redData)],
  ])('names the cause: %s', (cause, bytes) => expect(open(bytes)).rejects.toThrow(cause));
});

describe('writing', () => {
  async function expectExact(block) {
    const bytes = Buffer.concat(encodePng(block));
    const theirs = decode(bytes, { checkCrc: true });
    expect([theirs.width, theirs.height]).toEqual([block.width, block.height]);
    expect(Buffer.compare(theirs.data, block.bytes)).toBe(0);
    expect(Buffer.compare((await open(bytes)).block.bytes, block.bytes)).toBe(0);
  }

  test('keeps every byte, even under zero alpha', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 9 }),
        fc.array(fc.integer(), { minLength: 1 }),
        (width, colors) => {
          const pixels = Int32Array.from({ length: width * 7 }, (_, at) => colors[(at >> 1) % colors.length]);
          return expectExact(new Block(width, 7, { data: new Uint8ClampedArray(pixels.buffer) }));
        },
      ),
    ));

  test.each([
    ['empty', () => 0],
    ['noisy', (at) => Math.imul(at * at, 0x9e3779b1) >>> 24],
    ['mixed', (at) => (at % 300_000 < 100_000 ? Math.imul(at * at, 0x9e3779b1) >>> 24 : 0)],
  ])('keeps a large %s picture', (_, byteAt) =>
    expectExact(new Block(801, 700, { data: new Uint8ClampedArray(801 * 2800).map((_, at) => byteAt(at)) })),
  );
});
