import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { timingOf } from '@/io/formats/animation/timing';
import { randomFrom } from '../../engine/support.js';
import { gifFile } from './flat-files.js';
import { readFile } from './read-file.js';
import { CLEAR, encode, paint, sum } from './reels.js';

const reds = ({ block }) => [...block.data].filter((_, at) => at % 4 === 0);

describe('timing', () => {
  test.each([
    [[100, 100], 10, [1, 1]],
    [[0, 10, 200], 10, [1, 1, 2]],
    [[250, 500, 2000], 4, [1, 2, 8]],
    [[1000 / 24, 2000 / 24], 24, [1, 2]],
    [Array.from({ length: 48 }, (_, at) => (at % 6 === 2 ? 50 : 40)), 24, Array(48).fill(1)],
  ])('takes the lowest rate that fits (%#)', (delays, fps, lengths) =>
    expect(timingOf(delays)).toEqual({ fps, lengths }),
  );

  test('every picture ends on time', () =>
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 11, max: 3000 }), { minLength: 1 }), (delays) => {
        const { fps, lengths } = timingOf(delays);
        expect(Math.min(...lengths)).toBeGreaterThan(0);
        for (let count = 1; count <= delays.length; count++)
          expect(
            Math.abs((sum(lengths.slice(0, count)) * 1000) / fps - sum(delays.slice(0, count))),
          ).toBeLessThan(5.1);
      }),
    ));

  test('a long animation gives up precision to stay within the limit of frames', () => {
    expect(sum(timingOf(Array(50).fill([30, 655_350]).flat()).lengths)).toBeLessThanOrEqual(100_000);
  });
});

test('GIF patches are blended and disposed of', async () => {
  const { pictures, outline } = await readFile(
    gifFile(3, 1, [
      { rows: [[1, 1, 1]], dispose: 1, delay: 100 },
      { rows: [[2, 0]], dispose: 3, delay: 200 },
      { rows: [[3]], x: 1, dispose: 2, delay: 0 },
      { rows: [[4, 4]], x: 2, dispose: 1, delay: 100 },
    ]),
  );
  expect(pictures.map(reds)).toEqual([
    [1, 1, 1],
    [2, 1, 1],
    [1, 3, 1],
    [1, 0, 4],
  ]);
  expect(outline.layers[0].exposures.map(({ length }) => length)).toEqual([1, 2, 1, 1]);
});

test('a GIF whose code table fills is exact', async () => {
  const random = randomFrom(1);
  const rows = Array.from({ length: 120 }, () =>
    Array.from({ length: 150 }, () => 1 + Math.floor(random() ** 4 * 200)),
  );
  expect(reds(await readFile(gifFile(150, 120, [{ rows }])))).toEqual(rows.flat());
});

test.each(['gif', 'apng'])('a %s film opens as it was exported, across tiles', async (format) => {
  const frames = [10, 70, 140].map((left) =>
    paint(150, 70, (x, y) => (x >= left && x < left + 9 && y > left / 3 ? [left, y, 0, 255] : CLEAR)),
  );
  const { pictures, outline } = await readFile((await encode(format, frames, { holds: [1, 3, 2] })).bytes);
  expect(pictures.map(({ block }) => block.crc32())).toEqual(frames.map((block) => block.crc32()));
  expect(outline).toMatchObject({
    fps: 10,
    layers: [{ exposures: [{ length: 1 }, { length: 3 }, { length: 2 }] }],
  });
});
