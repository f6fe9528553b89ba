import { distance, lerp } from '../../pixels/geometry';
import type { Dab } from '../dab';
import type { Pose, Stage } from './stage';

/** Drags the brush behind the pen. While the string is slack the brush rests, which makes sharp corners easy. */
export class PulledString implements Stage {
  brush: Pose | undefined;

  constructor(
    private readonly length: number,
    private readonly next: Stage,
  ) {}

  push(pen: Pose): void {
    const from = this.brush ?? pen;
    const gap = distance(from, pen);
    if (this.brush && gap <= this.length) return;
    const pull = gap > 0 ? 1 - this.length / gap : 0;
    this.brush = { ...pen, x: lerp(from.x, pen.x, pull), y: lerp(from.y, pen.y, pull) };
    this.next.push(this.brush);
  }

  end(): void {
    this.next.end();
  }

  fork(place: (dab: Dab) => void): Stage {
    return Object.assign(new PulledString(this.length, this.next.fork(place)), { brush: this.brush });
  }
}
