import type { Point } from '@/engine/pixels/geometry';

/** Pens sense no more than this many degrees from upright. */
const MOST_TILT = 60;
const FARTHEST_AHEAD_MS = 10;

/** Where the pen leans to on the screen, if it does. The length is 1 when it lies as flat as it can. */
export function tiltOf({ tiltX, tiltY }: PointerEvent): Point | undefined {
  if (!tiltX && !tiltY) return undefined;
  const x = Math.tan((tiltX * Math.PI) / 180);
  const y = Math.tan((tiltY * Math.PI) / 180);
  const slope = Math.hypot(x, y);
  const scale = Math.min(1, (Math.atan(slope) * 180) / Math.PI / MOST_TILT) / slope;
  return { x: x * scale, y: y * scale };
}

/** Every position since the last event, and at least one. */
export function samplesOf(event: PointerEvent): PointerEvent[] {
  const coalesced = event.getCoalescedEvents?.() ?? [];
  return coalesced.length > 0 ? coalesced : [event];
}

/** The browser's guess at where a pen will be a little later. Far ahead, a wrong guess would show as a whisker. */
export const predictionOf = (event: PointerEvent): PointerEvent | undefined =>
  event.pointerType === 'pen'
    ? event
        .getPredictedEvents?.()
        .filter(({ timeStamp }) => timeStamp - event.timeStamp <= FARTHEST_AHEAD_MS)
        .at(-1)
    : undefined;
