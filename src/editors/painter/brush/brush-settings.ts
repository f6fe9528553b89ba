import * as z from 'zod/mini';
import type { StoreApi } from 'zustand';
import { type Brush, BRUSH_PRESETS, BRUSH_SIZES } from '@/engine/paint/brush';
import { fraction } from '@/shell/commands/arguments';
import { type PreferenceStore, rememberedStore } from '@/shell/preferences';

export type BrushToolId = 'brush' | 'eraser';

/** Each tool remembers its own. */
export type BrushSettings = Record<BrushToolId, Brush>;

export const brushSchema = z.strictObject({
  size: z.number().check(z.gte(BRUSH_SIZES.least), z.lte(BRUSH_SIZES.most)),
  hardness: fraction,
  opacity: fraction,
  flow: fraction,
  stabilizer: fraction,
});

export const createBrushSettings = (preferences: PreferenceStore): StoreApi<BrushSettings> =>
  rememberedStore<BrushSettings>(
    preferences,
    'brushes',
    { brush: brushSchema, eraser: brushSchema },
    { brush: BRUSH_PRESETS.round, eraser: { ...BRUSH_PRESETS.round, size: 48, stabilizer: 0 } },
  );
