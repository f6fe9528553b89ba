import { distance } from '../../pixels/geometry';
import type { Dab } from '../dab';
import type { Pose, Stage } from './stage';

interface Knot extends Pose {
  /** The length of the path up to here. */
  readonly along: number;
  /** The integrals of x and y over that length, which make the mean of any stretch a subtraction. */
  readonly sumX: number;
  readonly sumY: number;
}

/**
 * Moves each sample to the mean of the path within `reach` before and after it. The window is measured
 * along the path, not in time, so the result does not depend on speed or sample rate. It narrows toward
 * both ends, so the stroke starts and stops exactly where the pen did.
 */
export class Stabilizer implements Stage {
  private knots: Knot[] = [];
  private sent = 0;

  constructor(
    private readonly reach: number,
    private readonly next: Stage,
  ) {}

  push(sample: Pose): void {
    const last = this.knots.at(-1) ?? { ...sample, along: 0, sumX: 0, sumY: 0 };
    const step = distance(last, sample);
    this.knots.push({
      ...sample,
      along: last.along + step,
      sumX: last.sumX + (step * (last.x + sample.x)) / 2,
      sumY: last.sumY + (step * (last.y + sample.y)) / 2,
    });
    this.send(false);
    this.forgetOldKnots();
  }

  end(): void {
    this.send(true);
    this.next.end();
  }

  fork(place: (dab: Dab) => void): Stage {
    const fork = new Stabilizer(this.reach, this.next.fork(place));
    fork.knots = [...this.knots];
    fork.sent = this.sent;
    return fork;
  }

  private send(hasEnded: boolean): void {
    const length = this.knots.at(-1)?.along ?? 0;
    for (let knot = this.knots[this.sent]; knot; knot = this.knots[++this.sent]) {
      const wanted = Math.min(this.reach, knot.along);
      const ahead = length - knot.along;
      if (ahead < wanted && !hasEnded) return;
      this.next.push(this.meanAround(knot, Math.min(wanted, ahead)));
    }
  }

  private meanAround(knot: Knot, reach: number): Pose {
    if (reach < 1e-3) return knot;
    const [fromX, fromY] = this.sumsAt(knot.along - reach);
    const [toX, toY] = this.sumsAt(knot.along + reach);
    return { ...knot, x: (toX - fromX) / (2 * reach), y: (toY - fromY) / (2 * reach) };
  }

  private sumsAt(along: number): [number, number] {
    const index = Math.max(
      0,
      this.knots.findLastIndex((knot) => knot.along <= along),
    );
    const from = this.knots[index]!;
    const to = this.knots[index + 1];
    if (!to || to.along === from.along) return [from.sumX, from.sumY];
    const run = along - from.along;
    const halfway = run / (to.along - from.along) / 2;
    return [
      from.sumX + run * (from.x + (to.x - from.x) * halfway),
      from.sumY + run * (from.y + (to.y - from.y) * halfway),
    ];
  }

  private forgetOldKnots(): void {
    const oldestNeeded = (this.knots[this.sent] ?? this.knots.at(-1)!).along - this.reach;
    while (this.sent > 1 && this.knots[1]!.along <= oldestNeeded) {
      this.knots.shift();
      this.sent--;
    }
  }
}
