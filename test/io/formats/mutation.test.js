import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { LIMITS } from '@/engine/document/limits';
import { crc32 } from '@/engine/pixels/crc32';
import { inspectAvif } from '@/io/formats/avif/decode';
import { READERS } from '@/io/formats/codecs';
import { inspectJpeg } from '@/io/formats/jpeg/inspect';
import { checkComplete } from '@/io/formats/video/container';
import { parseWebp } from '@/io/formats/webp/decode';
import { bmpFile, gifFile, join, le32, qoiFile, tgaFile, tiffFile } from './flat-files.js';
import { chunk, compress, pngFile, words } from './png-files.js';

const noise = (length) => Array.from({ length }, (_, at) => (at * 37) % 251);
const box = (type, ...parts) => join(words(8 + join(...parts).length), type, ...parts);
const riff = (type, ...parts) => join(type, le32(join(...parts).length), ...parts);
const TIFF = { 256: 4, 257: 2, 258: [8, 8, 8], 262: 2, 277: 3, 274: 6, 284: 1 };
const exif = join('Exif\0\0', tiffFile({ 274: 6 }, [[0]]));
const pixelData = compress([[[1, 2, 3, 4]]]);

/** Mends the checksums of a PNG, or they would turn every mutation away before the parser met it. */
function withChecksums(bytes) {
  for (
    let at = 8, end;
    at + 12 <= bytes.length && (end = at + 8 + bytes.readUInt32BE(at)) + 4 <= bytes.length;
    at = end + 4
  )
    bytes.writeUInt32BE(crc32(bytes.subarray(at + 4, end)), end);
  return bytes;
}

const intake = {
  async add({ width, height }) {
    if (width * height > LIMITS.picturePixels) throw new Error('A picture past the limit was allocated.');
    return 0;
  },
  report() {},
};
const reader = (format) => async (bytes) => (await READERS[format]())(new Blob([bytes]), intake);

const checkVideo = (bytes) => checkComplete(new Blob([bytes])).then(() => 'whole');

const SAMPLES = [
  ['MP4', checkVideo, join(box('ftyp', 'isom'), box('mdat', noise(30)))],
  ['Matroska', checkVideo, join(words(0x1a45dfa3), [0x82, 0, 0], words(0x18538067), [0x40, 20], noise(20))],
  [
    'APNG',
    (bytes) => reader('png')(withChecksums(bytes)),
    pngFile(
      { width: 1, height: 1 },
      chunk('acTL', words(2, 0)),
      chunk('fcTL', words(0, 1, 1, 0, 0), [0, 1, 0, 9, 2, 1]),
      chunk('IDAT', pixelData),
      chunk('fcTL', words(1, 1, 1, 0, 0), [0, 1, 0, 9, 1, 1]),
      chunk('fdAT', words(2), pixelData),
    ),
  ],
  [
    'GIF',
    reader('gif'),
    gifFile(
      3,
      2,
      [3, 2].map((dispose) => ({
        rows: [
          [1, 1, 1],
          [0, 1, 1],
        ],
        dispose,
        palette: [
          [0, 0, 0],
          [9, 9, 9],
        ],
      })),
    ),
  ],
  [
    'BMP with fields',
    reader('bmp'),
    bmpFile({
      width: 2,
      height: 2,
      depth: 16,
      coding: 3,
      table: le32(0x1f, 0x7e0, 0xf800),
      pixels: noise(8),
    }),
  ],
  [
    'BMP with runs',
    reader('bmp'),
    bmpFile({
      width: 7,
      height: 2,
      depth: 8,
      coding: 1,
      table: noise(8),
      pixels: [3, 1, 0, 2, 1, 1, 0, 3, 1, 0, 1, 0],
    }),
  ],
  [
    'TGA',
    reader('tga'),
    tgaFile({ type: 9, width: 2, height: 2, depth: 8, palette: noise(6), pixels: [0x82, 1, 0, 0] }),
  ],
  ['QOI', reader('qoi'), qoiFile(3, 2, [0xff, 1, 2, 3, 4, 0x55, 0x90, 0x11, 0xc1, 5])],
  [
    'TIFF in tiles',
    reader('tiff'),
    tiffFile({ ...TIFF, 259: 8, 317: 2, 322: 2, 323: 2 }, [noise(12), noise(12)]),
  ],
  [
    'TIFF with packed YCbCr',
    reader('tiff'),
    tiffFile({ ...TIFF, 259: 32773, 262: 6, 530: [2, 2] }, [[250, 7, 4, ...noise(5)]]),
  ],
  [
    'TIFF with LZW',
    reader('tiff'),
    tiffFile({ 256: 3, 257: 1, 258: 8, 262: 1, 259: 5 }, [[0x80, 0x01, 0xe0, 0x50, 0x10]]),
  ],
  [
    'JPEG',
    inspectJpeg,
    join(
      '\xff\xd8\xff\xe1',
      [0, exif.length + 2],
      exif,
      '\xff\xc0\0\x08\x08\0\x02\0\x02\x03\xff\xda\0\x02ab\xff\xd9',
    ),
  ],
  [
    'WebP',
    parseWebp,
    riff(
      'RIFF',
      'WEBP',
      riff('VP8X', le32(2), [3, 0, 0, 3, 0, 0]),
      riff('ANMF', Array(16).fill(0), riff('VP8L', [0x2f, 1, 0x40, 0, 0, 0])),
    ),
  ],
  [
    'AVIF',
    inspectAvif,
    join(
      box('ftyp', 'avif'),
      box(
        'meta',
        words(0),
        box('iprp', box('ipco', box('ispe', words(0, 4, 4)), box('colr', 'nclx', [0, 1, 0, 13]))),
      ),
      box('mdat', noise(9)),
    ),
  ],
];

describe.each(SAMPLES)('%s', (_, parse, sample) => {
  // With the real limit, a mutated size can be valid and take seconds.
  const { picturePixels } = LIMITS;
  beforeAll(() => void (LIMITS.picturePixels = 20_000));
  afterAll(() => void (LIMITS.picturePixels = picturePixels));

  const attempt = async (bytes) => parse(Buffer.from(bytes));

  test('is read, and refused when it is cut off', async () => {
    await expect(attempt(sample)).resolves.toBeDefined();
    await expect(attempt(sample.subarray(0, -6))).rejects.toThrow('cut off');
  });

  test('with changed bytes is read, or refused in our own words', () => {
    const change = fc.tuple(
      fc.noBias(fc.nat(sample.length - 1)),
      fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255)),
    );
    return fc.assert(
      fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 3 }), async (changes) => {
        const bytes = Buffer.from(sample);
        for (const [at, value] of changes) bytes[at] = value;
        await attempt(bytes).catch(({ message }) =>
          expect(message).toMatch(/^(The file is|It (is|depends)|The \w+ must be|A picture of)/),
        );
      }),
      { numRuns: 200 },
    );
  });
});
