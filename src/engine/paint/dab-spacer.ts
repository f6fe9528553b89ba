import { distance, lerp } from '../pixels/geometry';
import type { Brush, Dab } from './brush';
import type { Sample, Stage } from './stage';

/** Flow is defined for dabs this share of their diameter apart, and is adjusted where they lie closer. */
const USUAL_SPACING = 0.1;
const CLOSEST_SPACING = 0.25;
/** How deep, in pixels, the notch between two hard dabs may be. */
const DEEPEST_NOTCH = 0.08;

/** Places dabs along a path of straight pieces. */
export class DabSpacer implements Stage {
  private last: Sample | undefined;
  /** How far the path has come toward the next dab, from 0 to 1. */
  private progress = 0;

  constructor(
    private readonly brush: Brush,
    private readonly place: (dab: Dab) => void,
  ) {}

  push(to: Sample): void {
    const from = this.last;
    this.last = to;
    if (!from) return this.stamp(to, this.brush.flow);

    // Growth counts as travel, so that pressing harder on the spot makes the dot grow.
    const travel = distance(from, to) + Math.abs(this.radiusAt(to.pressure) - this.radiusAt(from.pressure));
    for (let t = 0; travel > 0; this.progress = 0) {
      const spacing = this.spacingAt(lerp(from.pressure, to.pressure, t));
      const step = ((1 - this.progress) * spacing) / travel;
      if (t + step > 1) {
        this.progress += ((1 - t) * travel) / spacing;
        return;
      }
      t += step;
      const sample = {
        x: lerp(from.x, to.x, t),
        y: lerp(from.y, to.y, t),
        pressure: lerp(from.pressure, to.pressure, t),
      };
      this.stamp(sample, this.flowOver(spacing, sample.pressure));
    }
  }

  end(): void {
    const { last, progress } = this;
    if (last && progress > 0)
      this.stamp(last, this.flowOver(progress * this.spacingAt(last.pressure), last.pressure));
  }

  fork(place: (dab: Dab) => void): DabSpacer {
    const fork = new DabSpacer(this.brush, place);
    fork.last = this.last;
    fork.progress = this.progress;
    return fork;
  }

  private radiusAt(pressure: number): number {
    return (this.brush.size / 2) * pressure;
  }

  private spacingAt(pressure: number): number {
    const radius = this.radiusAt(pressure);
    const notch = DEEPEST_NOTCH + 0.02 * radius * (1 - this.brush.hardness);
    return Math.max(CLOSEST_SPACING, Math.min(2 * radius * USUAL_SPACING, Math.sqrt(8 * radius * notch)));
  }

  private flowOver(length: number, pressure: number): number {
    const diameter = Math.max(1, 2 * this.radiusAt(pressure));
    return 1 - (1 - this.brush.flow) ** (length / (diameter * USUAL_SPACING));
  }

  private stamp({ x, y, pressure }: Sample, flow: number): void {
    if (pressure > 0) this.place({ x, y, radius: this.radiusAt(pressure), flow });
  }
}
