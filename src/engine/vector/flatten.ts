import { cubicAt } from './cubic';
import { inRange, MOST_POINTS, tooIntricate } from './limits';
import type { Matrix } from './matrix';
import type { Path } from './path';
import type { Polylines } from './polylines';
import { lengthOf } from './trigonometry';

/** In pixels. */
export const DEFAULT_TOLERANCE = 0.1;

const MOST_HALVINGS = 12;

/** The latest piece of a path. A move or a line sets only its end. */
class Cubic {
  x0 = 0;
  y0 = 0;
  x1 = 0;
  y1 = 0;
  x2 = 0;
  y2 = 0;
  x3 = 0;
  y3 = 0;

  /** Shifts the points along by one, so that three calls make a curve that starts at the former end. */
  push(x: number, y: number): void {
    this.x0 = this.x1;
    this.y0 = this.y1;
    this.x1 = this.x2;
    this.y1 = this.y2;
    this.x2 = this.x3;
    this.y2 = this.y3;
    this.x3 = inRange('A coordinate', x);
    this.y3 = inRange('A coordinate', y);
  }

  x(t: number): number {
    return cubicAt(this.x0, this.x1, this.x2, this.x3, t);
  }

  y(t: number): number {
    return cubicAt(this.y0, this.y1, this.y2, this.y3, t);
  }

  /** Adds the points between the ends. */
  flatten(tolerance: number, halfWidth: number | undefined, lines: Polylines): void {
    // The second differences bound how far a chord strays, to three quarters of the tolerance here.
    const bendX0 = this.x0 - 2 * this.x1 + this.x2;
    const bendY0 = this.y0 - 2 * this.y1 + this.y2;
    const bendX1 = this.x1 - 2 * this.x2 + this.x3;
    const bendY1 = this.y1 - 2 * this.y2 + this.y3;
    const bend = Math.max(lengthOf(bendX0, bendY0), lengthOf(bendX1, bendY1));
    const pieces = Math.max(2, Math.ceil(Math.sqrt(bend / tolerance)));
    if (pieces > MOST_POINTS) throw tooIntricate(MOST_POINTS, 'points');
    const step = 1 / pieces;

    if (halfWidth === undefined) {
      // Chords cut inside a curve. Moving their ends outward by this much gives back the area that they lose.
      const push = step / (2 * (pieces - 1));
      for (let piece = 1; piece < pieces; piece++) {
        const t = piece * step;
        lines.add(
          this.x(t) - push * (bendX0 + (bendX1 - bendX0) * t),
          this.y(t) - push * (bendY0 + (bendY1 - bendY0) * t),
        );
      }
      return;
    }
    const slack = tolerance / halfWidth;
    for (let t = this.endStep(0, step, slack); t < step; t *= 2) lines.add(this.x(t), this.y(t), 1);
    for (let piece = 1; piece < pieces; piece++) lines.add(this.x(piece * step), this.y(piece * step), 1);
    const lastStep = this.endStep(1, step, slack);
    for (let t = step / 2; t >= lastStep; t /= 2) lines.add(this.x(1 - t), this.y(1 - t), 1);
  }

  /**
   * A stroke's caps and joins follow the chords at a curve's ends, and its width magnifies their slant.
   * This halves `step` until that chord turns by no more than `slack` radians.
   */
  private endStep(end: 0 | 1, step: number, slack: number): number {
    const x = end ? this.x3 : this.x0;
    const y = end ? this.y3 : this.y0;
    let t = step;
    for (let halvings = 0; halvings < MOST_HALVINGS; halvings++, t /= 2) {
      const farX = this.x(Math.abs(end - t)) - x;
      const farY = this.y(Math.abs(end - t)) - y;
      const nearX = this.x(Math.abs(end - t / 2)) - x;
      const nearY = this.y(Math.abs(end - t / 2)) - y;
      // The chord to the middle slants half as much.
      if (!(2 * Math.abs(farX * nearY - farY * nearX) > slack * Math.abs(farX * nearX + farY * nearY))) break;
    }
    return t;
  }
}

/**
 * Adds a transformed path to `lines`. Given half a stroke's width, the points lie on the path.
 * Without it they are meant for filling, and straddle its curves.
 */
export function flatten(
  { verbs, coordinates }: Path,
  { a, b, c, d, e, f }: Matrix,
  tolerance: number,
  halfWidth: number | undefined,
  lines: Polylines,
): Polylines {
  const curve = new Cubic();
  let index = 0;
  let hasMoved = false;
  for (const verb of verbs) {
    // A move alone is no contour, so its point waits until something follows.
    if (verb === 'M') lines.end(false);
    else if (hasMoved) lines.add(curve.x3, curve.y3);
    hasMoved = verb === 'M';
    if (verb === 'Z') {
      lines.end(true);
      continue;
    }
    for (const end = index + (verb === 'C' ? 6 : 2); index < end; index += 2) {
      const x = inRange('A coordinate', coordinates[index]!);
      const y = inRange('A coordinate', coordinates[index + 1]!);
      curve.push(a * x + c * y + e, b * x + d * y + f);
    }
    if (verb === 'C') curve.flatten(tolerance, halfWidth, lines);
    if (verb !== 'M') lines.add(curve.x3, curve.y3);
  }
  lines.end(false);
  return lines;
}
