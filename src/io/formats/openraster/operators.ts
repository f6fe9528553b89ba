import type { BlendMode } from '@/engine/pixels/blend-modes';
import { MODES_BY_KRITA_ID } from '../krita/blend-ids';
import { type BlendNames, modesByName } from '../layered/losses';

export const SOURCE_OVER = 'svg:src-over';
/** Normal, and only where there is paint below. Other modes say that with `alpha-preserve`. */
export const SOURCE_ATOP = 'svg:src-atop';

const CSS_MODES = [
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'color-dodge',
  'color-burn',
  'hard-light',
  'soft-light',
  'difference',
  'color',
  'luminosity',
  'hue',
  'saturation',
] as const;

export const STANDARD_OPERATORS: BlendNames = {
  ...Object.fromEntries(CSS_MODES.map((mode) => [mode, `svg:${mode}`])),
  normal: SOURCE_OVER,
  'linear-dodge': 'svg:plus',
  behind: 'svg:dst-over',
};

/** With those that Krita and Drawpile add. */
export const MODES_BY_OPERATOR = new Map<string, BlendMode>([
  ...modesByName(STANDARD_OPERATORS),
  ...[...MODES_BY_KRITA_ID].map(([id, mode]) => [`krita:${id}`, mode] as const),
  [SOURCE_ATOP, 'normal'],
  ['svg:add', 'linear-dodge'],
  ['svg:exclusion', 'exclusion'],
  ['svg:-dp-minus', 'subtract'],
  ['svg:-dp-divide', 'divide'],
  ['-dp-minus', 'subtract'],
  ['-dp-divide', 'divide'],
]);
