import { lerp, type Point } from '../../pixels/geometry';
import type { Dab } from '../dab';

/** Where the pen is, in document pixels, and how hard it presses, from 0 to 1. */
export interface Sample extends Point {
  readonly pressure: number;
  /** Where it leans to. The length is 0 when it is upright and 1 when it lies as flat as pens can. */
  readonly tilt?: Point;
  /** In milliseconds. */
  readonly time?: number;
  /** Where it is likely to be by the time that the screen shows this. */
  readonly ahead?: Point;
}

/** A point of the path, with all that the stages have found out about it so far. */
export interface Pose extends Point {
  readonly pressure: number;
  readonly tiltX: number;
  readonly tiltY: number;
  /** From 0 to 1. */
  readonly speed: number;
  /** The share of its size that the brush has here. */
  readonly taper: number;
  /** Of travel, in radians. */
  readonly direction: number;
  /** The length of path that a dab here stands for. Undefined for one that stands alone. */
  readonly step: number | undefined;
}

/** A link in the chain from pen samples to dabs. It passes its output on to the next link. */
export interface Stage {
  push(pose: Pose): void;
  /** Lets out all that was held back while waiting for later samples. */
  end(): void;
  /** A copy of the chain from here on, whose dabs go to `place`. */
  fork(place: (dab: Dab) => void): Stage;
}

export const poseBetween = (from: Pose, to: Pose, t: number): Pose => ({
  x: lerp(from.x, to.x, t),
  y: lerp(from.y, to.y, t),
  pressure: lerp(from.pressure, to.pressure, t),
  tiltX: lerp(from.tiltX, to.tiltX, t),
  tiltY: lerp(from.tiltY, to.tiltY, t),
  speed: lerp(from.speed, to.speed, t),
  taper: lerp(from.taper, to.taper, t),
  direction: to.direction,
  step: to.step,
});
