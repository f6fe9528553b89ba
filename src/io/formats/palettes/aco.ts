import { convertHsvToRgb } from 'culori/fn';
import { Cursor } from './cursor';
import type { Note, PaletteContent, Swatch } from './palette';
import { hexOfBytes, hexOfCmyk, hexOfGray, hexOfLab, hexOfRgb } from './swatch-colors';

const SPACES = { rgb: 0, hsb: 1, cmyk: 2, lab: 7, gray: 8, wideCmyk: 9 };
const FULL = 65535;
const HUNDRED_PERCENT = 10000;

const signed = (word: number): number => (word << 16) >> 16;

function readColor(file: Cursor, note: Note): string | undefined {
  const space = file.uint16();
  const words = [file.uint16(), file.uint16(), file.uint16(), file.uint16()] as const;
  const [w, x, y] = words;
  switch (space) {
    case SPACES.rgb:
      // Some programs widen a byte by 256 instead of by 257.
      return hexOfBytes([w, x, y].map((word) => word / ((w | x | y) & 0xff ? 257 : 256)));
    case SPACES.hsb:
      return hexOfRgb(convertHsvToRgb({ h: (w / FULL) * 360, s: x / FULL, v: y / FULL }));
    case SPACES.cmyk:
      return hexOfCmyk(
        words.map((word) => 1 - word / FULL),
        note,
      );
    case SPACES.wideCmyk:
      return hexOfCmyk(
        words.map((word) => word / HUNDRED_PERCENT),
        note,
      );
    case SPACES.lab:
      return hexOfLab(w / HUNDRED_PERCENT, signed(x) / 100, signed(y) / 100, note);
    case SPACES.gray:
      // Photoshop's gray is an amount of black ink.
      return hexOfGray(1 - w / HUNDRED_PERCENT);
  }
  note('Colors from ink catalogs such as Pantone were left out, since the file has no values for them.');
  return undefined;
}

function readSection(file: Cursor, version: number, note: Note): Swatch[] {
  return Array.from({ length: file.uint16() }).flatMap(() => {
    const color = readColor(file, note);
    const name = version === 2 ? file.utf16(file.uint32()) : '';
    // Photoshop's own swatches have a key for translation before the name.
    return color ? [{ color, name: name.replace(/^\$\$\$\/[^=]*=/, '') }] : [];
  });
}

/** Photoshop's swatches: version 1 has colors, and version 2, alone or after it, has them with names. */
export function readAco(bytes: Uint8Array, note: Note): PaletteContent {
  const file = new Cursor(bytes);
  const version = file.uint16();
  const first = readSection(file, version, note);
  if (version === 2 || file.remaining < 2 || file.uint16() !== 2) return { swatches: first };
  try {
    const named = readSection(file, 2, note);
    if (named.length >= first.length) return { swatches: named };
  } catch {
    note('The names of its colors are damaged, and were left out.');
  }
  return { swatches: first };
}
