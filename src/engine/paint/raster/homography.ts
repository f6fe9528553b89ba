import { cornersOf, type Point, type Rect } from '../../pixels/geometry';
import type { Matrix } from '../../vector/matrix';

/** A projective map, as a 3 × 3 matrix, row by row. */
export type Homography = readonly [number, number, number, number, number, number, number, number, number];

export const fromMatrix = ({ a, b, c, d, e, f }: Matrix): Homography => [a, c, e, b, d, f, 0, 0, 1];

export const shift = (x: number, y: number): Homography => [1, 0, x, 0, 1, y, 0, 0, 1];

export const stretch = (x: number, y = x): Homography => [x, 0, 0, 0, y, 0, 0, 0, 1];

/** The last one applies first. */
export const chained = (...maps: Homography[]): Homography =>
  maps.reduce((outer, inner) => {
    const entry = (index: number): number =>
      [0, 1, 2].reduce(
        (sum, step) => sum + outer[index - (index % 3) + step]! * inner[3 * step + (index % 3)]!,
        0,
      );
    return [entry(0), entry(1), entry(2), entry(3), entry(4), entry(5), entry(6), entry(7), entry(8)];
  });

/** Undefined if the map flattens the plane. */
export function inverted([a, b, c, d, e, f, g, h, i]: Homography): Homography | undefined {
  const determinant = a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  if (!(Math.abs(determinant) > 1e-12)) return undefined;
  const scale = 1 / determinant;
  return chained(
    [scale, 0, 0, 0, scale, 0, 0, 0, scale],
    [
      e * i - f * h,
      c * h - b * i,
      b * f - c * e,
      f * g - d * i,
      a * i - c * g,
      c * d - a * f,
      d * h - e * g,
      b * g - a * h,
      a * e - b * d,
    ],
  );
}

/** It is 0 or less for a point beyond the horizon. */
export const depthOf = (map: Homography, { x, y }: Point): number => map[6] * x + map[7] * y + map[8];

export function projected(map: Homography, point: Point): Point {
  const { x, y } = point;
  const depth = depthOf(map, point);
  return { x: (map[0] * x + map[1] * y + map[2]) / depth, y: (map[3] * x + map[4] * y + map[5]) / depth };
}

export const projectedCorners = (map: Homography, rect: Rect): Point[] =>
  cornersOf(rect).map((corner) => projected(map, corner));

/** Takes a rectangle's corners to four points, clockwise from the top left. */
export function ontoQuad(rect: Rect, quad: readonly Point[]): Homography {
  const [p, q, r, s] = quad as [Point, Point, Point, Point];
  const skew = { x: p.x - q.x + r.x - s.x, y: p.y - q.y + r.y - s.y };
  const area = (q.x - r.x) * (s.y - r.y) - (s.x - r.x) * (q.y - r.y);
  const g = (skew.x * (s.y - r.y) - (s.x - r.x) * skew.y) / area;
  const h = ((q.x - r.x) * skew.y - skew.x * (q.y - r.y)) / area;
  const fromSquare: Homography = [
    q.x - p.x + g * q.x,
    s.x - p.x + h * s.x,
    p.x,
    q.y - p.y + g * q.y,
    s.y - p.y + h * s.y,
    p.y,
    g,
    h,
    1,
  ];
  return chained(fromSquare, stretch(1 / rect.width, 1 / rect.height), shift(-rect.x, -rect.y));
}
