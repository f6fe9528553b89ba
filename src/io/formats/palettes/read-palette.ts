import { formatCount } from '@/engine/document/limits';
import { textAt } from '../bytes';
import { readAco } from './aco';
import { readAse } from './ase';
import { readGpl } from './gpl';
import { hasHexColor, readHex } from './hex';
import { BARE_TABLE_BYTES, readBareTable, readJasc, readRiff } from './pal';
import { MOST_SWATCHES, type Note, type Palette, PALETTE_EXTENSIONS, type PaletteContent } from './palette';
import { linesOf } from './text-lines';

const MOST_MEGABYTES = 16;

function readContent(bytes: Uint8Array, note: Note): PaletteContent {
  const start = textAt(bytes, 0, 12);
  if (start.startsWith('ASEF')) return readAse(bytes, note);
  if (/^RIFF.{4}PAL /s.test(start)) return readRiff(bytes);
  if (/^.{4}\xe0\xa5/s.test(start)) throw new Error('It is an Aseprite picture, not an Adobe swatch file.');
  if (start.startsWith('\0\x01') || start.startsWith('\0\x02')) return readAco(bytes, note);

  const textNotes: string[] = [];
  const lines = linesOf(bytes, (sentence) => textNotes.push(sentence));
  const [first, ...rest] = lines;
  const isText = !lines.some(({ text }) => /[^\P{Cc}\t]/u.test(text));
  if (!isText && bytes.length === BARE_TABLE_BYTES) return readBareTable(bytes, note);
  textNotes.forEach(note);
  if (!first) return { swatches: [] };
  if (/^GIMP\s+Palette/i.test(first.text)) return readGpl(rest);
  if (/^JASC-PAL/i.test(first.text)) return readJasc(rest, note);
  if (isText && lines.some(hasHexColor)) return readHex(lines);
  throw new Error(
    `It is in none of the palette formats that Ithaca reads: ${PALETTE_EXTENSIONS.join(', ')}.`,
  );
}

/** Knows a palette by its content, whatever its name says. `notes` tells what could not be kept as it was. */
export async function readPalette(file: File): Promise<{ palette: Palette; notes: string[] }> {
  try {
    if (file.size > MOST_MEGABYTES * 2 ** 20)
      throw new Error(
        `It has ${formatCount(Math.ceil(file.size / 2 ** 20))} MB, and the limit is ${MOST_MEGABYTES} MB.`,
      );
    const notes = new Set<string>();
    const content = readContent(new Uint8Array(await file.arrayBuffer()), (sentence) => notes.add(sentence));
    const count = content.swatches.length;
    if (count === 0) throw new Error(['It has no colors.', ...notes].join(' '));
    if (count > MOST_SWATCHES)
      throw new Error(`It has ${formatCount(count)} colors, and the limit is ${formatCount(MOST_SWATCHES)}.`);
    return {
      palette: { ...content, name: content.name || file.name.replace(/(?<=.)\.\w+$/, '') },
      notes: [...notes],
    };
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`"${file.name}" cannot be imported. ${reason}`, { cause });
  }
}
