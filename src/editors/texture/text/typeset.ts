// This brings in HarfBuzz and the list of font files, so import it with `import()`.

import type { TextBlock } from '@/engine/document/layer-text';
import type { Point } from '@/engine/pixels/geometry';
import { type Font, layoutText, type TextLayout } from '@/engine/vector/text';
import { messageOf } from '@/ui/error-message';
import { fallbacksFor, type FontSubset, subsetsOf } from './fonts/bundled-files';
import { BUNDLED_FONTS, DEFAULT_FONT } from './fonts/bundled-fonts';
import type { FontLibrary } from './fonts/font-library';

export interface Typeset {
  readonly layout: TextLayout;
  /** From the block's anchor to the layout's top left corner. */
  readonly offset: Point;
  /** No font was out of reach. */
  readonly isComplete: boolean;
  /** What the user should know, in sentences. */
  readonly warnings: readonly string[];
}

const NEEDS_NO_GLYPH = /[\p{Control}\p{Default_Ignorable_Code_Point}]/gu;
const SHARE_BEFORE_ANCHOR = { left: 0, center: 0.5, right: 1 };
const MOST_NAMED = 4;

/** The chosen font, and then only the files with characters that the text still lacks. */
async function gatherFonts(library: FontLibrary, { font: name, content }: TextBlock) {
  const fonts: Font[] = [];
  const failures = new Set<string>();
  // The space brings in the first file even for no text, and that one sets the height of the lines.
  let lacking = [...new Set(` ${content}${content.normalize()}`.replace(NEEDS_NO_GLYPH, ''))];
  const take = (font: Font): void => {
    fonts.push(font);
    lacking = lacking.filter((character) => !font.has(character.codePointAt(0)!));
  };

  let subsets: FontSubset[] = [];
  try {
    const own = await library.ownFont(name);
    if (own) take(own);
    else subsets = subsetsOf(BUNDLED_FONTS.get(name)!);
  } catch (error) {
    failures.add(
      `The font "${name}" cannot be used. ${messageOf(error)} If you change the text, ${DEFAULT_FONT} stands in.`,
    );
  }
  for (const { url, range } of [...subsets, ...fallbacksFor(name)]) {
    if (lacking.some((character) => range.test(character)))
      await library.bundledFile(url).then(take, (error) => failures.add(messageOf(error)));
  }
  if (fonts.length === 0) throw new Error([...failures].at(-1));
  return { fonts, failures: [...failures] };
}

/** With its code, since the interface's font may lack it too. */
function describe(character: string): string {
  const code = `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  return /^[\p{C}\p{Z}]/u.test(character) ? code : `${character} (${code})`;
}

function glyphWarnings({ missing, hasBadFontData }: TextLayout): string[] {
  const named = missing.slice(0, MOST_NAMED).map(describe);
  const more = missing.length > MOST_NAMED ? ` and ${missing.length - MOST_NAMED} more` : '';
  return [
    missing.length > 0 &&
      `Boxes stand for what this font lacks: ${named.join(', ')}${more}. Choose or add another font.`,
    hasBadFontData && 'This font is damaged, so some letters may be wrong or drawn as boxes.',
  ].filter((warning) => warning !== false);
}

export async function typeset(library: FontLibrary, block: TextBlock): Promise<Typeset> {
  const { fonts, failures } = await gatherFonts(library, block);
  const layout = layoutText(block.content, {
    ...block,
    fonts,
    letterSpacing: block.letterSpacing * block.size,
  });
  return {
    layout,
    offset: { x: -layout.width * SHARE_BEFORE_ANCHOR[block.align], y: -layout.lines[0]!.baseline },
    isComplete: failures.length === 0,
    warnings: [...failures, ...glyphWarnings(layout)],
  };
}
