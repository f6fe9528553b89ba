import * as z from 'zod/mini';
import { type Color, parseColor, toHex } from '@/engine/pixels/color';
import { lerp } from '@/engine/pixels/geometry';
import { fraction } from '@/shell/commands/arguments';
import type { Colors } from '../color/colors';

export const STOP_COUNTS = { least: 2, most: 32 };

export const stopSchema = z.strictObject({ offset: fraction, color: z.string(), opacity: fraction });

/** `color` is 'primary' or 'secondary', which follow the painter's two colors, or #RRGGBB. */
export type Stop = z.infer<typeof stopSchema>;

export const storedStops = z
  .array(z.extend(stopSchema, { color: z.string().check(z.regex(/^(primary|secondary|#[\dA-F]{6})$/)) }))
  .check(z.minLength(STOP_COUNTS.least), z.maxLength(STOP_COUNTS.most));

export const followsColors = (color: string): color is keyof Colors =>
  color === 'primary' || color === 'secondary';

const fixedStop = (offset: number, color: Color): Stop => ({
  offset,
  color: toHex({ ...color, a: 1 }),
  opacity: color.a,
});

export function colorOf({ color, opacity }: Stop, colors: Colors): Color {
  const solid = followsColors(color) ? colors[color] : parseColor(color);
  return { ...solid, a: solid.a * opacity };
}

/** Brings stops with any CSS colors into their stored form. Throws if they make no gradient. */
export function checkedStops(stops: readonly Stop[], colors: Colors): Stop[] {
  const { least, most } = STOP_COUNTS;
  if (stops.length < least || stops.length > most)
    throw new RangeError(`A gradient has from ${least} to ${most} stops, not ${stops.length}.`);
  return stops.map((stop) =>
    followsColors(stop.color) ? stop : fixedStop(stop.offset, colorOf(stop, colors)),
  );
}

/** Stops are kept in the order of their making, so that each keeps its index while it is dragged past another. */
const inOrder = (stops: readonly Stop[]): Stop[] => [...stops].sort((a, b) => a.offset - b.offset);

export const withStop = (stops: readonly Stop[], index: number, changes: Partial<Stop>): Stop[] =>
  stops.map((stop, place) => (place === index ? { ...stop, ...changes } : stop));

export const reversed = (stops: readonly Stop[]): Stop[] =>
  stops.map((stop) => ({ ...stop, offset: 1 - stop.offset })).reverse();

/** A stop that leaves the gradient as it is. Each neighbor counts by its opacity, as it does in the picture. */
export function stopAt(stops: readonly Stop[], offset: number, colors: Colors): Stop {
  const sorted = inOrder(stops);
  const before = sorted.findLast((stop) => stop.offset <= offset) ?? sorted[0]!;
  const after = sorted.find((stop) => stop.offset > offset) ?? before;
  const t = before === after ? 0 : (offset - before.offset) / (after.offset - before.offset);
  if (before.color === after.color)
    return { offset, color: before.color, opacity: lerp(before.opacity, after.opacity, t) };
  const from = colorOf(before, colors);
  const to = colorOf(after, colors);
  const a = lerp(from.a, to.a, t);
  const share = a > 0 ? (t * to.a) / a : t;
  const mix = (channel: keyof Color): number => lerp(from[channel], to[channel], share);
  return fixedStop(offset, { r: mix('r'), g: mix('g'), b: mix('b'), a });
}

/** The middle of the widest stretch without a stop. */
export function roomiestOffset(stops: readonly Stop[]): number {
  const offsets = [0, ...inOrder(stops).map(({ offset }) => offset), 1];
  const gaps = offsets.slice(1).map((end, index) => end - offsets[index]!);
  const widest = Math.max(...gaps);
  return offsets[gaps.indexOf(widest)]! + widest / 2;
}

export function cssGradient(stops: readonly Stop[], colors: Colors): string {
  const parts = inOrder(stops).map((stop) => `${toHex(colorOf(stop, colors))} ${stop.offset * 100}%`);
  return `linear-gradient(to right, ${parts.join(', ')})`;
}
