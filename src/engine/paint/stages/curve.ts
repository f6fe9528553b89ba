import { distance, type Point } from '../../pixels/geometry';
import type { Dab } from '../dab';
import { type Pose, poseBetween, type Stage } from './stage';

/**
 * The direction at `point` of a circle through all three points. It is shorter than a unit past a right
 * angle, so that a sharp turn stays a corner instead of swinging out.
 */
function tangent(before: Point, point: Point, after: Point): Point {
  const lengthIn = distance(before, point);
  const lengthOut = distance(point, after);
  if (lengthIn === 0 || lengthOut === 0) return { x: 0, y: 0 };
  const inX = (point.x - before.x) / lengthIn;
  const inY = (point.y - before.y) / lengthIn;
  const outX = (after.x - point.x) / lengthOut;
  const outY = (after.y - point.y) / lengthOut;
  const x = inX * lengthOut + outX * lengthIn;
  const y = inY * lengthOut + outY * lengthIn;
  const scale = Math.min(1, 1 + inX * outX + inY * outY) / (Math.hypot(x, y) || 1);
  return { x: x * scale, y: y * scale };
}

const bezier = (a: number, b: number, c: number, d: number, t: number): number =>
  (1 - t) ** 3 * a + 3 * (1 - t) * t * ((1 - t) * b + t * c) + t ** 3 * d;

/** Joins samples with a smooth curve, as short straight pieces. It runs one sample behind the pen. */
export class Curve implements Stage {
  private recent: readonly Pose[] = [];

  constructor(private readonly next: Stage) {}

  push(sample: Pose): void {
    if (this.recent.length === 0) this.next.push(sample);
    else this.sendSegment(sample);
    this.recent = [...this.recent.slice(-2), sample];
  }

  end(): void {
    this.sendSegment(this.recent.at(-1));
    this.next.end();
  }

  fork(place: (dab: Dab) => void): Stage {
    const fork = new Curve(this.next.fork(place));
    fork.recent = this.recent;
    return fork;
  }

  private sendSegment(after: Pose | undefined): void {
    const from = this.recent.at(-2);
    const to = this.recent.at(-1);
    if (!from || !to || !after) return;
    const leaving = tangent(this.recent.at(-3) ?? from, from, to);
    const arriving = tangent(from, to, after);
    const length = distance(from, to);
    const handle = length / 3;
    const pieces = Math.ceil(Math.sqrt(length) * 1.5);
    for (let piece = 1; piece < pieces; piece++) {
      const t = piece / pieces;
      const x = bezier(from.x, from.x + leaving.x * handle, to.x - arriving.x * handle, to.x, t);
      const y = bezier(from.y, from.y + leaving.y * handle, to.y - arriving.y * handle, to.y, t);
      // Pressure follows distance, not t, which runs unevenly where a handle is short.
      const covered = distance(from, { x, y });
      this.next.push({ ...poseBetween(from, to, covered / (covered + distance({ x, y }, to))), x, y });
    }
    this.next.push(to);
  }
}
