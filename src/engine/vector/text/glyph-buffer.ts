import * as harfbuzz from 'harfbuzzjs';
import type { GlyphRun, PlacedGlyph } from '../glyph-run';
import { inRange } from '../limits';
import { type Font, MISSING_GLYPH } from './font';

export interface ShapedGlyph extends PlacedGlyph {
  /** Where in the text the characters begin that it belongs to. */
  readonly cluster: number;
  readonly advance: number;
}

export interface ShapedRun extends GlyphRun {
  /** From left to right, whichever way the text runs. */
  readonly glyphs: readonly ShapedGlyph[];
  readonly width: number;
}

export interface TextFlags {
  /** Halves of surrogate pairs, which are shaped as U+FFFD. */
  readonly hasInvalidCharacters: boolean;
  readonly hasMissingGlyphs: boolean;
  readonly hasBadFontData: boolean;
}

export interface ShapeOptions {
  /** The part to shape. The rest still decides how the letters at its ends join. */
  readonly start?: number;
  readonly end?: number;
  /** Unless told, the script decides. */
  readonly isRightToLeft?: boolean;
  /** A BCP 47 tag, for fonts with local forms. */
  readonly language?: string;
  /** OpenType features by tag, such as `{ smcp: 1, kern: 0 }`. */
  readonly features?: Readonly<Record<string, number>>;
  /** Added after each cluster. */
  readonly letterSpacing?: number;
}

const LONE_SURROGATE = /\p{Surrogate}/u;
/** Letters that are spaced out must not merge. */
const NO_LIGATURES = { liga: 0, clig: 0 };

const shaped = new harfbuzz.Buffer();

/** Holds text in one script and direction, and after `shape` its positioned glyphs. */
export class GlyphBuffer {
  run: ShapedRun | undefined;
  flags: TextFlags;

  constructor(readonly text: string) {
    this.flags = {
      hasInvalidCharacters: LONE_SURROGATE.test(text),
      hasMissingGlyphs: false,
      hasBadFontData: false,
    };
  }

  /** The run starts at the origin, on the baseline. `size` is that of an em. */
  shape(font: Font, size: number, options: ShapeOptions = {}): ShapedRun {
    const scale = inRange('The text size', size, 0) / font.unitsPerEm;
    const spacing = inRange('The letter spacing', options.letterSpacing ?? 0);
    this.runHarfBuzz(font, options);
    const infos = shaped.getGlyphInfos();
    let width = 0;
    const glyphs = shaped.getGlyphPositions().map(({ xAdvance, xOffset, yOffset }, index): ShapedGlyph => {
      const { codepoint: id, cluster } = infos[index]!;
      const advance = xAdvance * scale + (infos[index + 1]?.cluster === cluster ? 0 : spacing);
      const x = width + xOffset * scale;
      width += advance;
      return { id, cluster, x, y: -yOffset * scale, advance };
    });

    this.flags = {
      ...this.flags,
      hasMissingGlyphs: glyphs.some(({ id }) => id === MISSING_GLYPH),
      hasBadFontData: glyphs.some(({ id }) => font.isDamaged(id)),
    };
    return (this.run = { font, size, glyphs, width });
  }

  private runHarfBuzz(font: Font, options: ShapeOptions): void {
    const { start = 0, end = this.text.length, isRightToLeft, language = 'und', letterSpacing } = options;
    inRange('The end of the part to shape', end, 0, this.text.length);
    inRange('The start of the part to shape', start, 0, end);
    shaped.reset();
    shaped.addText(this.text, start, end - start);
    if (isRightToLeft !== undefined)
      shaped.setDirection(isRightToLeft ? harfbuzz.Direction.RTL : harfbuzz.Direction.LTR);
    shaped.setLanguage(language);
    shaped.guessSegmentProperties();
    const features = Object.entries({ ...(letterSpacing ? NO_LIGATURES : {}), ...options.features });
    harfbuzz.shape(
      font.shaper,
      shaped,
      features.map(([tag, value]) => new harfbuzz.Feature(tag, value)),
    );
  }
}
