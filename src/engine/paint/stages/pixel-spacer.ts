import type { Dab } from '../dab';
import type { Dynamics } from '../dynamics';
import { type Pose, poseBetween, type Stage } from './stage';

const areDiagonal = (a: Pose, b: Pose): boolean => Math.abs(a.x - b.x) === 1 && Math.abs(a.y - b.y) === 1;

/** Walks the path pixel by pixel, and leaves out the corner of each L that a thin line would double. */
export class PixelSpacer implements Stage {
  private sent: Pose | undefined;
  private held: Pose | undefined;
  private walked = 0;

  constructor(
    private readonly dynamics: Dynamics,
    private readonly next: Stage,
  ) {}

  push(pose: Pose): void {
    // An even diameter is centered on a corner between pixels.
    const shift = Math.round(this.dynamics.brush.size) % 2 === 1 ? 0.5 : 0;
    const snapped = (value: number): number => Math.round(value - shift) + shift;
    const to = { ...pose, x: snapped(pose.x), y: snapped(pose.y) };
    const from = (this.held ??= to);
    const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
    const direction = Math.atan2(to.y - from.y, to.x - from.x);
    for (let step = 1; step <= steps; step++) {
      const between = poseBetween(from, to, step / steps);
      const pixel = { ...between, x: snapped(between.x), y: snapped(between.y), direction };
      const isCorner = this.sent && this.dynamics.radius(pixel) < 0.75 && areDiagonal(this.sent, pixel);
      if (!isCorner) this.send(this.held);
      this.held = pixel;
    }
  }

  end(): void {
    if (this.held) this.next.push(this.held);
    this.next.end();
  }

  fork(place: (dab: Dab) => void): Stage {
    const { sent, held, walked } = this;
    return Object.assign(new PixelSpacer(this.dynamics, this.next.fork(place)), { sent, held, walked });
  }

  private send(pixel: Pose): void {
    const { size, spacing } = this.dynamics.brush;
    this.sent = pixel;
    if (this.walked++ % Math.ceil(size * spacing) === 0) this.next.push(pixel);
  }
}
