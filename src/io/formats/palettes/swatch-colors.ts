import { toHex } from '@/engine/pixels/color';
import { isInGamut, type Rgb, toSrgb } from '@/engine/pixels/color-models';
import { clamp } from '@/engine/pixels/geometry';
import type { Note } from './palette';

/** From red, green, blue and perhaps alpha, each from 0 to 255. */
export const hexOfBytes = ([r = 0, g = 0, b = 0, a = 255]: Iterable<number>): string =>
  toHex({ r: r / 255, g: g / 255, b: b / 255, a: a / 255 });

export function hexOfRgb({ r, g, b }: Rgb): string {
  if (Number.isNaN(r + g + b)) throw new Error('It is damaged: one of its colors is not a number.');
  return toHex({ r: clamp(r, 0, 1), g: clamp(g, 0, 1), b: clamp(b, 0, 1), a: 1 });
}

export const hexOfGray = (light: number): string => hexOfRgb({ r: light, g: light, b: light });

/** Each ink runs from 0 for none to 1. */
export function hexOfCmyk(inks: readonly number[], note: Note): string {
  note('CMYK colors were converted without a press profile, so they can look brighter than in print.');
  return hexOfRgb(toSrgb(inks, { model: 'cmyk' }, 'srgb'));
}

/** Lightness runs from 0 to 1, and `a` and `b` from −128 to 127. */
export function hexOfLab(lightness: number, a: number, b: number, note: Note): string {
  const color = toSrgb([lightness, (a + 128) / 255, (b + 128) / 255], { model: 'lab' }, 'srgb');
  if (!isInGamut(color)) note('Lab colors outside sRGB were clipped to it.');
  return hexOfRgb(color);
}
