import { rgb } from 'culori/css';
import { clamp } from './geometry';

/** Straight-alpha sRGB, each channel from 0 to 1. */
export interface Color {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

export const BLACK: Color = { r: 0, g: 0, b: 0, a: 1 };
export const WHITE: Color = { r: 1, g: 1, b: 1, a: 1 };
export const TRANSPARENT: Color = { r: 0, g: 0, b: 0, a: 0 };

/** Reads any CSS color. One outside sRGB is clipped, as browsers do. */
export function parseColor(text: string): Color {
  const parsed = rgb(text.trim().toLowerCase());
  if (!parsed)
    throw new Error(`"${text}" is not a color. Try a form such as #E8643C, teal or rgb(232 100 60).`);
  const unit = (value = 0): number => clamp(value, 0, 1);
  return { r: unit(parsed.r), g: unit(parsed.g), b: unit(parsed.b), a: unit(parsed.alpha ?? 1) };
}

/** `#RRGGBB`, with two more digits if the color is not opaque. */
export function toHex({ r, g, b, a }: Color): string {
  const channels = a < 1 ? [r, g, b, a] : [r, g, b];
  const digits = channels.map((value) =>
    Math.round(value * 255)
      .toString(16)
      .padStart(2, '0'),
  );
  return `#${digits.join('').toUpperCase()}`;
}
