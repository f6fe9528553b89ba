import type { Point } from '../pixels/geometry';
import { type Path, PathBuilder } from './path';

/** All that drawing needs of a font, so that a context does not have to load the shaper. */
export interface GlyphOutlines {
  readonly unitsPerEm: number;
  /** In font units, with y upward. */
  outline(glyph: number): Path;
}

/** A glyph of a font, with its origin on the baseline. */
export interface PlacedGlyph extends Point {
  readonly id: number;
}

/** Glyphs of one font and size. */
export interface GlyphRun {
  readonly font: GlyphOutlines;
  /** Of an em. */
  readonly size: number;
  readonly glyphs: readonly PlacedGlyph[];
}

/** Text that is shaped and laid out. */
export interface ShapedText {
  readonly runs: readonly GlyphRun[];
}

/** The outlines of some text, moved by `x` and `y`. They are to be filled as nonzero. */
export function textPath({ runs }: ShapedText, x = 0, y = 0): Path {
  const path = new PathBuilder();
  for (const { font, size, glyphs } of runs) {
    const scale = size / font.unitsPerEm;
    for (const glyph of glyphs) {
      path.add(font.outline(glyph.id), { a: scale, b: 0, c: 0, d: -scale, e: x + glyph.x, f: y + glyph.y });
    }
  }
  return path.build();
}
