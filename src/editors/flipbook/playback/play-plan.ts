import type { FrameRange } from '@/engine/document/document';
import { modulo } from '@/engine/pixels/geometry';

export type Repeat = 'once' | 'loop' | 'pingPong';
export type Direction = 1 | -1;

export interface PlayPlan {
  readonly range: FrameRange;
  readonly from: number;
  readonly direction: Direction;
  readonly repeat: Repeat;
}

/** Playing starts over if the playhead is outside the range, or has nowhere left to go. */
export function planPlay(range: FrameRange, frame: number, direction: Direction, repeat: Repeat): PlayPlan {
  const [beginning, end] = direction > 0 ? [range.first, range.last] : [range.last, range.first];
  const startsOver = frame < range.first || frame > range.last || (frame === end && repeat === 'once');
  return { range, from: startsOver ? beginning : frame, direction, repeat };
}

/** The frame that shows `step` frame times after the start, or nothing once playing is over. */
export function frameAtStep(
  { range: { first, last }, from, direction, repeat }: PlayPlan,
  step: number,
): number | undefined {
  const span = last - first;
  const position = from - first + direction * step;
  if (repeat === 'once') return position < 0 || position > span ? undefined : first + position;
  if (repeat === 'loop' || span === 0) return first + modulo(position, span + 1);
  // The end frames show once at each turn, not twice.
  return last - Math.abs(modulo(position, 2 * span) - span);
}
