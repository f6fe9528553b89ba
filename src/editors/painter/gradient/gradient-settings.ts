import * as z from 'zod/mini';
import type { StoreApi } from 'zustand';
import { fraction } from '@/shell/commands/arguments';
import { type PreferenceStore, rememberedStore } from '@/shell/preferences';
import { GRADIENT_PRESETS } from './presets';
import { storedStops } from './stops';

export const GRADIENT_KINDS = ['linear', 'radial', 'conic'] as const;
export type GradientKind = (typeof GRADIENT_KINDS)[number];

export const gradientSchema = z.strictObject({
  kind: z.enum(GRADIENT_KINDS),
  stops: storedStops,
  extend: z.enum(['pad', 'repeat', 'reflect']),
  opacity: fraction,
  dither: z.boolean(),
});

export type GradientSettings = z.infer<typeof gradientSchema>;

export const DEFAULT_GRADIENT: GradientSettings = {
  kind: 'linear',
  stops: GRADIENT_PRESETS.colors.stops,
  extend: 'pad',
  opacity: 1,
  dither: true,
};

export const createGradientSettings = (preferences: PreferenceStore): StoreApi<GradientSettings> =>
  rememberedStore(preferences, 'gradient', gradientSchema.shape, DEFAULT_GRADIENT);
