import fc from 'fast-check';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { Block } from '@/engine/pixels/block';
import { readChunks } from '@/io/formats/png/chunks';
import { chunk, pngFile } from './png-files.js';
import { dots, encode, paint, sum } from './reels.js';

/** What a player shows. Each frame's data goes to another reader as a still picture. */
function play({ bytes }) {
  const [header, ...chunks] = readChunks(bytes);
  const frames = [];
  let sequence = 0;
  for (const { type, data } of chunks) {
    if (type === 'fcTL' || type === 'fdAT') expect(data.readUInt32BE(0)).toBe(sequence++);
    if (type === 'fcTL') frames.push({ control: data, parts: [] });
    if (type === 'IDAT' || type === 'fdAT') frames.at(-1).parts.push(data.subarray(type === 'fdAT' ? 4 : 0));
  }
  const animation = chunks.find(({ type }) => type === 'acTL').data;
  expect(animation.readUInt32BE(0)).toBe(frames.length);

  const screen = new Block(header.data.readUInt32BE(0), header.data.readUInt32BE(4));
  const shown = frames.map(({ control, parts }) => {
    const [width, height, x, y] = [4, 8, 12, 16].map((at) => control.readUInt32BE(at));
    expect([...control.subarray(24)]).toEqual([0, 0]);
    const { data } = decode(pngFile({ width, height }, chunk('IDAT', ...parts)));
    screen.paste(new Block(width, height, { data: new Uint8ClampedArray(data) }), x, y);
    const seconds = control.readUInt16BE(20) / control.readUInt16BE(22);
    return { data: screen.data.slice(), seconds, area: [x, y, width, height] };
  });
  return { frames: shown, plays: animation.readUInt32BE(4) };
}

test('pixels and delays are exact', () => {
  const colors = fc.constantFrom([0, 0, 0, 0], [9, 8, 7, 0], [200, 1, 2, 1], [3, 4, 5, 255]);
  const shot = fc.tuple(fc.array(colors, { minLength: 6, maxLength: 6 }), fc.integer({ min: 1, max: 9 }));
  return fc.assert(
    fc.asyncProperty(
      fc.array(shot, { minLength: 1 }),
      fc.integer({ min: 1, max: 120 }),
      async (shots, fps) => {
        const blocks = shots.map(([pixels]) => paint(3, 2, (x, y) => pixels[3 * y + x]));
        const holds = shots.map(([, frames]) => frames);
        const { frames } = play(await encode('apng', blocks, { fps, holds }));
        expect(frames.map(({ data }) => data)).toEqual(blocks.map(({ data }) => data));
        expect(frames.map(({ seconds }) => seconds)).toEqual(holds.map((frames) => frames / fps));
      },
    ),
  );
});

test('a frame holds only what has changed', async () => {
  const blocks = [0, 9, 9].map((red) => paint(8, 8, (x, y) => [x > 4 && y === 2 ? red : 0, 0, 0, 255]));
  const { frames } = play(await encode('apng', blocks));
  expect(frames.map(({ area }) => area.join())).toEqual(['0,0,8,8', '5,2,3,1', '0,0,1,1']);
});

test.each([24, 23.976])('a hold beyond the delay field keeps its length at %d fps', async (fps) => {
  const { frames } = play(await encode('apng', dots(2), { fps, holds: [70_001, 1] }));
  expect(sum(frames.map(({ seconds }) => seconds))).toBeCloseTo(70_002 / fps, 2);
});

test.each([
  [true, 0],
  [false, 1],
])('looping: %s', async (loop, plays) => {
  expect(play(await encode('apng', dots(2), { options: { loop } })).plays).toBe(plays);
});

test('frames that browsers would slow down get a note', async () => {
  expect((await encode('apng', dots(2), { fps: 120 })).notes).toEqual([expect.stringContaining('10 ms')]);
  expect((await encode('apng', dots(2), { fps: 60 })).notes).toEqual([]);
});
