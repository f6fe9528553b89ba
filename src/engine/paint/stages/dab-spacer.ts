import { distance, modulo } from '../../pixels/geometry';
import { isDriven } from '../brush';
import type { Dab } from '../dab';
import type { Dynamics } from '../dynamics';
import { type Pose, poseBetween, type Stage } from './stage';

/** Up to this spacing a brush means an unbroken line. Flow is defined for it, and adjusted where dabs lie closer. */
export const USUAL_SPACING = 0.1;
const CLOSEST_SPACING = 0.25;
/** How deep, in pixels, the notch between two hard dabs may be. */
const DEEPEST_NOTCH = 0.08;

/** Picks the places for dabs along a path of straight pieces. */
export class DabSpacer implements Stage {
  private last: Pose | undefined;
  private direction: number | undefined;
  /** How far the path has come toward the next dab, from 0 to 1. */
  private progress = 0;
  /** A tip that follows the path cannot be set down before the path has a direction. */
  private readonly needsDirection: boolean;

  constructor(
    private readonly dynamics: Dynamics,
    private readonly next: Stage,
  ) {
    this.needsDirection = isDriven(dynamics.brush, 'direction');
  }

  push(to: Pose): void {
    const { dynamics, last: from } = this;
    if (!from) {
      this.last = to;
      if (!this.needsDirection) this.next.push(to);
      return;
    }
    const length = distance(from, to);
    const heading = Math.atan2(to.y - from.y, to.x - from.x);
    if (this.direction === undefined && this.needsDirection) {
      if (length < 2) return;
      this.next.push({ ...from, direction: heading });
    }
    if (length > 0) this.direction ??= heading;
    this.last = to;

    // Growth counts as travel, so that pressing harder on the spot makes the dot grow.
    const travel = length + Math.abs(dynamics.radius(to) - dynamics.radius(from));
    let here = from;
    for (let t = 0; travel > 0; this.progress = 0) {
      const spacing = this.spacingAt(here);
      const step = ((1 - this.progress) * spacing) / travel;
      this.steer(heading, Math.min(step, 1 - t) * length);
      if (t + step > 1) {
        this.progress += ((1 - t) * travel) / spacing;
        return;
      }
      t += step;
      here = { ...poseBetween(from, to, t), direction: this.direction ?? 0, step: spacing };
      this.next.push(here);
    }
  }

  end(): void {
    const { last, progress, direction } = this;
    if (last && direction === undefined && this.needsDirection) this.next.push(last);
    else if (last && progress > 0 && this.dynamics.brush.spacing <= USUAL_SPACING)
      this.next.push({ ...last, direction: direction ?? 0, step: progress * this.spacingAt(last) });
    this.next.end();
  }

  fork(place: (dab: Dab) => void): Stage {
    const { last, direction, progress } = this;
    return Object.assign(new DabSpacer(this.dynamics, this.next.fork(place)), { last, direction, progress });
  }

  /** The tip swings round over a stretch of path, as bristles do, so that a shaky hand does not twirl it. */
  private steer(heading: number, length: number): void {
    if (this.direction === undefined) return;
    const turn = modulo(heading - this.direction + Math.PI, 2 * Math.PI) - Math.PI;
    this.direction += turn * (1 - Math.exp(-length / (2 + this.dynamics.brush.size / 6)));
  }

  private spacingAt(pose: Pose): number {
    const { dynamics } = this;
    const { roundness, spacing, hardness, tip, scatter } = dynamics.brush;
    const flatness = roundness * dynamics.factor('roundness', pose);
    const radius = dynamics.radius(pose) * flatness;
    const wanted = 2 * radius * spacing * dynamics.factor('spacing', pose);
    if (tip !== 'round' || spacing > USUAL_SPACING || scatter > 0) return Math.max(CLOSEST_SPACING, wanted);
    const notch = DEEPEST_NOTCH + 0.02 * radius * (1 - hardness);
    return Math.max(CLOSEST_SPACING, Math.min(wanted, Math.sqrt(8 * radius * flatness * notch)));
  }
}
