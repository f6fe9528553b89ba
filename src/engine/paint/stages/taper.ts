import { distance, lerp } from '../../pixels/geometry';
import type { Brush } from '../brush';
import type { Dab } from '../dab';
import type { Pose, Stage } from './stage';

/** In pixels. The tapered end is painted afresh at every move of the pen. */
const LONGEST_TAPER = 400;

const ramp = (run: number, length: number): number => (run >= length ? 1 : 1 - (1 - run / length) ** 2);

/** Narrows both ends. A stroke that is too short for both tapers gets shorter ones, and a dot gets none. */
export class Taper implements Stage {
  private readonly lengthIn: number;
  private readonly lengthOut: number;
  private held: { pose: Pose; along: number }[] = [];
  private length = 0;

  constructor(
    private readonly brush: Brush,
    private readonly next: Stage,
  ) {
    this.lengthIn = Math.min(LONGEST_TAPER, brush.taperIn * brush.size);
    this.lengthOut = Math.min(LONGEST_TAPER, brush.taperOut * brush.size);
  }

  push(pose: Pose): void {
    this.length += distance(this.held.at(-1)?.pose ?? pose, pose);
    this.held.push({ pose, along: this.length });
    if (this.length < Math.max(this.lengthIn + this.lengthOut, this.brush.size)) return;
    while (this.held[0]!.along < this.length - this.lengthOut) this.sendFirst();
  }

  end(): void {
    while (this.held.length > 0) this.sendFirst();
    this.next.end();
  }

  fork(place: (dab: Dab) => void): Stage {
    const fork = new Taper(this.brush, this.next.fork(place));
    fork.held = [...this.held];
    fork.length = this.length;
    return fork;
  }

  private sendFirst(): void {
    const { pose, along } = this.held.shift()!;
    const { length, lengthIn, lengthOut } = this;
    const fit = Math.min(1, length / (lengthIn + lengthOut));
    const narrowed = ramp(along, lengthIn * fit) * ramp(length - along, lengthOut * fit);
    this.next.push({ ...pose, taper: lerp(1, narrowed, Math.min(1, length / this.brush.size) ** 2) });
  }
}
