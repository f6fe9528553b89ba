import { modulo } from '../pixels/geometry';
import { inRange, MOST_DASHES, tooIntricate } from './limits';
import type { Contour, Polylines } from './polylines';
import { lengthOf } from './trigonometry';

/** Cuts lines into dashes. Each contour starts the pattern anew. */
class Dasher {
  private index = 0;
  /** Of the current dash or gap. */
  private remaining = 0;
  private steps = 0;

  constructor(
    private readonly lines: Polylines,
    private readonly lengths: readonly number[],
    private readonly dashes: Polylines,
  ) {}

  cut({ start, end, isClosed, heading }: Contour, phase: number): void {
    const { dashes } = this;
    const { xs, ys, smooth } = this.lines;
    this.index = 0;
    this.remaining = this.lengths[0]! - phase;
    while (this.remaining < 0 || (this.remaining === 0 && phase > 0)) this.remaining += this.nextLength();
    const firstDash = dashes.contours.length;
    const startsOn = this.isOn;
    if (startsOn) dashes.add(xs[start]!, ys[start]!);

    const segments = isClosed && end - start > 1 ? end - start : end - start - 1;
    for (let from = start; from < start + segments; from++) {
      const to = from + 1 < end ? from + 1 : start;
      const length = lengthOf(xs[to]! - xs[from]!, ys[to]! - ys[from]!);
      heading = { x: (xs[to]! - xs[from]!) / length, y: (ys[to]! - ys[from]!) / length };
      for (; this.remaining < length; this.remaining += this.nextLength()) {
        dashes.add(xs[from]! + heading.x * this.remaining, ys[from]! + heading.y * this.remaining);
        if (this.isOn) dashes.end(false, heading);
      }
      this.remaining -= length;
      if (this.isOn) dashes.add(xs[to]!, ys[to]!, smooth[to]);
    }

    const isCut = dashes.contours.length > firstDash;
    if (isClosed && isCut && startsOn && this.isOn) this.appendDash(firstDash);
    dashes.end(isClosed && startsOn && !isCut, heading);
  }

  private get isOn(): boolean {
    return this.index % 2 === 0;
  }

  private nextLength(): number {
    if (++this.steps > 2 * MOST_DASHES) throw tooIntricate(MOST_DASHES, 'dashes');
    return this.lengths[++this.index % this.lengths.length]!;
  }

  /** A dash that runs through the start of a closed contour is one dash, with a join there. */
  private appendDash(index: number): void {
    const { dashes } = this;
    const { start, end } = dashes.contours.splice(index, 1)[0]!;
    for (let point = start; point < end; point++)
      dashes.add(dashes.xs[point]!, dashes.ys[point]!, dashes.smooth[point]);
  }
}

/** Adds the dashes of `lines` to `dashes` and returns those, or returns `lines` if the pattern has no length. */
export function dash(
  lines: Polylines,
  lengths: readonly number[],
  offset: number,
  dashes: Polylines,
): Polylines {
  const total = lengths.reduce((sum, length) => sum + inRange('A dash length', length, 0), 0);
  if (total === 0) return lines;
  // With an odd number of lengths, dashes and gaps change places on every other round.
  const phase = modulo(inRange('The dash offset', offset), lengths.length % 2 ? 2 * total : total);
  const dasher = new Dasher(lines, lengths, dashes);
  for (const contour of lines.contours) dasher.cut(contour, phase);
  return dashes;
}
