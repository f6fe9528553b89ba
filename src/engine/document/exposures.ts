import type { DrawingId } from './drawing-map';

/** A drawing, or a blank, that is held for some frames. */
export interface Exposure {
  readonly drawing: DrawingId | null;
  readonly length: number;
}

/** A drawing in its place on the timeline. */
export interface Cel {
  readonly drawing: DrawingId;
  readonly start: number;
  readonly length: number;
}

export const endOf = (cel: Cel): number => cel.start + cel.length;

const celCache = new WeakMap<readonly Exposure[], readonly Cel[]>();

/** The exposures that are not blank, in order, each with its first frame. */
export function celsOf(exposures: readonly Exposure[]): readonly Cel[] {
  const cached = celCache.get(exposures);
  if (cached) return cached;
  const cels: Cel[] = [];
  let start = 0;
  for (const { drawing, length } of exposures) {
    if (drawing !== null) cels.push({ drawing, start, length });
    start += length;
  }
  celCache.set(exposures, cels);
  return cels;
}

/** The inverse of `celsOf`. A cel that would overlap the one before it is pushed along, so none is lost. */
export function exposuresOf(cels: readonly Cel[]): Exposure[] {
  const exposures: Exposure[] = [];
  let end = 0;
  for (const { drawing, start, length } of cels) {
    if (start > end) exposures.push({ drawing: null, length: start - end });
    exposures.push({ drawing, length });
    end = Math.max(start, end) + length;
  }
  return exposures;
}

/** The index of the first cel that is showing at `frame` or comes later; the number of cels if there is none. */
export function indexFrom(cels: readonly Cel[], frame: number): number {
  let low = 0;
  let high = cels.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (endOf(cels[middle]!) <= frame) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function celAt(cels: readonly Cel[], frame: number): Cel | undefined {
  const cel = cels[indexFrom(cels, frame)];
  return cel && cel.start <= frame ? cel : undefined;
}
