import fc from 'fast-check';
import { decompressFrames, parseGIF } from 'gifuct-js';
import { describe, expect, test } from 'vitest';
import { Block } from '@/engine/pixels/block';
import { colorOf, squaredDistance } from '@/io/formats/gif/colors';
import { Palette } from '@/io/formats/gif/palette';
import { CLEAR, colorAt, dots, encode, paint, sum } from './reels.js';

/** What a player shows, frame by frame. */
function play({ bytes }) {
  const gif = parseGIF(new Uint8Array(bytes).buffer);
  const { width, height } = gif.lsd;
  const screen = new Block(width, height);
  return decompressFrames(gif, true).map(({ dims, patch, delay, disposalType }) => {
    for (let at = 0; at < dims.width * dims.height; at++) {
      const to = (dims.top + Math.floor(at / dims.width)) * width + dims.left + (at % dims.width);
      if (patch[4 * at + 3]) screen.data.set(patch.subarray(4 * at, 4 * at + 4), 4 * to);
    }
    const frame = { width, data: screen.data.slice(), delay, dims };
    if (disposalType === 2) screen.paste(new Block(dims.width, dims.height), dims.left, dims.top);
    return frame;
  });
}

const meanError = (a, b) => sum([...a.data].map((value, at) => Math.abs(value - b.data[at]))) / a.data.length;
const sky = (x, y) => [2 * x, 3 * y, 255 - x - y, 255];

describe('colors', () => {
  test('few colors come back exactly, wherever pixels appear and vanish', () => {
    const colors = fc.constantFrom(CLEAR, CLEAR, [0, 0, 0, 255], [255, 1, 2, 255], [255, 1, 3, 255]);
    const films = fc.array(fc.array(colors, { minLength: 12, maxLength: 12 }), {
      minLength: 1,
      maxLength: 6,
    });
    return fc.assert(
      fc.asyncProperty(films, async (film) => {
        const file = await encode(
          'gif',
          film.map((pixels) => paint(4, 3, (x, y) => pixels[4 * y + x])),
        );
        expect(play(file).map(({ data }) => [...data])).toEqual(film.map((pixels) => pixels.flat()));
        expect(file.notes).toEqual([]);
      }),
    );
  });

  test('256 colors are exact and not dithered, even when a few pixels stay', async () => {
    const ramp = (shift) => paint(257, 2, (x) => [x === 256 ? 0 : (x + shift) % 256, 9, 9, 255]);
    const blocks = [ramp(0), ramp(1)];
    const frames = play(await encode('gif', blocks, { options: { dither: true } }));
    expect(frames.map(({ data }) => data)).toEqual(blocks.map(({ data }) => data));
  });

  describe.each([
    ['opaque', sky],
    ['transparent', (x, y) => (x < 10 || y > 50 ? CLEAR : sky(x, y))],
  ])('a ball that crosses thousands of colors, %s', (_, scenery) => {
    const ballColor = (step) => [250, 40 * step, 3, 255];
    const isBall = (step, x, y) => Math.hypot(x - 20 * step - 10, y - 48) < 9;
    const blocks = [0, 1, 2, 3, 4].map((step) =>
      paint(120, 64, (x, y) => (isBall(step, x, y) ? ballColor(step) : scenery(x, y))),
    );

    test.each([false, true])(
      'keeps its color and its holes, and nothing flickers (dither: %s)',
      async (dither) => {
        const file = await encode('gif', blocks, { options: { dither } });
        expect(file.notes).toEqual([expect.stringContaining('colors were merged')]);
        const frames = play(file);
        expect(frames).toHaveLength(5);
        for (const [step, frame] of frames.entries()) {
          expect(colorAt(frame, 20 * step + 10, 48)).toEqual(ballColor(step));
          expect(meanError(frame, blocks[step])).toBeLessThan(4);
          expect(frame.data.every((value, at) => at % 4 < 3 || value === blocks[step].data[at])).toBe(true);
          const aboveBall = ({ data }) => data.subarray(0, 4 * 120 * 38).join();
          expect(aboveBall(frame)).toBe(aboveBall(frames[0]));
        }
      },
    );
  });

  test('a frame holds only what has changed', async () => {
    const spotted = paint(64, 64, (x, y) => (x > 60 && y === 7 ? [255, 0, 0, 255] : sky(x, y)));
    const [, { dims }] = play(await encode('gif', [paint(64, 64, sky), spotted]));
    expect(dims).toEqual({ left: 61, top: 7, width: 3, height: 1 });
  });

  test('a cut to a new scene gets a new palette', async () => {
    const blocks = [paint(64, 64, (x, y) => [4 * x, y, 0, 255]), paint(64, 64, (x, y) => [0, y, 4 * x, 255])];
    expect(meanError(play(await encode('gif', blocks))[1], blocks[1])).toBeLessThan(1.5);
  });

  test('soft alpha is cut at a half, with a note', async () => {
    const file = await encode('gif', [paint(2, 1, (x) => [9, 8, 7, 127 + x])]);
    expect([...play(file)[0].data]).toEqual([...CLEAR, 9, 8, 7, 255]);
    expect(file.notes).toEqual([expect.stringContaining('partial transparency')]);
  });

  test('the palette finds the nearest color', () => {
    const color = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255)).map((channels) => colorOf(...channels));
    fc.assert(
      fc.property(fc.array(color, { minLength: 1, size: 'medium' }), color, (colors, wanted) => {
        const least = Math.min(...colors.map((other) => squaredDistance(wanted, other)));
        expect(squaredDistance(wanted, new Palette(colors).nearest(wanted))).toBe(least);
      }),
    );
  });

  test('dithering averages to the wanted color', () => {
    const palette = new Palette([colorOf(0, 0, 0), colorOf(32, 0, 0), colorOf(255, 255, 255)]);
    const reds = Array.from(
      { length: 64 },
      (_, at) => palette.dithered(colorOf(11, 0, 0), at % 8, at >> 3) & 255,
    );
    expect(sum(reds) / 64).toBe(11);
  });
});

