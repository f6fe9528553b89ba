import type { Size } from '../../pixels/geometry';
import { type GlyphRun, type ShapedText, textPath } from '../glyph-run';
import { inRange } from '../limits';
import type { Path } from '../path';
import type { CharacterCell, TextLine } from './carets';
import { type Font, MISSING_GLYPH } from './font';
import { GlyphBuffer, type ShapedRun, type ShapeOptions, type TextFlags } from './glyph-buffer';
import { type Item, itemize, type TextDirection } from './itemize';

export interface TextFormat extends Pick<ShapeOptions, 'language' | 'features' | 'letterSpacing'> {
  /** In order of preference. The first one sets the height of the lines. */
  readonly fonts: readonly Font[];
  /** Of an em. */
  readonly size: number;
  /** Against the widest line. 'start', the default, and 'end' follow the direction of each line. */
  readonly align?: 'start' | 'end' | 'left' | 'center' | 'right';
  /** A multiple of the font's own distance between lines. */
  readonly lineSpacing?: number;
  /** With 'auto', the default, each line goes by its first letter. */
  readonly direction?: TextDirection;
}

/** A block of text with its top left corner at the origin. All of it but `runs` is plain data. */
export interface TextLayout extends ShapedText, TextFlags, Size {
  /** The outlines, which need no font to be drawn again. They are to be filled as nonzero. */
  readonly path: Path;
  readonly lines: readonly TextLine[];
  /** The characters that no font has, once each. */
  readonly missing: readonly string[];
}

interface Piece {
  readonly item: Item;
  readonly run: ShapedRun;
  readonly flags: TextFlags;
}

interface ShapedLine {
  readonly start: number;
  readonly text: string;
  readonly pieces: readonly Piece[];
  readonly width: number;
  readonly isRightToLeft: boolean;
}

const LINE = /(?<=^|\r\n|\r(?!\n)|[\n\v\f\x85\u2028\u2029])[^\r\n\v\f\x85\u2028\u2029]*/g;
/** Spacing would tear the joins between their letters. */
const CURSIVE_SCRIPTS = [
  'Arabic',
  'Syriac',
  'Mongolian',
  'Nko',
  'Mandaic',
  'Phags_Pa',
  'Adlam',
  'Hanifi_Rohingya',
];

function shapeLine(start: number, text: string, format: TextFormat): ShapedLine {
  const { items, isRightToLeft } = itemize(text, format.fonts, format.direction ?? 'auto');
  const buffer = new GlyphBuffer(text);
  const pieces = items.map((item): Piece => {
    const run = buffer.shape(item.font, format.size, {
      ...format,
      start: item.start,
      end: item.end,
      isRightToLeft: item.level % 2 === 1,
      letterSpacing: CURSIVE_SCRIPTS.includes(item.script) ? 0 : format.letterSpacing,
    });
    return { item, run, flags: buffer.flags };
  });
  return { start, text, pieces, isRightToLeft, width: pieces.reduce((sum, { run }) => sum + run.width, 0) };
}

/** Characters that merge into one cluster, as in a ligature, share its width evenly. */
function cellsOf({ item, run }: Piece, lineStart: number, left: number): CharacterCell[] {
  const advances = new Float64Array(item.end - item.start);
  for (const { cluster, advance } of run.glyphs) advances[cluster - item.start]! += advance;
  const clusters = new Set(run.glyphs.map(({ cluster }) => cluster));
  const bounds = [...item.graphemes, item.end];
  const sign = item.level % 2 ? -1 : 1;
  const cells: CharacterCell[] = [];
  let x = sign > 0 ? left : left + run.width;
  bounds.forEach((bound, position) => {
    if (position === 0 || (bound < item.end && !clusters.has(bound))) return;
    const width = advances
      .subarray(bounds[cells.length]! - item.start, bound - item.start)
      .reduce((sum, advance) => sum + advance);
    const share = (sign * width) / (position - cells.length);
    while (cells.length < position) {
      const start = lineStart + bounds[cells.length]!;
      cells.push({ start, end: lineStart + bounds[cells.length + 1]!, leading: x, trailing: x + share });
      x += share;
    }
  });
  return cells;
}

function missingIn({ text, pieces }: ShapedLine): string[] {
  return pieces.flatMap(({ item, run }) =>
    run.glyphs
      .filter(({ id }) => id === MISSING_GLYPH)
      .map(({ cluster }) => text.slice(cluster, item.graphemes.find((start) => start > cluster) ?? item.end)),
  );
}

/** The share of a line's spare room that goes on its left. */
function indentOf({ align = 'start' }: TextFormat, { isRightToLeft }: ShapedLine): number {
  const start = Number(isRightToLeft);
  return { left: 0, center: 0.5, right: 1, start, end: 1 - start }[align];
}

/** Shapes and places text. Lines break only where the text does, and a tab counts as a space. */
export function layoutText(text: string, format: TextFormat): TextLayout {
  const [font] = format.fonts;
  if (!font) throw new Error('Text needs at least one font.');
  const scale = inRange('The text size', format.size, 0) / font.unitsPerEm;
  const { ascender, descender, lineGap } = font.extents;
  const pitch =
    (ascender - descender + lineGap) * scale * inRange('The line spacing', format.lineSpacing ?? 1, 0);
  const shaped = Array.from(text.replaceAll('\t', ' ').matchAll(LINE), (match) =>
    shapeLine(match.index, match[0], format),
  );
  const width = shaped.reduce((widest, line) => Math.max(widest, line.width), 0);

  const runs: GlyphRun[] = [];
  const lines = shaped.map((line, row): TextLine => {
    const box = {
      x: (width - line.width) * indentOf(format, line),
      y: row * pitch,
      width: line.width,
      height: pitch,
    };
    const baseline = box.y + (pitch + (ascender + descender) * scale) / 2;
    let pen = box.x;
    const cells = line.pieces.flatMap((piece) => {
      const { run } = piece;
      const left = pen;
      pen += run.width;
      runs.push({
        font: run.font,
        size: run.size,
        glyphs: run.glyphs.map(({ id, x, y }) => ({ id, x: left + x, y: baseline + y })),
      });
      return cellsOf(piece, line.start, left);
    });
    return {
      start: line.start,
      end: line.start + line.text.length,
      box,
      baseline,
      cells: cells.sort((a, b) => a.start - b.start),
    };
  });

  const isFlagged = (flag: keyof TextFlags): boolean =>
    shaped.some(({ pieces }) => pieces.some(({ flags }) => flags[flag]));
  return {
    runs,
    path: textPath({ runs }),
    width,
    height: lines.length * pitch,
    lines,
    missing: [...new Set(shaped.flatMap(missingIn))],
    hasInvalidCharacters: isFlagged('hasInvalidCharacters'),
    hasMissingGlyphs: isFlagged('hasMissingGlyphs'),
    hasBadFontData: isFlagged('hasBadFontData'),
  };
}
