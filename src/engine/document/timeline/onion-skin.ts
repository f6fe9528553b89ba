import { modulo } from '../../pixels/geometry';
import type { FrameRange } from '../document';
import { type Cel, celAt, endOf, indexFrom } from '../exposures';

export interface OnionReach {
  readonly before: number;
  readonly after: number;
  /** With this, counting goes on from one end of the range at the other. */
  readonly wrapsIn?: FrameRange;
}

export interface Skin {
  readonly cel: Cel;
  /** -1 for the drawing before, 2 for the second one after, and so on. */
  readonly step: number;
}

/** The drawings around a frame, nearest first. None shows twice, nor does the frame's own. */
export function skinsAround(
  cels: readonly Cel[],
  frame: number,
  { before, after, wrapsIn }: OnionReach,
): Skin[] {
  const current = celAt(cels, frame);
  const index = indexFrom(cels, frame);
  const wraps = wrapsIn && frame >= wrapsIn.first && frame <= wrapsIn.last;
  const low = wraps ? indexFrom(cels, wrapsIn.first) : 0;
  const lastInLoop = wraps ? celAt(cels, wrapsIn.last) : undefined;
  const count = (wraps ? indexFrom(cels, lastInLoop ? endOf(lastInLoop) : wrapsIn.last) : cels.length) - low;

  const skins: Skin[] = [];
  const shown = new Set([current?.drawing]);
  const add = (step: number, position: number): void => {
    const cel = cels[position];
    if (!cel || shown.has(cel.drawing)) return;
    shown.add(cel.drawing);
    skins.push({ cel, step });
  };
  const steps = Array.from({ length: Math.max(before, after) }, (_, n) => [-n - 1, n + 1])
    .flat()
    .filter((step) => step >= -before && step <= after);
  const positionOf = (step: number): number => index + step - (step > 0 && !current ? 1 : 0);
  const isInside = (step: number): boolean => positionOf(step) >= low && positionOf(step) < low + count;

  // A drawing that really lies before the frame is tinted so, even if going round the loop reaches it sooner.
  for (const step of steps.filter(isInside)) add(step, positionOf(step));
  if (wraps && count > 0) for (const step of steps) add(step, low + modulo(positionOf(step) - low, count));
  return skins.sort((a, b) => Math.abs(a.step) - Math.abs(b.step));
}
