import * as z from 'zod/mini';
import type { StoreApi } from 'zustand';
import { type ResponseCurve, STRAIGHT } from '@/engine/paint/response';
import { type PreferenceStore, rememberedStore } from '@/shell/preferences';
import { curveSchema } from '../brush/brush-schema';

export interface InputSettings {
  /** 'auto' paints until a pen has been seen. */
  readonly finger: 'auto' | 'paint' | 'navigate';
  /** 'auto' zooms for a mouse wheel and pans for a trackpad. */
  readonly wheel: 'auto' | 'zoom' | 'pan';
  /** From the pressure that a pen reports to the one that all tools get. */
  readonly pressureCurve: ResponseCurve;
}

export const createInputSettings = (preferences: PreferenceStore): StoreApi<InputSettings> =>
  rememberedStore<InputSettings>(
    preferences,
    'input',
    {
      finger: z.enum(['auto', 'paint', 'navigate']),
      wheel: z.enum(['auto', 'zoom', 'pan']),
      pressureCurve: curveSchema,
    },
    { finger: 'auto', wheel: 'auto', pressureCurve: STRAIGHT },
  );
