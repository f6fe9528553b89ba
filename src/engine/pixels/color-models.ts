import {
  convertLabToRgb,
  convertLrgbToRgb,
  convertP3ToXyz65,
  convertRgbToLab,
  convertRgbToLrgb,
  convertRgbToXyz65,
  convertXyz65ToP3,
  convertXyz65ToRgb,
} from 'culori/fn';
import { clamp } from './geometry';
import type { ColorSpace, PixelFormat } from './pixel-format';

/** Encoded sRGB. It runs beyond 0 to 1 for colors outside that gamut. */
export interface Rgb {
  readonly r: number;
  readonly g: number;
  readonly b: number;
}

type Encoding = Pick<PixelFormat, 'model' | 'linear'>;

/** Whether the color lies within sRGB, give or take an 8-bit level. */
export const isInGamut = ({ r, g, b }: Rgb): boolean =>
  Math.min(r, g, b) > -1 / 255 && Math.max(r, g, b) < 1 + 1 / 255;

/** Reads a pixel's color channels, given in their usual order and from 0 to 1. */
export function toSrgb(channels: readonly number[], format: Encoding, space: ColorSpace): Rgb {
  const [first = 0, second = 0, third = 0, fourth = 0] = channels;
  if (format.model === 'lab')
    return convertLabToRgb({ l: first * 100, a: second * 255 - 128, b: third * 255 - 128 });
  if (format.model === 'cmyk') {
    const light = 1 - fourth;
    return { r: (1 - first) * light, g: (1 - second) * light, b: (1 - third) * light };
  }
  const stored =
    format.model === 'gray' ? { r: first, g: first, b: first } : { r: first, g: second, b: third };
  const encoded = format.linear ? convertLrgbToRgb(stored) : stored;
  return space === 'display-p3' ? convertXyz65ToRgb(convertP3ToXyz65(encoded)) : encoded;
}

/** The inverse of `toSrgb`. CMYK is the plain formula, with no press profile. */
export function fromSrgb(color: Rgb, format: Encoding, space: ColorSpace): number[] {
  if (format.model === 'lab') {
    const { l, a, b } = convertRgbToLab(color);
    return [l / 100, (a + 128) / 255, (b + 128) / 255];
  }
  if (format.model === 'cmyk') {
    const lights = [color.r, color.g, color.b].map((value) => clamp(value, 0, 1));
    const brightest = Math.max(...lights);
    return [...lights.map((value) => (brightest > 0 ? 1 - value / brightest : 0)), 1 - brightest];
  }
  if (format.model === 'gray') {
    const { y } = convertRgbToXyz65(color);
    return [format.linear ? y : convertLrgbToRgb({ r: y, g: y, b: y }).r];
  }
  const encoded = space === 'display-p3' ? convertXyz65ToP3(convertRgbToXyz65(color)) : color;
  const { r, g, b } = format.linear ? convertRgbToLrgb(encoded) : encoded;
  return [r, g, b];
}
