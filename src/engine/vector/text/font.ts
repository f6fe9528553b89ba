import * as harfbuzz from 'harfbuzzjs';
import type { GlyphOutlines } from '../glyph-run';
import { type Path, PathBuilder } from '../path';
import { toPath } from '../shapes';
import { directoriesOf, tablesOf, unpackFont } from './font-file';

/** The glyph that a font shows for a character that it lacks. */
export const MISSING_GLYPH = 0;

const FULL_NAME = 4;
const POSTSCRIPT_NAME = 6;
const OUTLINE_TABLES = ['glyf', 'CFF ', 'CFF2'];

/** HarfBuzz keeps each callback for good, so all fonts share these. */
const TRACER = new harfbuzz.DrawFuncs();
TRACER.setMoveToFunc((x, y, path) => (path as PathBuilder).moveTo(x, y));
TRACER.setLineToFunc((x, y, path) => (path as PathBuilder).lineTo(x, y));
TRACER.setQuadraticToFunc((x1, y1, x, y, path) => (path as PathBuilder).quadTo(x1, y1, x, y));
TRACER.setCubicToFunc((x1, y1, x2, y2, x, y, path) => (path as PathBuilder).cubicTo(x1, y1, x2, y2, x, y));
TRACER.setClosePathFunc((path) => (path as PathBuilder).close());

function nameOf(face: harfbuzz.Face, id: number): string {
  const names = face.listNames().filter(({ nameId }) => nameId === id);
  const name = names.find(({ language }) => language.startsWith('en')) ?? names[0];
  return name ? face.getName(id, name.language) : '';
}

/** A typeface at no particular size. Its measures are in font units, with y upward. */
export class Font implements GlyphOutlines {
  /** As the font gives it, such as "Fira Sans Regular". It may be empty. */
  readonly name: string;
  readonly unitsPerEm: number;
  readonly extents: harfbuzz.FontExtents;
  readonly shaper: harfbuzz.Font;
  /** Undefined for a glyph that could not be read. */
  private readonly outlines = new Map<number, Path | undefined>();

  private constructor(
    face: harfbuzz.Face,
    private readonly isCutShort: boolean,
  ) {
    this.name = nameOf(face, FULL_NAME);
    this.unitsPerEm = face.upem;
    this.shaper = new harfbuzz.Font(face);
    this.extents = this.shaper.hExtents();
  }

  /** Reads a TTF, OTF or WOFF2 file. Of a collection it takes the font that is named, or else the first. */
  static async load(file: Uint8Array, postScriptName?: string): Promise<Font> {
    const bytes = await unpackFont(file);
    const blob = new harfbuzz.Blob(bytes);
    const faces = directoriesOf(bytes).map((start, index) => ({
      start,
      face: new harfbuzz.Face(blob, index),
    }));
    const { start, face } =
      faces.find((each) => nameOf(each.face, POSTSCRIPT_NAME) === postScriptName) ?? faces[0]!;
    if (face.collectUnicodes().length === 0) throw new Error('This font is damaged: it has no characters.');
    const tables = tablesOf(bytes, start);
    if (!tables.some(({ tag }) => OUTLINE_TABLES.includes(tag))) {
      throw new Error('This font has no outlines. Fonts made of bitmaps cannot be used.');
    }
    return new Font(
      face,
      tables.some((table) => table.isCutShort),
    );
  }

  has(codePoint: number): boolean {
    return this.shaper.nominalGlyph(codePoint) !== undefined;
  }

  /** Whether the font's data for a glyph cannot be trusted. */
  isDamaged(glyph: number): boolean {
    return this.isCutShort || !this.traced(glyph);
  }

  /** A missing or unreadable glyph is never blank: if the font has nothing to show for it, it is a box. */
  outline(glyph: number): Path {
    const path = this.traced(glyph);
    return path && (glyph !== MISSING_GLYPH || path.verbs.length > 0) ? path : this.box(glyph);
  }

  private traced(glyph: number): Path | undefined {
    if (!this.outlines.has(glyph)) {
      const path = new PathBuilder();
      this.outlines.set(glyph, this.shaper.drawGlyphOrFail(glyph, TRACER, path) ? path : undefined);
    }
    return this.outlines.get(glyph);
  }

  private box(glyph: number): Path {
    const line = this.unitsPerEm / 20;
    const width = Math.max(this.shaper.glyphHAdvance(glyph) - 2 * line, 4 * line);
    const height = 14 * line;
    const rects = [
      { x: line, y: 0, width: line, height },
      { x: width, y: 0, width: line, height },
      { x: 2 * line, y: 0, width: width - 2 * line, height: line },
      { x: 2 * line, y: height - line, width: width - 2 * line, height: line },
    ];
    return toPath({ kind: 'rects', rects });
  }
}
