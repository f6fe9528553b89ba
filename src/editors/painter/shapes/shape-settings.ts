import * as z from 'zod/mini';
import type { StoreApi } from 'zustand';
import { type PreferenceStore, rememberedStore } from '@/shell/preferences';

export const SHAPE_KINDS = ['line', 'arrow', 'rectangle', 'ellipse', 'polygon', 'star'] as const;
export type ShapeKind = (typeof SHAPE_KINDS)[number];

export const CORNERS = { least: 3, most: 32 };
export const INNER_RADII = { least: 0.05, most: 0.95 };
/** In widths of the line. */
export const HEAD_SIZES = { least: 2, most: 12 };
/** Half of the largest canvas. */
export const LARGEST_RADIUS = 16_384;

const corners = z.int().check(z.gte(CORNERS.least), z.lte(CORNERS.most));

export const shapeSchema = z.strictObject({
  kind: z.enum(SHAPE_KINDS),
  radius: z.number().check(z.gte(0), z.lte(LARGEST_RADIUS)),
  /** What closes an ellipse that is not whole. */
  slice: z.enum(['pie', 'chord', 'arc']),
  sides: corners,
  points: corners,
  innerRadius: z.number().check(z.gte(INNER_RADII.least), z.lte(INNER_RADII.most)),
  headSize: z.number().check(z.gte(HEAD_SIZES.least), z.lte(HEAD_SIZES.most)),
});

export type ShapeSettings = z.infer<typeof shapeSchema>;

export const DEFAULT_SHAPE: ShapeSettings = {
  kind: 'rectangle',
  radius: 0,
  slice: 'pie',
  sides: 6,
  points: 5,
  innerRadius: 0.4,
  headSize: 5,
};

export const createShapeSettings = (preferences: PreferenceStore): StoreApi<ShapeSettings> =>
  rememberedStore(preferences, 'shape', shapeSchema.shape, DEFAULT_SHAPE);
