import { type Brush, type BrushInput, type DrivenSetting, type Driver, ROUND_BRUSH } from './brush';

export interface Preset {
  readonly id: string;
  readonly name: string;
  readonly brush: Brush;
}

/** The outputs are for evenly spaced inputs from 0 to 1. */
const by =
  (input: BrushInput) =>
  (setting: DrivenSetting, ...outputs: number[]): Driver => ({
    input,
    setting,
    curve: outputs.map((output, index) => [index / (outputs.length - 1), output]),
  });

const pressure = by('pressure');
const tilt = by('tilt');
const ALONG_THE_PATH = by('direction')('angle', 0, 1);

const preset = (id: string, name: string, brush: Partial<Brush>): Preset => ({
  id,
  name,
  brush: { ...ROUND_BRUSH, ...brush },
});

/** Scripts and stored settings name presets by these ids, so none may change. */
export const PRESETS: readonly Preset[] = [
  preset('pencil', 'Pencil', {
    size: 5,
    hardness: 0.6,
    opacity: 0.92,
    flow: 0.8,
    grain: 0.45,
    stabilizer: 0.08,
    drivers: [pressure('size', 0.45, 0.7, 1), pressure('opacity', 0.2, 0.58, 0.85)],
  }),
  preset('ink', 'Ink pen', {
    size: 8,
    stabilizer: 0.2,
    drivers: [pressure('size', 0, 0.42, 1)],
  }),
  preset('graphite', 'Soft graphite', {
    size: 36,
    hardness: 0.25,
    opacity: 0.9,
    flow: 0.45,
    grain: 0.42,
    grainScale: 1.1,
    stabilizer: 0.05,
    drivers: [
      tilt('size', 0.4, 0.5, 1),
      tilt('roundness', 1, 0.85, 0.5),
      tilt('opacity', 1, 0.9, 0.6),
      by('tiltDirection')('angle', 0, 1),
      pressure('size', 0.6, 1),
      pressure('opacity', 0.05, 0.5, 0.8),
    ],
  }),
  preset('brush-pen', 'Brush pen', {
    size: 26,
    roundness: 0.7,
    angle: -35,
    taperIn: 2,
    taperOut: 4,
    stabilizer: 0.3,
    drivers: [pressure('size', 0.02, 0.3, 1), by('speed')('size', 1, 0.8)],
  }),
  preset('fineliner', 'Fineliner', {
    size: 3,
    stabilizer: 0.25,
    drivers: [pressure('size', 0.85, 1), pressure('opacity', 0.7, 1, 1)],
  }),
  preset('marker', 'Marker', {
    size: 34,
    tip: 'square',
    roundness: 0.4,
    angle: -60,
    spacing: 0.03,
    hardness: 0.85,
    opacity: 0.7,
    flow: 0.7,
    grain: 0.08,
    wetEdge: 0.2,
    blend: 'multiply',
    drivers: [pressure('flow', 0.2, 0.8, 1), pressure('size', 0.85, 1)],
  }),
  preset('airbrush', 'Airbrush', {
    size: 160,
    hardness: 0,
    flow: 0.14,
    buildsUp: true,
    spacing: 0.06,
    rate: 30,
    stabilizer: 0,
    drivers: [pressure('flow', 0, 0.35, 1)],
  }),
  preset('chalk', 'Chalk', {
    size: 36,
    tip: 'crumbly',
    spacing: 0.08,
    angleJitter: 1,
    flow: 0.8,
    paper: 'rough',
    grain: 1,
    stabilizer: 0.05,
    drivers: [pressure('size', 0.7, 1), pressure('opacity', 0.15, 0.5, 0.72)],
  }),
  preset('charcoal', 'Charcoal', {
    size: 28,
    hardness: 0.2,
    roundness: 0.6,
    angle: -40,
    flow: 0.55,
    scatter: 0.25,
    sizeJitter: 0.3,
    paper: 'laid',
    grain: 0.85,
    stabilizer: 0.05,
    drivers: [pressure('size', 0.35, 1), pressure('opacity', 0.2, 0.62, 0.95), tilt('roundness', 1, 0.6)],
  }),
  preset('watercolor', 'Watercolor', {
    size: 90,
    tip: 'blot',
    spacing: 0.06,
    angleJitter: 1,
    sizeJitter: 0.08,
    opacity: 0.85,
    flow: 0.5,
    paper: 'cotton',
    grain: 0.35,
    wetEdge: 1,
    blend: 'multiply',
    drivers: [pressure('size', 0.25, 0.75, 1), pressure('opacity', 0.64, 0.72)],
  }),
  preset('oil', 'Oil', {
    size: 50,
    tip: 'bristles',
    spacing: 0.04,
    pickup: 0.7,
    smudgeLength: 0.7,
    drivers: [
      ALONG_THE_PATH,
      pressure('size', 0.5, 1),
      pressure('pickup', 1, 0.85, 0.6),
      pressure('flow', 0.3, 1, 1),
    ],
  }),
  preset('dry-bristle', 'Dry bristle', {
    size: 56,
    tip: 'dry-bristles',
    spacing: 0.04,
    paper: 'canvas',
    grain: 0.5,
    drivers: [
      ALONG_THE_PATH,
      pressure('size', 0.6, 1),
      pressure('flow', 0.3, 0.95, 1),
      pressure('opacity', 0.5, 0.85, 0.95),
    ],
  }),
  preset('spray', 'Spray', {
    size: 90,
    scatter: 1.2,
    count: 40,
    dabSize: 0.032,
    sizeJitter: 0.75,
    spacing: 0.1,
    rate: 30,
    stabilizer: 0,
    drivers: [pressure('size', 0.6, 1), pressure('opacity', 0.2, 0.85, 1)],
  }),
  preset('calligraphy', 'Calligraphy', {
    size: 24,
    roundness: 0.18,
    angle: -40,
    stabilizer: 0.3,
    drivers: [pressure('size', 0.6, 1)],
  }),
  preset('pixel', 'Pixel', {
    size: 1,
    tip: 'square',
    aliased: true,
    spacing: 0.01,
    stabilizer: 0,
    drivers: [],
  }),
  preset('round', 'Round', {}),
  preset('smudge', 'Smudge', {
    size: 60,
    hardness: 0.2,
    flow: 0.65,
    spacing: 0.03,
    pickup: 1,
    smudgeLength: 0.2,
    stabilizer: 0,
    drivers: [pressure('flow', 0.05, 0.6, 1)],
  }),
  preset('blur', 'Blur', {
    size: 80,
    hardness: 0.2,
    flow: 0.7,
    spacing: 0.06,
    pickup: 1,
    smudgeLength: 0,
    blur: 0.5,
    rate: 20,
    stabilizer: 0,
    drivers: [pressure('flow', 0.05, 1)],
  }),
  preset('hard-eraser', 'Hard eraser', {
    size: 48,
    alphaMode: 'erase',
    stabilizer: 0,
    drivers: [pressure('size', 0.25, 1)],
  }),
  preset('soft-eraser', 'Soft eraser', {
    size: 120,
    hardness: 0,
    flow: 0.35,
    spacing: 0.06,
    alphaMode: 'erase',
    stabilizer: 0,
    drivers: [pressure('flow', 0, 0.4, 1)],
  }),
];
