import * as z from 'zod/mini';
import type { StoreApi } from 'zustand';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { type PreferenceStore, rememberedStore } from '@/shell/preferences';
import { deviceHelpers, MOST_HELPERS, setHelpers } from './helpers';

export const MEGABYTE = 2 ** 20;
/** With what one operation may add, the largest fills WebAssembly's memory. */
export const BUDGETS = [128, 256, 512, 1024, 2048, 3072];

export interface MemorySettings {
  /** In megabytes. */
  readonly budget: number | 'auto';
  readonly helpers: number | 'auto';
}

/** A quarter of the device's memory, at most 2 GB. Browsers that do not tell count as having 4 GB. */
export const deviceBudget = (): number =>
  Math.min(8, (navigator as { deviceMemory?: number }).deviceMemory ?? 4) * 256;

/** Gives the engine its budget and its helpers, now and whenever they are changed. */
export function followSettings(engine: PixelEngine, settings: StoreApi<MemorySettings>): void {
  const apply = ({ budget, helpers }: MemorySettings): void => {
    engine.budgetBytes = (budget === 'auto' ? deviceBudget() : budget) * MEGABYTE;
    setHelpers(engine, helpers === 'auto' ? deviceHelpers() : helpers);
  };
  apply(settings.getState());
  settings.subscribe(apply);
}

export const createMemorySettings = (preferences: PreferenceStore): StoreApi<MemorySettings> =>
  rememberedStore<MemorySettings>(
    preferences,
    'memory',
    {
      budget: z.union([z.literal('auto'), z.int().check(z.gte(BUDGETS[0]!))]),
      helpers: z.union([z.literal('auto'), z.int().check(z.gte(0), z.lte(MOST_HELPERS))]),
    },
    { budget: 'auto', helpers: 'auto' },
  );
