// Three unrelated formats go by the extension .pal.
import { viewOf } from '../bytes';
import { Cursor } from './cursor';
import type { Note, PaletteContent } from './palette';
import { hexOfBytes } from './swatch-colors';
import { type Line, lineError, swatchOn } from './text-lines';

/** Paint Shop Pro's, from the line after its first: a version, a count, and the colors, some with alpha. */
export function readJasc(lines: readonly Line[], note: Note): PaletteContent {
  const [, count, ...rows] = lines.filter(({ text }) => !text.startsWith('#'));
  if (count && !/^\d+$/.test(count.text)) throw lineError(count, 'the number of colors');
  if (count && Number(count.text) !== rows.length)
    note(`It announces ${Number(count.text)} colors and has ${rows.length}.`);
  return { swatches: rows.map((row) => swatchOn(row, /^(\d+\s+){3}\d+$/.test(row.text) ? 4 : 3)) };
}

const tableOf = (file: Cursor, length: number, entryBytes: number, gain = 1): PaletteContent => ({
  swatches: Array.from({ length }, () => ({
    color: hexOfBytes([...file.take(entryBytes).subarray(0, 3)].map((value) => value * gain)),
    name: '',
  })),
});

/** Microsoft's. Each color's fourth byte holds flags, not alpha. */
export function readRiff(bytes: Uint8Array): PaletteContent {
  const file = new Cursor(bytes.subarray(12));
  for (;;) {
    const tag = file.tag();
    const length = viewOf(file.take(4)).getUint32(0, true);
    if (tag === 'data') return tableOf(file, viewOf(file.take(4)).getUint16(2, true), 4);
    file.take(length + (length % 2));
  }
}

export const BARE_TABLE_BYTES = 768;
const BRIGHTEST_IN_VGA = 63;

/** 256 colors of three bytes, and nothing else. */
export function readBareTable(bytes: Uint8Array, note: Note): PaletteContent {
  const isVga = bytes.every((value) => value <= BRIGHTEST_IN_VGA);
  if (isVga) note('No value in it is above 63, so it was read as a 6-bit VGA palette.');
  return tableOf(new Cursor(bytes), 256, 3, isVga ? 255 / BRIGHTEST_IN_VGA : 1);
}
