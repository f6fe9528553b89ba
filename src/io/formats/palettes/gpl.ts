import { parseColor } from '@/engine/pixels/color';
import type { Palette, PaletteContent, Swatch } from './palette';
import { type Line, lineError, swatchOn } from './text-lines';

/** GIMP's palette, from the line after its first. `Channels: RGBA` is Aseprite's addition. */
export function readGpl(lines: readonly Line[]): PaletteContent {
  const fields = new Map<string, string>();
  const swatches: Swatch[] = [];
  for (const line of lines) {
    if (line.text.startsWith('#')) continue;
    const [, key, value = ''] = /^([a-z][a-z ]*):\s*(.*)/is.exec(line.text) ?? [];
    const field = key?.trim().toLowerCase();
    if (field === 'channels' && !/^rgba?$/i.test(value)) throw lineError(line, 'the channels RGB or RGBA');
    if (field) fields.set(field, value);
    else swatches.push(swatchOn(line, fields.get('channels')?.length ?? 3));
  }
  const columns = Number(fields.get('columns'));
  return { name: fields.get('name'), swatches, ...(Number.isInteger(columns) && columns > 0 && { columns }) };
}

/** The format has no escapes, and what follows a line break would be read as a color. */
const onOneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ').trim();

export function writeGpl({ name, columns = 0, swatches }: Palette): string {
  const hasAlpha = swatches.some(({ color }) => parseColor(color).a < 1);
  const rows = swatches.map((swatch) => {
    const { r, g, b, a } = parseColor(swatch.color);
    const channels = (hasAlpha ? [r, g, b, a] : [r, g, b]).map((value) =>
      String(Math.round(value * 255)).padStart(3),
    );
    return `${channels.join(' ')}\t${onOneLine(swatch.name)}`.trimEnd();
  });
  const header = ['GIMP Palette', `Name: ${onOneLine(name)}`, `Columns: ${columns}`];
  return [...header, ...(hasAlpha ? ['Channels: RGBA'] : []), '#', ...rows, ''].join('\n');
}
