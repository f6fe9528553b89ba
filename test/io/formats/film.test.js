import fc from 'fast-check';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { layBackground } from '@/io/formats/film/background';
import { resample } from '@/io/formats/film/resample';
import { scaledSize } from '@/io/formats/film/catalog';
import { whyUnavailable } from '@/io/formats/films';
import { toI420 } from '@/io/formats/video/yuv';
import { colorAt, dots, encode, paint } from './reels.js';

const grays = (...values) => paint(values.length, 1, (x) => [values[x], values[x], values[x], 255]);
const reds = ({ data }) => [...data].filter((_, at) => at % 4 === 0);

describe('scaling', () => {
  test('down averages by area', () => {
    expect(reds(resample(grays(0, 90, 180), { width: 2, height: 1 }))).toEqual([30, 150]);
    const column = paint(1, 3, (_, y) => [90 * y, 0, 0, 255]);
    expect(reds(resample(column, { width: 1, height: 2 }))).toEqual([30, 150]);
  });

  test('a hidden color never tints an edge', () => {
    const edge = paint(2, 2, (x) => (x ? [0, 255, 0, 0] : [200, 0, 0, 200]));
    expect(colorAt(resample(edge, { width: 1, height: 1 }), 0, 0)).toEqual([200, 0, 0, 100]);
    expect(colorAt(resample(edge, { width: 3, height: 3 }), 1, 1)).toEqual([200, 0, 0, 100]);
  });

  test('up is crisp by a whole factor and smooth by another', () => {
    const source = paint(2, 2, (x, y) => [x, y, 7, 0]);
    expect(resample(source, { width: 6, height: 6 })).toEqual(
      paint(6, 6, (x, y) => [+(x > 2), +(y > 2), 7, 0]),
    );
    expect(reds(resample(grays(0, 100), { width: 5, height: 1 }))).toEqual([0, 10, 50, 90, 100]);
  });

  test('a flat color stays exact at any size', () => {
    const side = fc.integer({ min: 1, max: 30 });
    const colors = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255), fc.integer({ min: 1, max: 255 }));
    fc.assert(
      fc.property(side, side, side, side, colors, (fromWidth, fromHeight, width, height, color) => {
        const scaled = resample(
          paint(fromWidth, fromHeight, () => color),
          { width, height },
        );
        expect(scaled.data).toEqual(paint(width, height, () => color).data);
      }),
    );
  });

  test('a size is rounded and never empty', () => {
    expect(scaledSize({ width: 321, height: 1 }, 0.25)).toEqual({ width: 80, height: 1 });
  });
});

test('a background may be translucent', () => {
  const block = paint(1, 1, () => [255, 0, 0, 51]);
  layBackground(block, { r: 0, g: 0, b: 1, a: 0.25 });
  expect([...block.data]).toEqual([128, 0, 128, 102]);
});

describe('encoding', () => {
  test('applies the scale and the background', async () => {
    const options = { scale: 2, background: { r: 0, g: 0, b: 1, a: 1 } };
    const { bytes, extension } = await encode('apng', [paint(1, 1, () => [255, 0, 0, 51])], { options });
    expect(extension).toBe('png');
    expect([...decode(bytes).data]).toEqual(Array(4).fill([51, 0, 204, 255]).flat());
  });

  test('reports progress by frames', async () => {
    const reports = [];
    await encode('gif', dots(2), { holds: [1, 3], report: (fraction) => reports.push(fraction) });
    expect(reports).toEqual([0.25, 1]);
  });

  test.each([
    ['scale must be above 0, not NaN', { options: { scale: NaN } }],
    ['not 40,000 px', { options: { scale: 40_000 } }],
    ['frame rate must be from 1 to 120, not 0', { fps: 0 }],
    ['should have 3 frames, and it has 2', { frameCount: 3 }],
  ])('refuses: %s', (cause, facts) => expect(encode('gif', dots(2), facts)).rejects.toThrow(cause));

  test('says so where there is no video encoder', async () => {
    await expect(encode('mp4', dots(1))).rejects.toThrow('This browser cannot encode H.264 video.');
  });
});

test.each([
  ['gif', 1920, 1080, 100_000, undefined],
  ['apng', 20_000, 20_000, 1, '400 megapixels'],
  ['sequence', 8, 8, 70_000, 'up to 65,534 frames, not 70,000'],
  ['spritesheet', 1920, 1080, 510, undefined],
  ['spritesheet', 1920, 1080, 511, 'up to 510 frames, not 511'],
  ['webm', 9000, 9000, 1, 'not 9,000 × 9,000 px'],
])('%s of %i × %i px and %i frames is held to its limits', async (format, width, height, frames, reason) => {
  expect(await whyUnavailable(format, { width, height }, frames)).toEqual(
    reason && expect.stringContaining(reason),
  );
});

describe('video frames', () => {
  test.each([
    [
      [255, 255, 255],
      [235, 128, 128],
    ],
    [
      [0, 0, 0],
      [16, 128, 128],
    ],
    [
      [255, 0, 0],
      [63, 102, 240],
    ],
    [
      [0, 255, 0],
      [173, 42, 26],
    ],
    [
      [0, 0, 255],
      [32, 240, 118],
    ],
  ])('%j has its BT.709 value', (color, yuv) => {
    const planes = toI420(paint(16, 16, () => [...color, 255]));
    expect([planes[0], planes[256], planes[320]]).toEqual(yuv);
  });

  test('an odd size is padded by repeating the edge', () => {
    const planes = toI420(
      paint(17, 17, (x, y) => (x === 16 || y === 16 ? [255, 255, 255, 255] : [0, 0, 0, 255])),
    );
    expect(planes).toHaveLength(18 * 18 * 1.5);
    expect([planes[15], planes[17], planes[17 * 18]]).toEqual([16, 235, 235]);
  });
});
