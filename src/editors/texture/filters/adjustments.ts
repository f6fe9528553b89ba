import type { Transfer } from '@/engine/paint/filters/adjustments';
import { responseOf, STRAIGHT } from '@/engine/paint/response';
import { type Color, parseColor } from '@/engine/pixels/color';
import { clamp, lerp } from '@/engine/pixels/geometry';
import { GRADIENT_PRESETS, PRESET_NAMES } from '../../painter/gradient/presets';
import { colorOf } from '../../painter/gradient/stops';
import { defineFilter, type Filter } from './filter';
import { choiceSetting, colorSetting, CURVES_SETTING, flagSetting, numberSetting } from './settings';

const swing = (label: string) => numberSetting(label, 0, -1, 1);
const level = (label: string, value: number) => numberSetting(label, value, 0, 255, { unit: '' });
const gray = (value: number): Color => ({ r: value, g: value, b: value, a: 1 });

/** How much a shift for shadows, midtones or highlights counts at each value. */
const TONES = {
  shadows: (value: number): number => (1 - value) ** 2,
  midtones: (value: number): number => 4 * value * (1 - value),
  highlights: (value: number): number => value ** 2,
};

export const ADJUSTMENTS: readonly Filter[] = [
  defineFilter({
    id: 'brightnessContrast',
    label: 'Brightness and Contrast',
    settings: { brightness: swing('Brightness'), contrast: swing('Contrast') },
    apply({ make, bench, image }, { brightness, contrast }) {
      const slope = Math.tan(((1 + 0.99 * contrast) * Math.PI) / 4);
      return make.transferred(
        bench,
        image,
        (value) => 0.5 + slope * (lerp(value, Number(brightness > 0), Math.abs(brightness)) - 0.5),
      );
    },
  }),
  defineFilter({
    id: 'levels',
    label: 'Levels',
    keys: ['Mod+Alt+L'],
    showsHistogram: true,
    settings: {
      black: level('Black point', 0),
      gamma: numberSetting('Midtones', 1, 0.1, 10, { logarithmic: true }),
      white: level('White point', 255),
      darkest: level('Darkest output', 0),
      lightest: level('Lightest output', 255),
    },
    apply: ({ make, bench, image }, { black, gamma, white, darkest, lightest }) =>
      make.transferred(
        bench,
        image,
        (value) =>
          lerp(
            darkest,
            lightest,
            clamp((255 * value - black) / Math.max(1e-3, white - black), 0, 1) ** (1 / gamma),
          ) / 255,
      ),
  }),
  defineFilter({
    id: 'curves',
    label: 'Curves',
    showsHistogram: true,
    settings: { curves: CURVES_SETTING },
    apply({ make, bench, image }, { curves }) {
      const all = responseOf(curves.all ?? STRAIGHT);
      const through =
        (own = STRAIGHT, respond = responseOf(own)): Transfer =>
        (value) =>
          all(respond(value));
      return make.transferred(bench, image, through(curves.red), through(curves.green), through(curves.blue));
    },
  }),
  defineFilter({
    id: 'hueSaturation',
    label: 'Hue and Saturation',
    keys: ['Mod+U'],
    settings: {
      hue: numberSetting('Hue', 0, -180, 180, { unit: '°' }),
      saturation: swing('Saturation'),
      lightness: swing('Lightness'),
    },
    apply: ({ make, bench, image }, { hue, saturation, lightness }) =>
      make.withHue(bench, image, hue, saturation, lightness),
  }),
  defineFilter({
    id: 'colorBalance',
    label: 'Color Balance',
    keys: ['Mod+B'],
    settings: {
      tones: choiceSetting<keyof typeof TONES>('Tones', 'midtones', [
        { value: 'shadows', label: 'Shadows' },
        { value: 'midtones', label: 'Midtones' },
        { value: 'highlights', label: 'Highlights' },
      ]),
      red: swing('Cyan to red'),
      green: swing('Magenta to green'),
      blue: swing('Yellow to blue'),
    },
    apply({ make, bench, image }, { tones, red, green, blue }) {
      const by =
        (shift: number): Transfer =>
        (value) =>
          value + (shift / 4) * TONES[tones](value);
      return make.transferred(bench, image, by(red), by(green), by(blue));
    },
  }),
  defineFilter({
    id: 'invert',
    label: 'Invert Colors',
    keys: ['Mod+I'],
    settings: {},
    apply: ({ make, bench, image }) => make.transferred(bench, image, (value) => 1 - value),
  }),
  defineFilter({
    id: 'desaturate',
    label: 'Desaturate',
    keys: ['Mod+Shift+U'],
    settings: {},
    apply: ({ make, bench, image }) => make.mapped(bench, image, gray),
  }),
  defineFilter({
    id: 'threshold',
    label: 'Threshold',
    showsHistogram: true,
    settings: { level: level('White from', 128) },
    apply: ({ make, bench, image }, values) =>
      make.mapped(bench, image, (luminance) => gray(Number(255 * luminance + 0.5 >= values.level))),
  }),
  defineFilter({
    id: 'posterize',
    label: 'Posterize',
    settings: { levels: numberSetting('Levels', 4, 2, 64, { unit: '', logarithmic: true }) },
    apply: ({ make, bench, image }, { levels }) =>
      make.transferred(
        bench,
        image,
        (value) => Math.floor(value * Math.round(levels)) / (Math.round(levels) - 1),
      ),
  }),
  defineFilter({
    id: 'gradientMap',
    label: 'Gradient Map',
    settings: {
      gradient: choiceSetting(
        'Gradient',
        'sunset',
        PRESET_NAMES.map((value) => ({ value, label: GRADIENT_PRESETS[value].label })),
      ),
      reversed: flagSetting('Reversed', false),
    },
    apply({ make, bench, image, colors }, { gradient, reversed }) {
      // The stops of a preset are evenly spaced.
      const stops = GRADIENT_PRESETS[gradient].stops.map((stop) => colorOf(stop, colors));
      return make.mapped(bench, image, (luminance) => {
        const place = (reversed ? 1 - luminance : luminance) * (stops.length - 1);
        const index = Math.min(stops.length - 2, Math.floor(place));
        const mix = (channel: keyof Color): number =>
          lerp(stops[index]![channel], stops[index + 1]![channel], place - index);
        return { r: mix('r'), g: mix('g'), b: mix('b'), a: mix('a') };
      });
    },
  }),
  defineFilter({
    id: 'colorToAlpha',
    label: 'Color to Alpha',
    settings: {
      color: colorSetting('Paper color', '#ffffff'),
      clear: numberSetting('Clear up to', 0, 0, 0.99),
      solid: numberSetting('Solid from', 1, 0.01, 1),
    },
    apply: ({ make, bench, image }, { color, clear, solid }) =>
      make.colorToAlpha(bench, image, parseColor(color), clear, solid),
  }),
];
