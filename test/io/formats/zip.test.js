import { decode } from 'fast-png';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { safeFileName } from '@/io/formats/zip/file-name';
import { CLEAR, colorAt, dots, encode, paint, sum } from './reels.js';

async function sheetOf(blocks, facts) {
  const { bytes, notes } = await encode('spritesheet', blocks, facts);
  const files = unzipSync(bytes);
  const atlas = JSON.parse(strFromU8(files[Object.keys(files).find((name) => name.endsWith('.json'))]));
  const sheet = decode(files[atlas.meta.image], { checkCrc: true });
  expect(atlas.meta.size).toEqual({ w: sheet.width, h: sheet.height });
  return { atlas, sheet, notes };
}

test('a sequence has a PNG for each frame, numbered as on screen', async () => {
  const { bytes } = await encode('sequence', dots(2), {
    name: 'Тень/影',
    holds: [2, 1],
    firstFrameNumber: 9998,
  });
  const reds = Object.entries(unzipSync(bytes)).map(([name, png]) => `${name} ${decode(png).data[0]}`);
  expect(reds).toEqual(['Тень_影_09998.png 0', 'Тень_影_09999.png 0', 'Тень_影_10000.png 1']);
});

test.each([1, 2, 7, 9])('the atlas finds each of %i drawings on the sheet', async (count) => {
  const blocks = Array.from({ length: count }, (_, index) => paint(3, 2, (x, y) => [index, x, y, 100]));
  const { atlas, sheet } = await sheetOf(blocks, { fps: 24, holds: blocks.map(() => 2) });
  const cells = atlas.frames.map(({ frame }) =>
    paint(frame.w, frame.h, (x, y) => colorAt(sheet, frame.x + x, frame.y + y)),
  );
  expect(cells).toEqual(blocks);
  expect(sum(atlas.frames.map(({ duration }) => duration))).toBe(Math.round((count * 2000) / 24));
});

test('a sheet has no empty column, and its empty cells are clear', async () => {
  expect((await sheetOf(dots(2), { holds: [50, 50] })).atlas.meta.size).toEqual({ w: 2, h: 1 });
  expect(colorAt((await sheetOf(dots(3))).sheet, 1, 1)).toEqual(CLEAR);
});

test('a name stays text in the atlas', async () => {
  const name = '../"a"\\\n<b>';
  const { atlas } = await sheetOf(dots(1), { name });
  expect(atlas.meta.frameTags[0].name).toBe(name);
  expect(atlas.meta.image).toBe('_a_b_.png');
});

test('a sheet too long for a texture gets a note', async () => {
  const { notes } = await sheetOf([paint(17_000, 1, () => CLEAR)]);
  expect(notes).toEqual([expect.stringContaining('17,000 px')]);
});

test.each([
  ['Walk cycle 2.1', 'Walk cycle 2.1'],
  ['../../up', '_.._up'],
  ['C:\\a|b?', 'C_a_b_'],
  ['a\u202Egnp.exe', 'a_gnp.exe'],
  [' . ', 'film'],
  ['NUL', '_NUL'],
  ['🎞'.repeat(99), '🎞'.repeat(50)],
])('a file name is made safe (%#)', (name, safe) => expect(safeFileName(name)).toBe(safe));
