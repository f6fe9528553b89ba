import { distance, type Point } from '@/engine/pixels/geometry';
import type { Handle, Modifiers } from './figure';
import { between, minus, plus, rounded, shareAlong, steppedVector } from './vectors';

/** The two ends of a line, an arrow or a gradient. */
export interface Segment {
  readonly from: Point;
  readonly to: Point;
}

/** With Alt, `start` is its middle. */
export function segmentFrom(start: Point, end: Point, { shiftKey, altKey }: Modifiers): Segment {
  const free = minus(rounded(end), start);
  const span = shiftKey ? steppedVector(free) : free;
  return { from: altKey ? minus(start, span) : start, to: plus(start, span) };
}

export const segmentAcross = (center: Point, length: number): Segment => ({
  from: { x: center.x - length / 2, y: center.y },
  to: { x: center.x + length / 2, y: center.y },
});

export const movedSegment = <Model extends Segment>(model: Model, offset: Point): Model => ({
  ...model,
  from: plus(model.from, offset),
  to: plus(model.to, offset),
});

export const distanceToSegment = ({ from, to }: Segment, point: Point): number =>
  distance(point, between(from, to, shareAlong(from, to, point)));

export function endHandles<Model extends Segment>(model: Model): Handle<Model>[] {
  const handle = (end: keyof Segment, other: keyof Segment): Handle<Model> => ({
    id: end,
    at: model[end],
    look: 'square',
    drag(point, modifiers) {
      const pivot = modifiers.altKey ? between(model.from, model.to, 0.5) : model[other];
      const { from, to } = segmentFrom(pivot, point, modifiers);
      return { ...model, [other]: from, [end]: to };
    },
  });
  return [handle('from', 'to'), handle('to', 'from')];
}
