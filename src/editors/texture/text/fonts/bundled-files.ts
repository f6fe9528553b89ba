import type { Face } from './bundled-fonts';

/** A font file with the letters of one script, or a part of them. */
export interface FontSubset {
  readonly url: string;
  /** Matches the characters that are worth fetching it for. */
  readonly range: RegExp;
}

const URLS = import.meta.glob<string>(
  [
    '/node_modules/@fontsource/fira-sans/files/*-{400,700}-normal.woff2',
    '/node_modules/@fontsource/lora/files/*-{400-normal,700-normal,400-italic}.woff2',
    '/node_modules/@fontsource/{patrick-hand,fira-mono}/files/*-400-normal.woff2',
    '/node_modules/@fontsource/amiri/files/*-arabic-{400,700}-normal.woff2',
    '/node_modules/@fontsource/noto-sans-hebrew/files/*-hebrew-hebrew-{400,700}-normal.woff2',
    '/node_modules/@fontsource/noto-sans-devanagari/files/*-devanagari-devanagari-{400,700}-normal.woff2',
    '!**/*-{symbols,symbols2}-*',
  ],
  { query: '?url', import: 'default', eager: true, exhaustive: true },
);

const RANGES = Object.entries({
  latin: /[\p{Script=Latin}\p{Script=Common}\p{Script=Inherited}]/u,
  'latin-ext': /[\p{Script=Latin}\p{Script=Inherited}\p{Currency_Symbol}†]/u,
  vietnamese: /[\p{Script=Latin}\p{Script=Inherited}]/u,
  cyrillic: /[\p{Script=Cyrillic}№]/u,
  'cyrillic-ext': /\p{Script=Cyrillic}/u,
  greek: /\p{Script=Greek}/u,
  'greek-ext': /\p{Script=Greek}/u,
  arabic: /\p{Script_Extensions=Arabic}/u,
  hebrew: /\p{Script_Extensions=Hebrew}/u,
  devanagari: /\p{Script_Extensions=Devanagari}/u,
  math: /\p{Math_Symbol}/u,
});

/** Between them they have every script that is bundled. */
const FALLBACK_FAMILIES = ['fira-sans', 'amiri', 'noto-sans-hebrew', 'noto-sans-devanagari', 'lora'];

/** Basic Latin comes first. */
export const subsetsOf = ({ family, style }: Face): FontSubset[] =>
  RANGES.flatMap(([subset, range]) => {
    const url = URLS[`/node_modules/@fontsource/${family}/files/${family}-${subset}-${style}.woff2`];
    return url ? [{ url, range }] : [];
  });

/** Where to look for the characters that a font lacks, in order. */
export function fallbacksFor(fontName: string): FontSubset[] {
  const style = /bold|black|heavy/i.test(fontName) ? '700-normal' : '400-normal';
  return FALLBACK_FAMILIES.flatMap((family) => subsetsOf({ family, style }));
}
