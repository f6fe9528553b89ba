import { distance, lerp } from '../../pixels/geometry';
import type { Pose, Sample } from './stage';

/** In screen pixels a millisecond: a brisk stroke. */
const FULL_SPEED = 3;
/** Speed is averaged over about this long, since the times of single samples are rough. */
const SPEED_MS = 40;

/** Turns samples into poses, with the speed that lies between them. */
export class PenReader {
  private last: Sample | undefined;
  private speed = 0;
  /** The path since the clock last moved on. Some pens give several samples one time. */
  private untimed = 0;

  constructor(private readonly zoom: number) {}

  read(sample: Sample): { pose: Pose; elapsed: number; moved: number } {
    const last = this.last ?? sample;
    const elapsed = Math.max(0, (sample.time ?? 0) - (last.time ?? 0));
    const moved = this.untimed + distance(last, sample);
    this.untimed = elapsed > 0 ? 0 : moved;
    if (elapsed > 0)
      this.speed = lerp(
        (moved * this.zoom) / elapsed / FULL_SPEED,
        this.speed,
        Math.exp(-elapsed / SPEED_MS),
      );
    this.last = sample;
    const { x, y, pressure, tilt } = sample;
    const speed = Math.min(1, this.speed);
    const pose = {
      x,
      y,
      pressure,
      tiltX: tilt?.x ?? 0,
      tiltY: tilt?.y ?? 0,
      speed,
      taper: 1,
      direction: 0,
      step: undefined,
    };
    return { pose, elapsed, moved };
  }
}
