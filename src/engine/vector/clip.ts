import { cornersOf, type Rect, type Size } from '../pixels/geometry';
import { inRange } from './limits';
import { determinant, mapPoint, type Matrix } from './matrix';
import type { Polylines } from './polylines';
import { upright } from './shapes';

/** The points where `normalX` · x + `normalY` · y is at most `reach`. */
interface HalfPlane {
  readonly normalX: number;
  readonly normalY: number;
  readonly reach: number;
}

/** A convex part of the canvas. Shapes are cut to it before they are rasterized, so its edges are as exact as theirs. */
export type Clip = readonly HalfPlane[];

const NOWHERE: Clip = [{ normalX: 0, normalY: 0, reach: -1 }];

export const canvasClip = ({ width, height }: Size): Clip => [
  { normalX: -1, normalY: 0, reach: 0 },
  { normalX: 0, normalY: -1, reach: 0 },
  { normalX: 1, normalY: 0, reach: width },
  { normalX: 0, normalY: 1, reach: height },
];

/** The part of `clip` within a transformed rectangle. */
export function narrowed(clip: Clip, rect: Rect, matrix: Matrix): Clip {
  const corners = cornersOf(upright(rect)).map((corner) => mapPoint(matrix, corner));
  for (const value of corners.flatMap(({ x, y }) => [x, y])) inRange('A coordinate', value);
  const sides = corners.map((from, index) => {
    const to = corners[(index + 1) % 4]!;
    const scale = Math.sign(determinant(matrix)) * (Math.abs(to.x - from.x) + Math.abs(to.y - from.y));
    const normalX = (to.y - from.y) / scale;
    const normalY = (from.x - to.x) / scale;
    return { normalX, normalY, reach: normalX * from.x + normalY * from.y };
  });
  return sides.every(({ reach }) => Number.isFinite(reach)) ? [...clip, ...sides] : NOWHERE;
}

/** Replaces what lies beyond the half plane with a line along its edge, which keeps all winding numbers inside. */
function cut({ xs, ys, contours }: Polylines, { normalX, normalY, reach }: HalfPlane, kept: Polylines): void {
  for (const { start, end } of contours) {
    let fromX = xs[end - 1]!;
    let fromY = ys[end - 1]!;
    let fromBeyond = normalX * fromX + normalY * fromY - reach;
    for (let point = start; point < end; point++) {
      const x = xs[point]!;
      const y = ys[point]!;
      const beyond = normalX * x + normalY * y - reach;
      if (beyond > 0 !== fromBeyond > 0) {
        const t = fromBeyond / (fromBeyond - beyond);
        kept.add(fromX + (x - fromX) * t, fromY + (y - fromY) * t);
      }
      if (beyond <= 0) kept.add(x, y);
      fromX = x;
      fromY = y;
      fromBeyond = beyond;
    }
    kept.end(true);
  }
}

/** The part of some polygons within a clip. It is in `polygons` or in `spare`, and the other is overwritten. */
export function clipped(polygons: Polylines, clip: Clip, spare: Polylines): Polylines {
  const { left, top, right, bottom } = polygons.bounds();
  for (const side of clip) {
    const { normalX, normalY, reach } = side;
    if (normalX * (normalX > 0 ? right : left) + normalY * (normalY > 0 ? bottom : top) <= reach) continue;
    cut(polygons, side, spare.clear());
    [polygons, spare] = [spare, polygons];
  }
  return polygons;
}
