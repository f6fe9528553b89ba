import * as z from 'zod/mini';
import {
  ALPHA_MODES,
  type Brush,
  BRUSH_INPUTS,
  BRUSH_SIZES,
  DRIVEN_SETTINGS,
  ROUND_BRUSH,
} from '@/engine/paint/brush';
import type { ResponseCurve } from '@/engine/paint/response';
import { PAPER_NAMES } from '@/engine/paint/tips/paper';
import { LARGEST_TIP, TIP_NAMES } from '@/engine/paint/tips/tip';
import { BLEND_MODES } from '@/engine/pixels/blend-modes';
import { fraction } from '@/shell/commands/arguments';
import { MOST_CURVE_POINTS } from '@/ui/curve-points';

export const MOST_DRIVERS = 24;

/** The least and the most of each number that is not from 0 to 1. */
export const BRUSH_RANGES = {
  size: [BRUSH_SIZES.least, BRUSH_SIZES.most],
  roundness: [0.02, 1],
  angle: [-180, 180],
  spacing: [0.01, 10],
  scatter: [0, 10],
  count: [1, 100],
  dabSize: [0.01, 1],
  grainScale: [0.5, 10],
  taperIn: [0, 20],
  taperOut: [0, 20],
  rate: [0, 120],
} as const;

const ranged = (name: keyof typeof BRUSH_RANGES) =>
  z.number().check(z.gte(BRUSH_RANGES[name][0]), z.lte(BRUSH_RANGES[name][1]));
const tipSide = z.int().check(z.gte(1), z.lte(LARGEST_TIP));

const imageTip = z
  .strictObject({ width: tipSide, height: tipSide, data: z.base64() })
  .check(
    z.refine(
      ({ width, height, data }) => data.replace(/=+$/, '').length === Math.ceil((width * height * 4) / 3),
    ),
  );

export const curveSchema: z.ZodMiniType<ResponseCurve> = z.array(z.tuple([fraction, fraction])).check(
  z.refine((points) => points.length >= 2 && points.length <= MOST_CURVE_POINTS),
  z.refine((points) => points.every(([x], index) => index === 0 || x > points[index - 1]![0])),
);

const driver = z.strictObject({
  input: z.enum(BRUSH_INPUTS),
  setting: z.enum(DRIVEN_SETTINGS),
  curve: curveSchema,
});

export const brushFields = {
  size: ranged('size'),
  hardness: fraction,
  opacity: fraction,
  flow: fraction,
  buildsUp: z.boolean(),
  tip: z.union([z.enum(TIP_NAMES), imageTip]),
  roundness: ranged('roundness'),
  angle: ranged('angle'),
  spacing: ranged('spacing'),
  aliased: z.boolean(),
  scatter: ranged('scatter'),
  count: ranged('count'),
  dabSize: ranged('dabSize'),
  sizeJitter: fraction,
  angleJitter: fraction,
  hueJitter: fraction,
  lightnessJitter: fraction,
  paper: z.enum(PAPER_NAMES),
  grain: fraction,
  grainScale: ranged('grainScale'),
  wetEdge: fraction,
  taperIn: ranged('taperIn'),
  taperOut: ranged('taperOut'),
  rate: ranged('rate'),
  pickup: fraction,
  smudgeLength: fraction,
  blur: fraction,
  blend: z.enum(BLEND_MODES),
  alphaMode: z.enum(ALPHA_MODES),
  stabilizer: fraction,
  stabilizerMode: z.enum(['smooth', 'string']),
  drivers: z.readonly(z.array(driver).check(z.maxLength(MOST_DRIVERS))),
} satisfies { [Name in keyof Brush]: z.ZodMiniType<Brush[Name]> };

/** A brush as it is stored. Settings that it lacks are the round brush's, so a new setting needs no migration. */
export const storedBrush = z.pipe(
  z.partial(z.object(brushFields)),
  z.transform((settings): Brush => ({ ...ROUND_BRUSH, ...settings })),
);
