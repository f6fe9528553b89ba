import type { Point, Rect } from '../pixels/geometry';
import { cubicExtremes } from './cubic';
import { DEFAULT_TOLERANCE, flatten } from './flatten';
import { FINEST_TOLERANCE, inRange } from './limits';
import { IDENTITY } from './matrix';
import { type Path, POINTS_OF } from './path';
import { Polylines } from './polylines';

export interface Polyline {
  /** The first point of a closed one is not repeated at its end. */
  readonly points: readonly Point[];
  readonly isClosed: boolean;
}

/** A path's contours as straight lines between points on it, which stray from it by `tolerance` at most. */
export function polylinesOf(path: Path, tolerance = DEFAULT_TOLERANCE): Polyline[] {
  const lines = new Polylines();
  flatten(path, IDENTITY, inRange('The tolerance', tolerance, FINEST_TOLERANCE), 0, lines);
  return lines.contours.map(({ start, end, isClosed }) => ({
    points: Array.from({ length: end - start }, (_, index) => ({
      x: lines.xs[start + index]!,
      y: lines.ys[start + index]!,
    })),
    isClosed,
  }));
}

function extent({ verbs, coordinates }: Path, axis: 0 | 1): [least: number, length: number] {
  let least = Infinity;
  let most = -Infinity;
  let index: number = axis;
  const at = (point: number): number => coordinates[index + 2 * point]!;
  for (const verb of verbs) {
    if (verb === 'Z') continue;
    const values = verb === 'C' ? [at(2), ...cubicExtremes(at(-1), at(0), at(1), at(2))] : [at(0)];
    least = Math.min(least, ...values);
    most = Math.max(most, ...values);
    index += 2 * POINTS_OF[verb];
  }
  return least > most ? [0, 0] : [least, most - least];
}

/** The tightest rectangle around a path itself, not around its control points. */
export function pathBounds(path: Path): Rect {
  const [x, width] = extent(path, 0);
  const [y, height] = extent(path, 1);
  return { x, y, width, height };
}
