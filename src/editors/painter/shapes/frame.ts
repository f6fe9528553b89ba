import type { Point } from '@/engine/pixels/geometry';
import { QUARTER_TURN } from '@/engine/vector/trigonometry';
import type { Handle, Modifiers } from '../tools/handles/figure';
import { bearing, minus, plus, rounded, steppedAngle, times, turned } from '../tools/handles/vectors';

/** The turned box around a shape. A side is negative where a handle was pulled past its opposite. */
export interface Frame {
  readonly center: Point;
  readonly width: number;
  readonly height: number;
  readonly angle: number;
}

/** In CSS pixels. */
const TURN_HANDLE_GAP = 28;
const SHORTEST_SIDE_WITH_HANDLE = 40;

/** Clockwise from the top left, in the frame's own space. */
const RESIZE_SPOTS: readonly Point[] = [
  { x: -1, y: -1 },
  { x: 0, y: -1 },
  { x: 1, y: -1 },
  { x: 1, y: 0 },
  { x: 1, y: 1 },
  { x: 0, y: 1 },
  { x: -1, y: 1 },
  { x: -1, y: 0 },
];

/** From the frame's own space, where its sides are at −1 and 1, to the document. */
export const fromFrame = ({ center, width, height, angle }: Frame, { x, y }: Point): Point =>
  plus(center, turned({ x: (x * width) / 2, y: (y * height) / 2 }, angle));

export function toFrame({ center, width, height, angle }: Frame, point: Point): Point {
  const { x, y } = turned(minus(point, center), -angle);
  return { x: (2 * x) / width, y: (2 * y) / height };
}

/** A side of no length would make the frame's own space meaningless. */
const wholeSide = (length: number): number => Math.round(length) || 1;

/** The frame that a drag spans. Shift makes it square, and with Alt `start` is its center. */
export function frameFrom(start: Point, end: Point, { shiftKey, altKey }: Modifiers): Frame {
  const free = minus(rounded(end), start);
  const longer = Math.max(Math.abs(free.x), Math.abs(free.y));
  const side = (length: number): number => wholeSide(shiftKey ? (length < 0 ? -longer : longer) : length);
  const span = { x: side(free.x), y: side(free.y) };
  const growth = altKey ? 2 : 1;
  return {
    center: altKey ? start : plus(start, times(span, 0.5)),
    width: Math.abs(span.x) * growth,
    height: Math.abs(span.y) * growth,
    angle: 0,
  };
}

/** Pulls the handle at `spot` to a point. Shift keeps the proportions, and Alt the center. */
export function resized(frame: Frame, spot: Point, to: Point, { shiftKey, altKey }: Modifiers): Frame {
  const pulled = toFrame(frame, to);
  const growth = (side: number, place: number): number => (altKey ? side * place : (side * place + 1) / 2);
  let x = spot.x ? growth(spot.x, pulled.x) : 1;
  let y = spot.y ? growth(spot.y, pulled.y) : 1;
  if (shiftKey) x = y = !spot.y || (spot.x && Math.abs(x) > Math.abs(y)) ? x : y;
  const width = wholeSide(frame.width * x);
  const height = wholeSide(frame.height * y);
  const shift = { x: spot.x * (width / frame.width - 1), y: spot.y * (height / frame.height - 1) };
  return { center: altKey ? frame.center : fromFrame(frame, shift), width, height, angle: frame.angle };
}

export const turnHandleAt = (frame: Frame, pixel: number): Point =>
  fromFrame(frame, { x: 0, y: -1 - (2 * TURN_HANDLE_GAP * pixel) / Math.abs(frame.height) });

export function frameHandles<Model extends Frame>(model: Model, pixel: number): Handle<Model>[] {
  const hasRoom = (side: number): boolean => Math.abs(side) >= SHORTEST_SIDE_WITH_HANDLE * pixel;
  const resizers = RESIZE_SPOTS.filter(
    ({ x, y }) => (x || hasRoom(model.width)) && (y || hasRoom(model.height)),
  ).map((spot): Handle<Model> => ({
    id: `resize ${spot.x} ${spot.y}`,
    at: fromFrame(model, spot),
    look: 'square',
    outward: turned({ x: spot.x * Math.sign(model.width), y: spot.y * Math.sign(model.height) }, model.angle),
    drag: (to, modifiers) => ({ ...model, ...resized(model, spot, to, modifiers) }),
  }));
  const turner: Handle<Model> = {
    id: 'turn',
    at: turnHandleAt(model, pixel),
    look: 'circle',
    cursor: 'grab',
    drag(to, { shiftKey }) {
      const angle = bearing(minus(to, model.center)) + Math.sign(model.height) * QUARTER_TURN;
      return { ...model, angle: shiftKey ? steppedAngle(angle) : angle };
    },
  };
  return [...resizers, turner];
}
