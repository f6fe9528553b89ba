import { clamp, type Point } from '@/engine/pixels/geometry';
import { mapPoint, rotation } from '@/engine/vector/matrix';
import { FULL_TURN } from '@/engine/vector/trigonometry';

export const ZERO: Point = { x: 0, y: 0 };

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const times = ({ x, y }: Point, factor: number): Point => ({ x: x * factor, y: y * factor });
export const between = (a: Point, b: Point, share: number): Point => plus(a, times(minus(b, a), share));
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const magnitude = ({ x, y }: Point): number => Math.hypot(x, y);
export const bearing = ({ x, y }: Point): number => Math.atan2(y, x);
export const turned = (vector: Point, angle: number): Point => mapPoint(rotation(angle), vector);
export const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x), y: Math.round(y) });

/** A vector of no length stays as it is. */
export const withLength = (vector: Point, length: number): Point =>
  times(vector, length / (magnitude(vector) || 1));

/** How far along a segment its nearest point to `point` is, from 0 to 1. */
export function shareAlong(from: Point, to: Point, point: Point): number {
  const span = minus(to, from);
  return clamp(dot(minus(point, from), span) / (dot(span, span) || 1), 0, 1);
}

const ANGLE_STEP = FULL_TURN / 24;

/** To the nearest 15°, as Shift asks. */
export const steppedAngle = (angle: number, step = ANGLE_STEP): number => Math.round(angle / step) * step;

/** The vector as it falls on the nearest direction that is a whole number of steps. */
export function steppedVector(vector: Point, step = ANGLE_STEP): Point {
  const axis = turned({ x: 1, y: 0 }, steppedAngle(bearing(vector), step));
  return times(axis, dot(vector, axis));
}
