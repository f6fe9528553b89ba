import type { BlendMode } from '../pixels/blend-modes';
import { type ResponseCurve, STRAIGHT } from './response';
import type { Paper } from './tips/paper';
import type { Tip } from './tips/tip';

export const BRUSH_SIZES = { least: 1, most: 2_000 };

/** What the pen can tell a brush, each from 0 to 1. Directions are fractions of a clockwise turn. */
export const BRUSH_INPUTS = ['pressure', 'tilt', 'tiltDirection', 'direction', 'speed', 'random'] as const;

/** A driver's curve multiplies its setting. For `angle` and `hue` it adds a fraction of a turn instead. */
export const DRIVEN_SETTINGS = [
  'size',
  'flow',
  'opacity',
  'angle',
  'roundness',
  'hardness',
  'spacing',
  'scatter',
  'pickup',
  'hue',
] as const;

export const ALPHA_MODES = [
  'normal',
  'erase',
  'keep',
  'source',
  'add',
  'subtract',
  'multiply',
  'min',
  'max',
] as const;

export type BrushInput = (typeof BRUSH_INPUTS)[number];
export type DrivenSetting = (typeof DRIVEN_SETTINGS)[number];
export type AlphaMode = (typeof ALPHA_MODES)[number];

export interface Driver {
  readonly input: BrushInput;
  readonly setting: DrivenSetting;
  readonly curve: ResponseCurve;
}

/** All that decides how a stroke looks, as plain data. A number without a unit is from 0 to 1. */
export interface Brush {
  /** The largest diameter, in document pixels. */
  readonly size: number;
  /** From 0, which fades all the way from the center, to 1, a crisp edge. An image tip has its own edge. */
  readonly hardness: number;
  /** The most that one stroke covers, however often it crosses itself, unless it builds up. */
  readonly opacity: number;
  /** How fast paint builds up toward that. */
  readonly flow: number;
  /** Each dab adds to the last without limit, and opacity only thins it. */
  readonly buildsUp: boolean;

  readonly tip: Tip;
  /** The tip's width over its length. */
  readonly roundness: number;
  /** In degrees, clockwise. */
  readonly angle: number;
  /** From one dab to the next, in widths of the tip. */
  readonly spacing: number;
  /** Whole pixels only. At a size of 1, lines have no doubled corners. */
  readonly aliased: boolean;

  /** How far dabs stray from the path, in radii. */
  readonly scatter: number;
  /** The dabs at each step, and the share of the size that each one has. */
  readonly count: number;
  readonly dabSize: number;
  readonly sizeJitter: number;
  readonly angleJitter: number;
  readonly hueJitter: number;
  readonly lightnessJitter: number;

  readonly paper: Paper;
  /** How much the paper shows, and its scale, where 1 is the usual. */
  readonly grain: number;
  readonly grainScale: number;
  /** Paint gathers at the rim of the stroke. */
  readonly wetEdge: number;

  /** The lengths over which the ends narrow to a point, in diameters. */
  readonly taperIn: number;
  readonly taperOut: number;
  /** Dabs a second while the pen rests. */
  readonly rate: number;

  /** How much of the paint comes from the canvas. At 1 the brush only smudges. */
  readonly pickup: number;
  /** How far picked-up paint is carried. */
  readonly smudgeLength: number;
  /** How much it is blurred on the way. */
  readonly blur: number;

  readonly blend: BlendMode;
  readonly alphaMode: AlphaMode;

  /** How much of the hand's shaking is taken away: by averaging the path, or by pulling the brush on a string. */
  readonly stabilizer: number;
  readonly stabilizerMode: 'smooth' | 'string';

  readonly drivers: readonly Driver[];
}

/** A plain round tip. Pressure drives its size and nothing else. Stored brushes take missing settings from it. */
export const ROUND_BRUSH: Brush = {
  size: 8,
  hardness: 1,
  opacity: 1,
  flow: 1,
  buildsUp: false,
  tip: 'round',
  roundness: 1,
  angle: 0,
  spacing: 0.1,
  aliased: false,
  scatter: 0,
  count: 1,
  dabSize: 1,
  sizeJitter: 0,
  angleJitter: 0,
  hueJitter: 0,
  lightnessJitter: 0,
  paper: 'smooth',
  grain: 0,
  grainScale: 1,
  wetEdge: 0,
  taperIn: 0,
  taperOut: 0,
  rate: 0,
  pickup: 0,
  smudgeLength: 0.5,
  blur: 0,
  blend: 'normal',
  alphaMode: 'normal',
  stabilizer: 0.15,
  stabilizerMode: 'smooth',
  drivers: [{ input: 'pressure', setting: 'size', curve: STRAIGHT }],
};

export const isWet = (brush: Brush): boolean => brush.pickup > 0 && brush.alphaMode !== 'erase';

export const isDriven = (brush: Brush, part: BrushInput | DrivenSetting): boolean =>
  brush.drivers.some(({ input, setting }) => input === part || setting === part);

export const variesColor = (brush: Brush): boolean =>
  brush.hueJitter > 0 || brush.lightnessJitter > 0 || isDriven(brush, 'hue');

/** Whether its hardness has no effect. */
export const hasOwnEdge = ({ tip, aliased }: Brush): boolean =>
  aliased || (tip !== 'round' && tip !== 'square');

/** Whether an alpha mode leaves an empty place empty. */
export const needsBackdrop = (mode: AlphaMode): boolean =>
  ['erase', 'keep', 'subtract', 'multiply', 'min'].includes(mode);
