import { boundsOf, type Point, type Size } from '@/engine/pixels/geometry';
import { inverse, mapPoint } from '@/engine/vector/matrix';
import type { Grip, Handle } from '../../painter/tools/handles/figure';
import {
  bearing,
  between,
  dot,
  minus,
  plus,
  rounded,
  steppedAngle,
  steppedVector,
  turned,
  withLength,
} from '../../painter/tools/handles/vectors';
import { changedAround, isConvex, placed, type Pose, slantOf, unplaced } from './pose';

export type HandleMode = 'scale' | 'skew' | 'perspective';

/** In CSS pixels. */
const TURNING_ARM = 28;
const SNAP_REACH = 6;

export interface Surroundings {
  readonly mode: HandleMode;
  /** The size of a CSS pixel in the document. */
  readonly pixel: number;
  /** Whose edges and middle attract. Undefined while snapping is off. */
  readonly snapTo: Size | undefined;
}

/** The smallest move that puts one of some points on an edge or the middle of the canvas, each way. */
function snapOffset(points: readonly Point[], { snapTo, pixel }: Surroundings): Point {
  const along = (axis: 'x' | 'y', side = 0): number =>
    points
      .flatMap((point) => [0, side / 2, side].map((line) => line - point[axis]))
      .filter((offset) => snapTo && Math.abs(offset) < SNAP_REACH * pixel)
      .sort((a, b) => Math.abs(a) - Math.abs(b))[0] ?? 0;
  return { x: along('x', snapTo?.width), y: along('y', snapTo?.height) };
}

const snapped = (point: Point, around: Surroundings): Point =>
  plus(rounded(point), snapOffset([rounded(point)], around));

export const outlineOf = (pose: Pose): Point[] => pose.quad.map((corner) => placed(pose, corner));

export const movedPose = (pose: Pose, offset: Point): Pose => ({ ...pose, at: plus(pose.at, offset) });

export const movingGrip = (pose: Pose, start: Point, around: Surroundings): Grip<Pose> => ({
  cursor: 'move',
  drag(to, { shiftKey }) {
    const moved = movedPose(
      pose,
      rounded(shiftKey ? steppedVector(minus(to, start), Math.PI / 4) : minus(to, start)),
    );
    const { x, y, width, height } = boundsOf(outlineOf(moved));
    return movedPose(
      moved,
      snapOffset(
        [0, 0.5, 1].map((share) => ({ x: x + share * width, y: y + share * height })),
        around,
      ),
    );
  },
});

export const turningGrip = (pose: Pose, start: Point): Grip<Pose> => ({
  cursor: 'grab',
  drag(to, { shiftKey }) {
    const angle = pose.angle + bearing(minus(to, pose.at)) - bearing(minus(start, pose.at));
    return { ...pose, angle: shiftKey ? steppedAngle(angle) : angle };
  },
});

/** `axis` is the one that a side scales. A corner has none, and keeps the proportions unless Shift is down. */
function scalingDrag(
  pose: Pose,
  own: Point,
  opposite: Point,
  axis: 'x' | 'y' | undefined,
  around: Surroundings,
): Grip<Pose>['drag'] {
  return (to, { shiftKey, altKey }) => {
    const anchor = altKey ? pose.pivot : opposite;
    const span = minus(own, anchor);
    const wanted = mapPoint(inverse(slantOf(pose))!, minus(snapped(to, around), placed(pose, anchor)));
    const now = { x: span.x * pose.scale.x, y: span.y * pose.scale.y };
    const factor = dot(wanted, now) / dot(now, now);
    const free = { x: wanted.x / span.x, y: wanted.y / span.y };
    const scale = axis
      ? { ...pose.scale, [axis]: free[axis] }
      : shiftKey
        ? free
        : { x: pose.scale.x * factor, y: pose.scale.y * factor };
    return Number.isFinite(scale.x + scale.y) ? changedAround(pose, anchor, { scale }) : pose;
  };
}

function skewingDrag(pose: Pose, own: Point, opposite: Point, axis: 'x' | 'y'): Grip<Pose>['drag'] {
  const along = axis === 'x' ? 'y' : 'x';
  const span = { x: (own.x - opposite.x) * pose.scale.x, y: (own.y - opposite.y) * pose.scale.y };
  return (to) => {
    const wanted = turned(minus(to, placed(pose, opposite)), -pose.angle);
    return changedAround(pose, opposite, {
      shear: { ...pose.shear, [along]: (wanted[along] - span[along]) / span[axis] },
    });
  };
}

export function poseHandles(pose: Pose, around: Surroundings): Handle<Pose>[] {
  const { quad } = pose;
  const { mode } = around;
  const corner = (index: number): Point => quad[index % 4]!;
  const side = (index: number): Point => between(corner(index), corner(index + 1), 0.5);
  const handle = (
    id: string,
    own: Point,
    opposite: Point,
    isSizing: boolean,
    drag: Grip<Pose>['drag'],
  ): Handle<Pose> => ({
    id,
    at: placed(pose, own),
    look: isSizing ? 'square' : 'diamond',
    outward: isSizing ? minus(placed(pose, own), placed(pose, opposite)) : undefined,
    drag,
  });

  const corners = quad.map((own, index) => {
    const bend = (to: Point): Pose => {
      const bent = quad.with(index, unplaced(pose, snapped(to, around)));
      return isConvex(bent) ? { ...pose, quad: bent } : pose;
    };
    const isSizing = mode !== 'perspective';
    return handle(
      `corner ${index}`,
      own,
      corner(index + 2),
      isSizing,
      isSizing ? scalingDrag(pose, own, corner(index + 2), undefined, around) : bend,
    );
  });
  const sides = quad.map((_, index) => {
    const [own, opposite, axis] = [side(index), side(index + 2), index % 2 === 0 ? 'y' : 'x'] as const;
    const drag =
      mode === 'skew'
        ? skewingDrag(pose, own, opposite, axis)
        : scalingDrag(pose, own, opposite, axis, around);
    return handle(`side ${index}`, own, opposite, mode !== 'skew', drag);
  });
  const top = placed(pose, side(0));
  const arm = plus(top, withLength(minus(top, placed(pose, side(2))), TURNING_ARM * around.pixel));
  return [
    ...corners,
    ...sides,
    { ...turningGrip(pose, arm), id: 'turn', at: arm, look: 'circle' },
    {
      id: 'pivot',
      at: pose.at,
      look: 'diamond',
      drag: (to) => ({ ...pose, pivot: unplaced(pose, to), at: to }),
    },
  ];
}
