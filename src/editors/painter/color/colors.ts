import { createStore, type StoreApi } from 'zustand';
import { BLACK, type Color, WHITE } from '@/engine/pixels/color';

export interface Colors {
  /** The one that paints. */
  readonly primary: Color;
  readonly secondary: Color;
}

export const DEFAULT_COLORS: Colors = { primary: BLACK, secondary: WHITE };

export const createColors = (): StoreApi<Colors> => createStore(() => DEFAULT_COLORS);
