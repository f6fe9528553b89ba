import { distance, type Point } from '@/engine/pixels/geometry';
import { cubicAt } from '@/engine/vector/cubic';
import { type Path, PathBuilder } from '@/engine/vector/path';
import { between, dot, magnitude, minus, plus, times, withLength, ZERO } from '../tools/handles/vectors';

/** A point of the path. Its two Bézier handles are offsets from it, and zero where it has none. */
export interface Anchor {
  readonly at: Point;
  readonly before: Point;
  readonly after: Point;
}

export type Side = 'before' | 'after';

export interface Spline {
  readonly anchors: readonly Anchor[];
  readonly isClosed: boolean;
}

type Cubic = readonly [Point, Point, Point, Point];

/** A place on the curve that leaves an anchor. */
export interface Spot {
  readonly index: number;
  readonly t: number;
}

export const NO_SPLINE: Spline = { anchors: [], isClosed: false };

/** The cosine below which two handles count as one straight line. */
const STRAIGHT = -0.9999;
const SEARCH_STEPS = 32;
const SEARCH_ROUNDS = 4;

export const anchorAt = (at: Point, after = ZERO): Anchor => ({ at, before: minus(ZERO, after), after });

export const hasHandles = ({ before, after }: Anchor): boolean => magnitude(before) + magnitude(after) > 0;

const isSmooth = ({ before, after }: Anchor): boolean =>
  dot(withLength(before, 1), withLength(after, 1)) < STRAIGHT;

export const withAnchor = (spline: Spline, index: number, anchor: Anchor): Spline => ({
  ...spline,
  anchors: spline.anchors.map((other, place) => (place === index ? anchor : other)),
});

export const withLastAnchor = (spline: Spline, anchor: Anchor): Spline => ({
  ...spline,
  anchors: [...spline.anchors, anchor],
});

export function withoutAnchor({ anchors, isClosed }: Spline, index: number): Spline {
  const others = anchors.filter((_, place) => place !== index);
  return { anchors: others, isClosed: isClosed && others.length > 1 };
}

export const movedSpline = (spline: Spline, offset: Point): Spline => ({
  ...spline,
  anchors: spline.anchors.map((anchor) => ({ ...anchor, at: plus(anchor.at, offset) })),
});

/** On a smooth anchor the other handle turns along and keeps its length, unless this one moves `alone`. */
export function withHandle(anchor: Anchor, side: Side, offset: Point, alone: boolean): Anchor {
  const other = side === 'before' ? 'after' : 'before';
  const follows = !alone && isSmooth(anchor) && magnitude(offset) > 0;
  return {
    ...anchor,
    [side]: offset,
    [other]: follows ? withLength(offset, -magnitude(anchor[other])) : anchor[other],
  };
}

/** Takes an anchor's handles away, or gives it a pair that runs parallel to the line between its neighbors. */
export function withToggledAnchor(spline: Spline, index: number): Spline {
  const { anchors, isClosed } = spline;
  const anchor = anchors[index]!;
  if (hasHandles(anchor)) return withAnchor(spline, index, anchorAt(anchor.at));
  const neighbor = (step: number): Point =>
    ((isClosed ? anchors.at((index + step) % anchors.length) : anchors[index + step]) ?? anchor).at;
  return withAnchor(spline, index, anchorAt(anchor.at, times(minus(neighbor(1), neighbor(-1)), 1 / 4)));
}

function cubicsOf({ anchors, isClosed }: Spline): Cubic[] {
  return (isClosed ? anchors : anchors.slice(0, -1)).map((from, index) => {
    const to = anchors[(index + 1) % anchors.length]!;
    return [from.at, plus(from.at, from.after), plus(to.at, to.before), to.at];
  });
}

export function splinePath(spline: Spline): Path {
  const { x, y } = spline.anchors[0]!.at;
  const path = new PathBuilder().moveTo(x, y);
  for (const [, a, b, end] of cubicsOf(spline)) path.cubicTo(a.x, a.y, b.x, b.y, end.x, end.y);
  return spline.isClosed ? path.close() : path;
}

const pointOn = ([a, b, c, d]: Cubic, t: number): Point => ({
  x: cubicAt(a.x, b.x, c.x, d.x, t),
  y: cubicAt(a.y, b.y, c.y, d.y, t),
});

/** Each round searches more finely around the best place of the round before. */
function nearestOn(cubic: Cubic, point: Point): { t: number; gap: number } {
  let best = { t: 0.5, gap: Infinity };
  for (let round = 0, span = 1; round < SEARCH_ROUNDS; round++, span *= 2 / SEARCH_STEPS) {
    const first = best.t - span / 2;
    for (let step = 0; step <= SEARCH_STEPS; step++) {
      const t = first + (span * step) / SEARCH_STEPS;
      const gap = distance(pointOn(cubic, t), point);
      if (t >= 0 && t <= 1 && gap < best.gap) best = { t, gap };
    }
  }
  return best;
}

export const spotNear = (spline: Spline, point: Point, reach: number): Spot | undefined =>
  cubicsOf(spline)
    .map((cubic, index) => ({ index, ...nearestOn(cubic, point) }))
    .filter(({ gap }) => gap <= reach)
    .sort((a, b) => a.gap - b.gap)[0];

/** Adds an anchor after `index`, and leaves the curve as it is. A straight piece gets a plain corner. */
export function splitAt(spline: Spline, { index, t }: Spot): Spline {
  const cubic = cubicsOf(spline)[index]!;
  const [a, b, c, d] = cubic;
  const at = pointOn(cubic, t);
  const middle = between(b, c, t);
  const isStraight = distance(a, b) + distance(c, d) === 0;
  const added = isStraight
    ? anchorAt(at)
    : {
        at,
        before: minus(between(between(a, b, t), middle, t), at),
        after: minus(between(middle, between(c, d, t), t), at),
      };
  const next = (index + 1) % spline.anchors.length;
  const anchors = spline.anchors.flatMap((anchor, place) => {
    if (place === index) return [{ ...anchor, after: times(anchor.after, t) }, added];
    return place === next ? { ...anchor, before: times(anchor.before, 1 - t) } : anchor;
  });
  return { ...spline, anchors };
}
