import { parseColor, toHex } from '@/engine/pixels/color';
import type { PaletteContent } from './palette';
import { type Line, lineError } from './text-lines';

const HEX_COLOR = /^(?:#|0x)?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i;
const COMMENT = /(^;|\s;|\/\/|#(\s|#|$)).*/s;

const wordsOf = ({ text }: Line): string[] => text.replace(COMMENT, '').match(/[^\s,;]+/g) ?? [];

export const hasHexColor = (line: Line): boolean => wordsOf(line).some((word) => HEX_COLOR.test(word));

/** A list of hexadecimal colors. Paint.NET's lists, which say so in a comment, have the alpha first. */
export function readHex(lines: readonly Line[]): PaletteContent {
  const isAlphaFirst = lines.some(({ text }) => /^;.*paint\.net/i.test(text));
  const swatches = lines.flatMap((line) => {
    const words = wordsOf(line);
    // A row of decimal channels would pass for three short colors.
    const isDecimal = words.length > 1 && words.every((word) => /^\d{1,3}$/.test(word));
    return words.map((word) => {
      const digits = HEX_COLOR.exec(word)?.[1];
      if (!digits || isDecimal) throw lineError(line, 'a color such as E8643C');
      const ordered = isAlphaFirst && digits.length === 8 ? digits.slice(2) + digits.slice(0, 2) : digits;
      return { color: toHex(parseColor(`#${ordered}`)), name: '' };
    });
  });
  return { swatches };
}
