import * as z from 'zod/mini';
import type { StoreApi } from 'zustand';
import { BRUSH_SIZES } from '@/engine/paint/brush';
import { CAPS, JOINS } from '@/engine/vector/stroker';
import { fraction } from '@/shell/commands/arguments';
import { commandsOf } from '@/shell/commands/command';
import { type PreferenceStore, rememberedStore } from '@/shell/preferences';

export const OUTLINE_WIDTHS = BRUSH_SIZES;
/** In widths of the outline. */
export const DASH_LENGTHS = { least: 1, most: 20 };

const dashLength = z.number().check(z.gte(DASH_LENGTHS.least), z.lte(DASH_LENGTHS.most));

const styleSchema = z.strictObject({
  paint: z.enum(['outline', 'fill', 'both']),
  line: z.enum(['solid', 'dashed', 'dotted', 'brush']),
  width: z.number().check(z.gte(OUTLINE_WIDTHS.least), z.lte(OUTLINE_WIDTHS.most)),
  dash: dashLength,
  gap: dashLength,
  join: z.enum(JOINS),
  cap: z.enum(CAPS),
  opacity: fraction,
  antialias: z.boolean(),
});

/** How shapes and paths are filled and outlined. */
export type FigureStyle = z.infer<typeof styleSchema>;

export const DEFAULT_STYLE: FigureStyle = {
  paint: 'outline',
  line: 'solid',
  width: 6,
  dash: 4,
  gap: 2,
  join: 'miter',
  cap: 'round',
  opacity: 1,
  antialias: true,
};

export const SET_STYLE = commandsOf('Shapes')('shape.setStyle', 'Set Fill and Outline', {
  args: z.partial(styleSchema),
});

export const createFigureStyle = (preferences: PreferenceStore): StoreApi<FigureStyle> =>
  rememberedStore(preferences, 'figureStyle', styleSchema.shape, DEFAULT_STYLE);