describe('time', () => {
  const delaysOf = (file) => play(file).map(({ delay }) => delay);

  test('rounding is carried forward', async () => {
    expect(delaysOf(await encode('gif', dots(3), { fps: 12, holds: [1, 2, 3] }))).toEqual([80, 170, 250]);
  });

  test('the length is right at any rate, and no delay is under 20 ms', () => {
    const holdLists = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 30 });
    return fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: 120 }), holdLists, async (fps, holds) => {
        const file = await encode('gif', dots(holds.length), { fps, holds });
        const delays = delaysOf(file);
        expect(sum(delays)).toBe(Math.max(20, 10 * Math.round((100 * sum(holds)) / fps)));
        expect(Math.min(...delays)).toBeGreaterThanOrEqual(20);
        expect(file.notes).toHaveLength(delays.length < holds.length ? 1 : 0);
        if (fps <= 50) expect(delays).toHaveLength(holds.length);
      }),
    );
  });

  test('60 fps plays at an even 50, and says so', async () => {
    const file = await encode('gif', dots(60), { fps: 60 });
    expect(delaysOf(file)).toEqual(Array(50).fill(20));
    expect(file.notes).toEqual([expect.stringContaining('10 of the 60 frames were dropped')]);
  });

  test('a hold beyond the delay field is split, and erased only at its end', async () => {
    const blocks = [paint(2, 1, () => [5, 5, 5, 255]), paint(2, 1, () => CLEAR)];
    const frames = play(await encode('gif', blocks, { fps: 1, holds: [1000, 1] }));
    expect(frames.map(({ delay, data }) => `${delay} ${data[7]}`)).toEqual([
      '500000 255',
      '500000 255',
      '1000 0',
    ]);
  });

  test.each([true, false])('looping: %s', async (loop) => {
    expect((await encode('gif', dots(2), { options: { loop } })).bytes.includes('NETSCAPE2.0')).toBe(loop);
  });
});
