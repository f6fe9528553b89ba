import { TILE_SIZE } from '../kernels/layout';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

/** The remainder that is never negative. */
export const modulo = (value: number, period: number): number => ((value % period) + period) % period;

export const lerp = (from: number, to: number, t: number): number => from + (to - from) * t;

export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

export const rectOf = ({ width, height }: Size): Rect => ({ x: 0, y: 0, width, height });

export const isEmpty = (size: Size): boolean => size.width <= 0 || size.height <= 0;

export const contains = (rect: Rect, { x, y }: Point): boolean =>
  x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;

export function intersection(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  const height = Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y);
  return { x, y, width, height };
}

export function boundsOf(points: readonly Point[]): Rect {
  const xs = points.map((point) => point.x);
  const ys = points.map((point) => point.y);
  const x = Math.min(...xs);
  const y = Math.min(...ys);
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export const cornersOf = ({ x, y, width, height }: Rect): Point[] => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
];

/** The cells of a square grid that a rectangle touches, counted in cells. */
export function cellsUnder(rect: Rect, cellSize = TILE_SIZE): Rect {
  const x = Math.floor(rect.x / cellSize);
  const y = Math.floor(rect.y / cellSize);
  const width = Math.ceil((rect.x + rect.width) / cellSize) - x;
  const height = Math.ceil((rect.y + rect.height) / cellSize) - y;
  return { x, y, width, height };
}

export const scaled = ({ x, y, width, height }: Rect, factor: number): Rect => ({
  x: x * factor,
  y: y * factor,
  width: width * factor,
  height: height * factor,
});

export const grown = ({ x, y, width, height }: Rect, margin: number): Rect => ({
  x: x - margin,
  y: y - margin,
  width: width + 2 * margin,
  height: height + 2 * margin,
});
