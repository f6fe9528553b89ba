import * as z from 'zod/mini';
import type { StoreApi } from 'zustand';
import type { TextStyle } from '@/engine/document/layer-text';
import { type PreferenceStore, rememberedStore } from '@/shell/preferences';
import { DEFAULT_FONT } from './fonts/bundled-fonts';

/** In UTF-16 code units. Every keystroke shapes and draws all of them. */
export const LONGEST_TEXT = 10_000;

export const RANGES = {
  size: { min: 4, max: 2000 },
  lineSpacing: { min: 0.5, max: 3 },
  letterSpacing: { min: -0.2, max: 1 },
  outlineWidth: { min: 0, max: 100 },
};

const between = ({ min, max }: { min: number; max: number }) => z.number().check(z.gte(min), z.lte(max));

export const STYLE_FIELDS = {
  font: z.string().check(z.minLength(1)),
  size: between(RANGES.size),
  align: z.enum(['left', 'center', 'right']),
  direction: z.enum(['auto', 'ltr', 'rtl']),
  lineSpacing: between(RANGES.lineSpacing),
  letterSpacing: between(RANGES.letterSpacing),
  outlineWidth: between(RANGES.outlineWidth),
  outlineColor: z.string().check(z.regex(/^#[\da-f]{6}$/i)),
};

/** The style of new text. */
export const createTextSettings = (preferences: PreferenceStore): StoreApi<TextStyle> =>
  rememberedStore<TextStyle>(preferences, 'text', STYLE_FIELDS, {
    font: DEFAULT_FONT,
    size: 72,
    align: 'left',
    direction: 'auto',
    lineSpacing: 1,
    letterSpacing: 0,
    outlineWidth: 0,
    outlineColor: '#ffffff',
  });
