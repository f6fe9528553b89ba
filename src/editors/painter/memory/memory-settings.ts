import * as z from 'zod/mini';
import type { StoreApi } from 'zustand';
import { type PreferenceStore, rememberedStore } from '@/shell/preferences';

export const MEGABYTE = 2 ** 20;
/** With what one operation may add, the largest fills WebAssembly's memory. */
export const BUDGETS = [128, 256, 512, 1024, 2048, 3072];

export interface MemorySettings {
  /** In megabytes. */
  readonly budget: number | 'auto';
}

/** A quarter of the device's memory, at most 2 GB. Browsers that do not tell count as having 4 GB. */
export const deviceBudget = (): number =>
  Math.min(8, (navigator as { deviceMemory?: number }).deviceMemory ?? 4) * 256;

export const budgetBytesOf = ({ budget }: MemorySettings): number =>
  (budget === 'auto' ? deviceBudget() : budget) * MEGABYTE;

export const createMemorySettings = (preferences: PreferenceStore): StoreApi<MemorySettings> =>
  rememberedStore<MemorySettings>(
    preferences,
    'memory',
    { budget: z.union([z.literal('auto'), z.int().check(z.gte(BUDGETS[0]!))]) },
    { budget: 'auto' },
  );
