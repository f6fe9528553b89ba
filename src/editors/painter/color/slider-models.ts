import {
  convertHslToRgb,
  convertHsvToRgb,
  convertLabToLch,
  convertLabToRgb,
  convertLchToLab,
  convertOklabToRgb,
  convertRgbToHsl,
  convertRgbToHsv,
  convertRgbToLab,
  convertRgbToOklab,
} from 'culori/fn';
import { fromSrgb, type Rgb, toSrgb } from '@/engine/pixels/color-models';

export interface Channel {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly unit: string;
}

/** A way to describe a color by a few numbers, in the units that the sliders show. */
export interface SliderModel {
  readonly label: string;
  readonly channels: readonly Channel[];
  readonly toRgb: (values: readonly number[]) => Rgb;
  /** A channel that makes no difference to the color, as hue does to gray, is undefined. */
  readonly fromRgb: (color: Rgb) => (number | undefined)[];
}

const byte = (label: string): Channel => ({ label, min: 0, max: 255, unit: '' });
const percent = (label: string): Channel => ({ label, min: 0, max: 100, unit: '%' });
const axis = (label: string): Channel => ({ label, min: -128, max: 127, unit: '' });
const HUE: Channel = { label: 'Hue', min: 0, max: 360, unit: '°' };

/** CSS's 100% of chroma in OKLCH. */
const FULL_CHROMA = 0.4;

const isGray = ({ r, g, b }: Rgb): boolean => r === g && g === b;

const MODELS = {
  rgb: {
    label: 'RGB',
    channels: ['Red', 'Green', 'Blue'].map(byte),
    toRgb: ([r = 0, g = 0, b = 0]) => ({ r: r / 255, g: g / 255, b: b / 255 }),
    fromRgb: ({ r, g, b }) => [r * 255, g * 255, b * 255],
  },
  hsv: {
    label: 'HSV',
    channels: [HUE, percent('Saturation'), percent('Value')],
    toRgb: ([h, s = 0, v = 0]) => convertHsvToRgb({ h, s: s / 100, v: v / 100 }),
    fromRgb(color) {
      const { h, s, v } = convertRgbToHsv(color);
      return [h, v > 0 ? s * 100 : undefined, v * 100];
    },
  },
  hsl: {
    label: 'HSL',
    channels: [HUE, percent('Saturation'), percent('Lightness')],
    toRgb: ([h, s = 0, l = 0]) => convertHslToRgb({ h, s: s / 100, l: l / 100 }),
    fromRgb(color) {
      const { h, s, l } = convertRgbToHsl(color);
      return [h, l > 0 && l < 1 ? s * 100 : undefined, l * 100];
    },
  },
  cmyk: {
    label: 'CMYK',
    channels: ['Cyan', 'Magenta', 'Yellow', 'Black'].map(percent),
    toRgb: (inks) =>
      toSrgb(
        inks.map((ink) => ink / 100),
        { model: 'cmyk' },
        'srgb',
      ),
    fromRgb: (color) => fromSrgb(color, { model: 'cmyk' }, 'srgb').map((ink) => ink * 100),
  },
  lab: {
    label: 'Lab',
    channels: [percent('Lightness'), axis('a (green to red)'), axis('b (blue to yellow)')],
    toRgb: ([l = 0, a = 0, b = 0]) => convertLabToRgb({ l, a, b }),
    fromRgb(color) {
      const { l, a, b } = convertRgbToLab(color);
      return [l, a, b];
    },
  },
  oklch: {
    label: 'OKLCH',
    channels: [percent('Lightness'), percent('Chroma'), HUE],
    toRgb: ([l = 0, c = 0, h]) =>
      convertOklabToRgb(convertLchToLab({ l: l / 100, c: (c / 100) * FULL_CHROMA, h })),
    fromRgb(color) {
      const { l, c, h } = convertLabToLch(convertRgbToOklab(color));
      return [l * 100, (c / FULL_CHROMA) * 100, isGray(color) ? undefined : h];
    },
  },
} satisfies Record<string, SliderModel>;

export type ModelId = keyof typeof MODELS;

export const SLIDER_MODELS: Readonly<Record<ModelId, SliderModel>> = MODELS;

export const MODEL_IDS = Object.keys(MODELS) as ModelId[];
