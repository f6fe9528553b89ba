import type { Point } from '@/engine/pixels/geometry';

/** How the document lies in the view. */
export interface Camera {
  /** The point of the document that is at the view's center. */
  readonly center: Point;
  /** CSS pixels for each document pixel. */
  readonly scale: number;
  /** Clockwise on the screen. */
  readonly degrees: number;
  /** Mirrored left to right. */
  readonly flipped: boolean;
}

/** The six numbers that a canvas transform takes. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const apply = ([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point => ({
  x: a * x + c * y + e,
  y: b * x + d * y + f,
});

export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const determinant = a * d - b * c;
  const [ia, ib, ic, id] = [d / determinant, -b / determinant, -c / determinant, a / determinant];
  return [ia, ib, ic, id, -ia * e - ic * f, -ib * e - id * f];
}

/** From the document to the view, with the camera's center at `origin`. */
export function matrixOf({ center, scale, degrees, flipped }: Camera, origin: Point): Matrix {
  // Right angles have to be exact, or the canvas would filter pixels that line up with the screen's.
  const exact = (value: number): number => (degrees % 90 === 0 ? Math.round(value) : value);
  const cos = scale * exact(Math.cos((degrees * Math.PI) / 180));
  const sin = scale * exact(Math.sin((degrees * Math.PI) / 180));
  const [a, b] = flipped ? [-cos, -sin] : [cos, sin];
  return [
    a,
    b,
    -sin,
    cos,
    origin.x - a * center.x + sin * center.y,
    origin.y - b * center.x - cos * center.y,
  ];
}
