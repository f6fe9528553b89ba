import type { Point } from '@/engine/pixels/geometry';
import { type Grip, type Handle, type Modifiers, moving } from '../tools/handles/figure';
import { magnitude, minus, plus, rounded, steppedVector, ZERO } from '../tools/handles/vectors';
import {
  anchorAt,
  movedSpline,
  NO_SPLINE,
  type Side,
  type Spline,
  splitAt,
  spotNear,
  withAnchor,
  withHandle,
  withLastAnchor,
  withToggledAnchor,
} from './spline';

/** A handle's id starts with the index of its anchor. */
export const anchorIndexOf = (handleId: string): number => parseInt(handleId, 10);

const offsetTo = (from: Point, to: Point, { shiftKey }: Modifiers): Point =>
  shiftKey ? steppedVector(minus(to, from)) : minus(to, from);

/** Where a press puts the next anchor. */
export function nextPoint({ anchors }: Spline, pointer: Point & Modifiers): Point {
  const last = anchors.at(-1)?.at;
  return rounded(last ? plus(last, offsetTo(last, pointer, pointer)) : pointer);
}

function anchorHandle(spline: Spline, index: number): Handle<Spline> {
  const { anchors, isClosed } = spline;
  const anchor = anchors[index]!;
  const closes = !isClosed && index === 0 && anchors.length > 1;
  return {
    id: `${index}`,
    at: anchor.at,
    look: 'square',
    cursor: closes ? 'pointer' : 'move',
    drag(to, modifiers) {
      const offset = offsetTo(anchor.at, to, modifiers);
      const changed = modifiers.altKey
        ? anchorAt(anchor.at, offset)
        : { ...anchor, at: plus(anchor.at, rounded(offset)) };
      return withAnchor(spline, index, changed);
    },
    click({ altKey }) {
      if (altKey) return withToggledAnchor(spline, index);
      if (closes) return { ...spline, isClosed: true };
      // This lets a straight piece follow a curve.
      const isEnd = !isClosed && index === anchors.length - 1;
      return isEnd ? withAnchor(spline, index, { ...anchor, after: ZERO }) : spline;
    },
  };
}

function bezierHandles(spline: Spline, index: number, side: Side): Handle<Spline>[] {
  const anchor = spline.anchors[index]!;
  if (magnitude(anchor[side]) === 0) return [];
  const drag = (to: Point, modifiers: Modifiers): Spline =>
    withAnchor(spline, index, withHandle(anchor, side, offsetTo(anchor.at, to, modifiers), modifiers.altKey));
  return [{ id: `${index} ${side}`, at: plus(anchor.at, anchor[side]), look: 'circle', drag }];
}

export const splineHandles = (spline: Spline): Handle<Spline>[] =>
  spline.anchors.flatMap((_, index) => [
    anchorHandle(spline, index),
    ...bezierHandles(spline, index, 'before'),
    ...bezierHandles(spline, index, 'after'),
  ]);

/** A click adds a corner, and a drag a smooth anchor with its handles. */
function extending(spline: Spline, pointer: Point & Modifiers): Grip<Spline> {
  const at = nextPoint(spline, pointer);
  return {
    id: `${spline.anchors.length}`,
    startsAnew: spline === NO_SPLINE,
    click: () => withLastAnchor(spline, anchorAt(at)),
    drag: (to, modifiers) => withLastAnchor(spline, anchorAt(at, offsetTo(pointer, to, modifiers))),
  };
}

/** What a press does that is on no handle. */
export function splineGrip(
  spline: Spline | undefined,
  pointer: Point & Modifiers,
  reach: number,
): Grip<Spline> {
  if (!spline) return extending(NO_SPLINE, pointer);
  if (pointer.altKey) return moving(pointer, (offset) => movedSpline(spline, offset));
  const spot = spotNear(spline, pointer, reach);
  if (spot) {
    const split = splitAt(spline, spot);
    return { ...anchorHandle(split, spot.index + 1), cursor: 'copy', click: () => split };
  }
  return extending(spline.isClosed ? NO_SPLINE : spline, pointer);
}
