import { blurReach } from '@/engine/paint/raster/blur';
import { MOST_DILATION } from '@/engine/paint/raster/dilate';
import { parseColor } from '@/engine/pixels/color';
import { defineFilter, type Filter } from './filter';
import { colorSetting, flagSetting, numberSetting } from './settings';

const length = (label: string, value: number, least: number, most: number) =>
  numberSetting(label, value, least, most, { unit: ' px', logarithmic: least > 0 });

export const EFFECTS: readonly Filter[] = [
  defineFilter({
    id: 'gaussianBlur',
    label: 'Gaussian Blur',
    settings: { sigma: length('Radius', 4, 0.1, 1000) },
    reach: ({ sigma }) => blurReach(sigma),
    apply: ({ make, bench, image, area, scale }, { sigma }) =>
      make.gaussianBlurred(bench, image, area, sigma * scale),
  }),
  defineFilter({
    id: 'motionBlur',
    label: 'Motion Blur',
    settings: {
      length: length('Length', 40, 2, 2000),
      angle: numberSetting('Angle', 0, -90, 90, { unit: '°' }),
    },
    reach: (values) => values.length,
    apply: ({ make, bench, image, area, scale }, values) =>
      make.motionBlurred(bench, image, area, values.length * scale, (values.angle * Math.PI) / 180),
  }),
  defineFilter({
    id: 'sharpen',
    label: 'Sharpen',
    settings: { amount: numberSetting('Amount', 1, 0, 5), sigma: length('Radius', 1.5, 0.3, 100) },
    reach: ({ sigma }) => blurReach(sigma),
    apply: ({ make, bench, image, area, scale }, { amount, sigma }) =>
      make.sharpened(bench, image, area, sigma * scale, amount),
  }),
  defineFilter({
    id: 'noise',
    label: 'Noise',
    settings: {
      amount: numberSetting('Amount', 0.15, 0, 1),
      gray: flagSetting('Gray', true),
      seed: numberSetting('Pattern', 1, 1, 100, { unit: '' }),
    },
    // Noise evens out as the view shrinks it.
    apply: ({ make, bench, image, area, scale }, { amount, gray, seed }) =>
      make.withNoise(bench, image, area, amount * scale, gray, Math.round(seed)),
  }),
  defineFilter({
    id: 'pixelate',
    label: 'Pixelate',
    settings: { size: length('Cell size', 12, 2, 512) },
    reach: ({ size }) => size,
    apply: ({ make, bench, image, area, scale }, { size }) =>
      make.pixelated(bench, image, area, Math.max(1, Math.round(size) * scale)),
  }),
  defineFilter({
    id: 'outline',
    label: 'Outline',
    settings: { width: length('Width', 4, 1, MOST_DILATION), color: colorSetting('Color', '#000000') },
    reach: ({ width }) => width,
    apply: ({ make, bench, image, area, scale }, { width, color }) =>
      make.outlined(bench, image, area, Math.max(1, Math.round(width * scale)), parseColor(color)),
  }),
  defineFilter({
    id: 'dropShadow',
    label: 'Drop Shadow',
    settings: {
      x: length('Right', 8, -200, 200),
      y: length('Down', 8, -200, 200),
      sigma: length('Blur', 6, 0, 100),
      opacity: numberSetting('Opacity', 0.5, 0, 1),
      color: colorSetting('Color', '#000000'),
    },
    reach: ({ x, y, sigma }) => Math.max(Math.abs(x), Math.abs(y)) + blurReach(sigma),
    apply: ({ make, bench, image, area, scale }, { x, y, sigma, opacity, color }) =>
      make.shadowed(
        bench,
        image,
        area,
        { x: Math.round(x * scale), y: Math.round(y * scale) },
        sigma * scale,
        {
          ...parseColor(color),
          a: opacity,
        },
      ),
  }),
];
