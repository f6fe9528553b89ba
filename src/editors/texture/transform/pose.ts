import { chained, fromMatrix, type Homography, ontoQuad } from '@/engine/paint/raster/homography';
import { asLossless } from '@/engine/paint/raster/transform';
import { cornersOf, type Point, type Rect } from '@/engine/pixels/geometry';
import {
  inverse,
  mapPoint,
  type Matrix,
  product,
  rotation,
  scaling,
  translation,
} from '@/engine/vector/matrix';
import { minus, plus, ZERO } from '../../painter/tools/handles/vectors';

/** A transform in the terms that the user sets it in. The quad is bent first, and the rest follows around the pivot. */
export interface Pose {
  readonly box: Rect;
  /** Where the box's corners go, for perspective. */
  readonly quad: readonly Point[];
  /** A point of the quad, and where it ends up. */
  readonly pivot: Point;
  readonly at: Point;
  readonly scale: Point;
  /** How far x moves for each step in y, and y for each in x. */
  readonly shear: Point;
  readonly angle: number;
}

const LEAST_SCALE = 1e-3;

export function restingPose(box: Rect): Pose {
  const pivot = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  return { box, quad: cornersOf(box), pivot, at: pivot, scale: { x: 1, y: 1 }, shear: ZERO, angle: 0 };
}

/** The turn and the shear, which come after the scale. */
export const slantOf = ({ angle, shear }: Pose): Matrix =>
  product(rotation(angle), { a: 1, b: shear.y, c: shear.x, d: 1, e: 0, f: 0 });

export function matrixOf(pose: Pose): Matrix {
  const { at, pivot, scale } = pose;
  return [
    translation(at.x, at.y),
    slantOf(pose),
    scaling(scale.x, scale.y),
    translation(-pivot.x, -pivot.y),
  ].reduce(product);
}

export const placed = (pose: Pose, point: Point): Point => mapPoint(matrixOf(pose), point);

export const unplaced = (pose: Pose, point: Point): Point => mapPoint(inverse(matrixOf(pose))!, point);

/** Moves, flips and quarter turns are put on whole pixels, so that they lose nothing. */
export function mapOf(pose: Pose): Homography {
  const map = chained(fromMatrix(matrixOf(pose)), ontoQuad(pose.box, pose.quad));
  const [a, b, c, d, e, f, g, h, i] = map;
  return asLossless([a, b, Math.round(c / i) * i, d, e, Math.round(f / i) * i, g, h, i]) ?? map;
}

/** The pose with changes, moved so that a point of the quad stays where it was. A pose that would be flat is not taken. */
export function changedAround(pose: Pose, anchor: Point, changes: Partial<Pose>): Pose {
  const changed = { ...pose, ...changes };
  const { scale, shear } = changed;
  if (!(Math.min(Math.abs(scale.x), Math.abs(scale.y), Math.abs(1 - shear.x * shear.y)) >= LEAST_SCALE))
    return pose;
  return { ...changed, at: plus(changed.at, minus(placed(pose, anchor), placed(changed, anchor))) };
}

export const isConvex = (quad: readonly Point[]): boolean =>
  quad.every((corner, index) => {
    const [next, after] = [minus(quad[(index + 1) % 4]!, corner), minus(quad[(index + 2) % 4]!, corner)];
    return (
      next.x * after.y - next.y * after.x > 0.02 * Math.hypot(next.x, next.y) * Math.hypot(after.x, after.y)
    );
  });
