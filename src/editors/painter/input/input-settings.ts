import * as z from 'zod/mini';
import type { StoreApi } from 'zustand';
import { type PreferenceStore, rememberedStore } from '@/shell/preferences';

export interface InputSettings {
  /** 'auto' paints until a pen has been seen. */
  readonly finger: 'auto' | 'paint' | 'navigate';
  /** 'auto' zooms for a mouse wheel and pans for a trackpad. */
  readonly wheel: 'auto' | 'zoom' | 'pan';
}

export const createInputSettings = (preferences: PreferenceStore): StoreApi<InputSettings> =>
  rememberedStore<InputSettings>(
    preferences,
    'input',
    { finger: z.enum(['auto', 'paint', 'navigate']), wheel: z.enum(['auto', 'zoom', 'pan']) },
    { finger: 'auto', wheel: 'auto' },
  );
