import type { Point } from '../pixels/geometry';
import { inRange, MOST_POINTS, tooIntricate } from './limits';
import type { Matrix } from './matrix';
import type { Box } from './shapes';

export interface Contour {
  readonly start: number;
  readonly end: number;
  readonly isClosed: boolean;
  /** A unit vector: the way that a contour of one point faces, for its caps. */
  readonly heading: Point;
}

const EAST: Point = { x: 1, y: 0 };
/** Points closer than this share of their coordinates differ only by rounding, and give no usable direction. */
const ROUNDING = 1e-12;

function copied<Values extends Float64Array | Uint8Array>(values: Values, longer: Values): Values {
  longer.set(values);
  return longer;
}

/** Contours of straight lines, in buffers that are used again from shape to shape. Neighboring points differ. */
export class Polylines {
  xs = new Float64Array(128);
  ys = new Float64Array(128);
  /** 1 for a point inside a curve, and 0 for a corner. */
  smooth = new Uint8Array(128);
  count = 0;
  contours: Contour[] = [];
  private start = 0;

  clear(): this {
    this.count = this.start = 0;
    this.contours = [];
    return this;
  }

  add(x: number, y: number, smooth = 0): void {
    const { count } = this;
    if (count > this.start && this.isAt(count - 1, x, y)) {
      this.smooth[count - 1]! &= smooth;
      return;
    }
    if (count === this.xs.length) this.grow();
    this.xs[count] = x;
    this.ys[count] = y;
    this.smooth[count] = smooth;
    this.count++;
  }

  /** Makes a contour of the points added since the last one, if there are any. */
  end(isClosed: boolean, heading = EAST): void {
    const { start } = this;
    while (isClosed && this.count > start + 1 && this.isAt(this.count - 1, this.xs[start]!, this.ys[start]!))
      this.count--;
    if (this.count > start) this.contours.push({ start, end: this.count, isClosed, heading });
    this.start = this.count;
  }

  transform({ a, b, c, d, e, f }: Matrix): this {
    const { xs, ys } = this;
    for (let index = 0; index < this.count; index++) {
      const x = xs[index]!;
      const y = ys[index]!;
      xs[index] = inRange('A coordinate', a * x + c * y + e);
      ys[index] = inRange('A coordinate', b * x + d * y + f);
    }
    return this;
  }

  /** Without any points, its sides are infinite and the wrong way around. */
  bounds(): Box {
    const { xs, ys } = this;
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    for (let index = 0; index < this.count; index++) {
      const x = xs[index]!;
      const y = ys[index]!;
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      if (y > bottom) bottom = y;
    }
    return { left, top, right, bottom };
  }

  private isAt(index: number, x: number, y: number): boolean {
    const gap = Math.abs(x - this.xs[index]!) + Math.abs(y - this.ys[index]!);
    return gap <= ROUNDING * (1 + Math.abs(x) + Math.abs(y));
  }

  private grow(): void {
    if (this.count >= MOST_POINTS) throw tooIntricate(MOST_POINTS, 'points');
    const length = Math.min(2 * this.count, MOST_POINTS);
    this.xs = copied(this.xs, new Float64Array(length));
    this.ys = copied(this.ys, new Float64Array(length));
    this.smooth = copied(this.smooth, new Uint8Array(length));
  }
}
