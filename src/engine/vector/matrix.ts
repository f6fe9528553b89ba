import type { Point } from '../pixels/geometry';
import { direction, lengthOf } from './trigonometry';

/** An affine transform, named as in CSS: x′ = a·x + c·y + e and y′ = b·x + d·y + f. */
export interface Matrix {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly f: number;
}

export const IDENTITY: Matrix = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

export const translation = (x: number, y: number): Matrix => ({ a: 1, b: 0, c: 0, d: 1, e: x, f: y });

export const scaling = (x: number, y = x): Matrix => ({ a: x, b: 0, c: 0, d: y, e: 0, f: 0 });

/** In radians, clockwise on the screen. */
export function rotation(angle: number): Matrix {
  const { x, y } = direction(angle);
  return { a: x, b: y, c: -y, d: x, e: 0, f: 0 };
}

/** The transform that applies `inner` first, and then `outer`. */
export function product(outer: Matrix, inner: Matrix): Matrix {
  if (outer === IDENTITY) return inner;
  if (inner === IDENTITY) return outer;
  return {
    a: outer.a * inner.a + outer.c * inner.b,
    b: outer.b * inner.a + outer.d * inner.b,
    c: outer.a * inner.c + outer.c * inner.d,
    d: outer.b * inner.c + outer.d * inner.d,
    e: outer.a * inner.e + outer.c * inner.f + outer.e,
    f: outer.b * inner.e + outer.d * inner.f + outer.f,
  };
}

export const determinant = ({ a, b, c, d }: Matrix): number => a * d - b * c;

/** There is none for a transform that flattens the plane. */
export function inverse(matrix: Matrix): Matrix | undefined {
  const { a, b, c, d, e, f } = matrix;
  const area = determinant(matrix);
  if (!Number.isFinite(1 / area)) return undefined;
  return {
    a: d / area,
    b: -b / area,
    c: -c / area,
    d: a / area,
    e: (c * f - d * e) / area,
    f: (b * e - a * f) / area,
  };
}

export const mapPoint = ({ a, b, c, d, e, f }: Matrix, { x, y }: Point): Point => ({
  x: a * x + c * y + e,
  y: b * x + d * y + f,
});

/** The most that the transform lengthens any line. */
export const stretchOf = ({ a, b, c, d }: Matrix): number =>
  (lengthOf(a + d, b - c) + lengthOf(a - d, b + c)) / 2;
