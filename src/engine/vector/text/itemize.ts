import bidiFactory, { type BidiCharTypeName } from 'bidi-js';
import { getScript } from 'unicode-properties';
import type { Font } from './font';

/** A stretch of a line that can be shaped in one go. */
export interface Item {
  readonly start: number;
  end: number;
  /** Where each of its characters starts, as a reader counts them. */
  readonly graphemes: number[];
  readonly font: Font;
  readonly script: string;
  /** Its depth in the bidirectional algorithm. An odd one runs from right to left. */
  readonly level: number;
}

export type TextDirection = 'auto' | 'ltr' | 'rtl';

const bidi = bidiFactory();
const segmenter = new Intl.Segmenter('und', { granularity: 'grapheme' });

const SHARED_SCRIPTS = ['Common', 'Inherited', 'Unknown'];
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const BEYOND_16_BITS = /[\u{10000}-\u{10FFFF}]/gu;
/** bidi-js reads code units, so a character that takes two is replaced with two others of its class. */
const STAND_INS: Partial<Record<BidiCharTypeName, string>> = {
  R: '\u05D0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '$',
  ON: '!',
  NSM: '\u0300',
  BN: '\u200B',
};

function ownScript(grapheme: string): string | undefined {
  const script = getScript(grapheme.codePointAt(0)!);
  return SHARED_SCRIPTS.includes(script) ? undefined : script;
}

/** The first font with all of a grapheme in some form, or else with its base letter. */
function fontFor(grapheme: string, fonts: readonly Font[]): Font | undefined {
  const visible = grapheme.replace(INVISIBLE, '');
  if (!visible) return undefined;
  const forms = [visible, visible.normalize('NFC'), visible.normalize('NFD')];
  const covers = (font: Font, text: string): boolean =>
    [...text].every((character) => font.has(character.codePointAt(0)!));
  return (
    fonts.find((font) => forms.some((form) => covers(font, form))) ??
    fonts.find((font) => font.has(visible.codePointAt(0)!)) ??
    fonts[0]
  );
}

/** Splits a line wherever its direction, script or font changes. The items come from left to right. */
export function itemize(
  line: string,
  fonts: readonly Font[],
  direction: TextDirection,
): { items: Item[]; isRightToLeft: boolean } {
  const units = line.replace(BEYOND_16_BITS, (character) =>
    (STAND_INS[bidi.getBidiCharTypeName(character)] ?? 'a').repeat(2),
  );
  const embedding = bidi.getEmbeddingLevels(units, direction);
  const graphemes = [...segmenter.segment(line)];
  const scripts = graphemes.map(({ segment }) => ownScript(segment));

  // Spaces, digits and punctuation go with the script before them, or at the start with the first one.
  let script = scripts.find((own) => own !== undefined) ?? 'Common';
  const items: Item[] = [];
  graphemes.forEach(({ segment, index: start }, position) => {
    const last = items.at(-1);
    const end = start + segment.length;
    const font = fontFor(segment, fonts) ?? last?.font ?? fonts[0]!;
    const level = embedding.levels[start]!;
    script = scripts[position] ?? script;
    if (last?.font === font && last.script === script && last.level === level) {
      last.end = end;
      last.graphemes.push(start);
    } else {
      items.push({ start, end, graphemes: [start], font, script, level });
    }
  });

  const byStart = new Map(items.map((item) => [item.start, item]));
  return {
    items: bidi.getReorderedIndices(units, embedding).flatMap((index) => byStart.get(index) ?? []),
    isRightToLeft: (embedding.paragraphs[0]?.level ?? Number(direction === 'rtl')) === 1,
  };
}
