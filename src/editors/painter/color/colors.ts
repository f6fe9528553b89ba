import * as z from 'zod/mini';
import { createStore, type StoreApi } from 'zustand';
import { BLACK, type Color, parseColor, toHex, WHITE } from '@/engine/pixels/color';
import type { PreferenceStore } from '@/shell/preferences';

export interface Colors {
  /** The one that paints. */
  readonly primary: Color;
  readonly secondary: Color;
}

export const DEFAULT_COLORS: Colors = { primary: BLACK, secondary: WHITE };

/** A color as `toHex` writes it, which is how all are stored. */
export const storedColor = z.string().check(z.regex(/^#([\dA-F]{2}){3,4}$/i));

const STORAGE_KEY = 'colors';
const colorOr = (fallback: Color) => z.catch(z.pipe(storedColor, z.transform(parseColor)), fallback);
const stored = z.catch(z.object({ primary: colorOr(BLACK), secondary: colorOr(WHITE) }), DEFAULT_COLORS);

/** The painter's two colors, kept across visits. */
export function createColors(preferences: PreferenceStore): StoreApi<Colors> {
  const colors = createStore<Colors>(() => stored.parse(preferences.read(STORAGE_KEY)));
  colors.subscribe(({ primary, secondary }) =>
    preferences.write(STORAGE_KEY, { version: 1, primary: toHex(primary), secondary: toHex(secondary) }),
  );
  return colors;
}

/** Reads any CSS color, also a hexadecimal one without its #, which people leave out. */
export const parseTypedColor = (text: string): Color =>
  parseColor(/^\s*([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})\s*$/i.test(text) ? `#${text.trim()}` : text);
