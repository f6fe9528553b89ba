import { clamp } from '../pixels/geometry';
import type { Contour, Polylines } from './polylines';
import { lengthOf } from './trigonometry';

export const JOINS = ['miter', 'round', 'bevel'] as const;
export const CAPS = ['butt', 'round', 'square'] as const;
export type Join = (typeof JOINS)[number];
export type Cap = (typeof CAPS)[number];

export interface Pen {
  readonly strokeWidth: number;
  readonly strokeJoin: Join;
  /** A miter longer than this many widths becomes a bevel. */
  readonly strokeMiterLimit: number;
  readonly strokeStartCap: Cap;
  readonly strokeEndCap: Cap;
}

/** Chords of a round join or cap lie inside it, so they keep to a share of the tolerance. */
const ROUND_TOLERANCE = 0.25;
const GENTLE_COSINE = 0.95;

/**
 * Outlines lines by going out along their left side and back along their right. The outline winds around each
 * point at least once if a segment, join or cap covers it, and never backward, so it is filled as nonzero.
 */
export class Stroker {
  private readonly radius: number;
  /** The cosine of the widest turn that a straight line can stand for. */
  private readonly straightness: number;
  /** The unit normal on the left of the latest segment, and that segment's length. */
  private normalX = 0;
  private normalY = 0;
  private length = 0;

  constructor(
    private readonly lines: Polylines,
    private readonly pen: Pen,
    tolerance: number,
    private readonly outline: Polylines,
  ) {
    this.radius = pen.strokeWidth / 2;
    const halfCosine = clamp(1 - (ROUND_TOLERANCE * tolerance) / this.radius, 0.95, 1 - 1e-11);
    this.straightness = 2 * halfCosine * halfCosine - 1;
  }

  run(): Polylines {
    for (const contour of this.lines.contours) {
      const first = contour.start;
      const last = contour.end - 1;
      if (first === last) {
        this.dot(contour);
      } else if (contour.isClosed) {
        this.loop(first, last);
        this.outline.end(true);
        this.loop(last, first);
      } else {
        this.side(first, last);
        this.cap(last, this.pen.strokeEndCap);
        this.side(last, first);
        this.cap(first, this.pen.strokeStartCap);
      }
      this.outline.end(true);
    }
    return this.outline;
  }

  private dot({ start, heading }: Contour): void {
    this.normalX = heading.y;
    this.normalY = -heading.x;
    this.cap(start, this.pen.strokeEndCap);
    this.normalX = -heading.y;
    this.normalY = heading.x;
    this.cap(start, this.pen.strokeStartCap);
  }

  private side(from: number, to: number): void {
    const step = from < to ? 1 : -1;
    this.follow(from, from + step);
    for (let point = from + step; point !== to; point += step) this.join(point, point + step);
  }

  private loop(from: number, to: number): void {
    this.side(from, to);
    this.join(to, from);
    this.join(from, from < to ? from + 1 : from - 1);
  }

  private follow(from: number, to: number): void {
    const { xs, ys } = this.lines;
    const dx = xs[to]! - xs[from]!;
    const dy = ys[to]! - ys[from]!;
    this.length = lengthOf(dx, dy);
    this.normalX = dy / this.length;
    this.normalY = -dx / this.length;
  }

  private join(point: number, next: number): void {
    const { normalX: inX, normalY: inY, length: inLength, pen } = this;
    this.follow(point, next);
    const { normalX: outX, normalY: outY } = this;
    const cosine = inX * outX + inY * outY;
    const sine = inX * outY - inY * outX;
    const join = this.lines.smooth[point] ? 'round' : pen.strokeJoin;
    const isInner = sine < 0;

    // On the inside the two sides may end where they cross, if all that this cuts off lies within both segments.
    // Chords of one gentle curve can share their room, since what they lose is no part of the curve's stroke.
    const isGentle = this.lines.smooth[point] && cosine > GENTLE_COSINE;
    const room = isGentle ? (inLength + this.length) / 2 : Math.min(inLength, this.length);
    const sidesMeet = isInner
      ? -sine * this.radius <= (room * (1 + cosine)) / 2
      : cosine >= this.straightness ||
        (join === 'miter' && (1 + cosine) * pen.strokeMiterLimit * pen.strokeMiterLimit >= 2);
    if (sidesMeet) return this.offset(point, (inX + outX) / (1 + cosine), (inY + outY) / (1 + cosine));

    this.offset(point, inX, inY);
    if (isInner) this.offset(point, 0, 0);
    else if (join === 'round') this.round(point, inX, inY, outX, outY);
    this.offset(point, outX, outY);
  }

  private cap(point: number, cap: Cap): void {
    const { normalX: x, normalY: y } = this;
    const ahead = cap === 'square' ? 1 : 0;
    this.offset(point, x - ahead * y, y + ahead * x);
    if (cap === 'round') this.round(point, x, y, -x, -y);
    this.offset(point, -x - ahead * y, ahead * x - y);
  }

  /** The points of a clockwise arc between two unit vectors, found by halving it. */
  private round(point: number, fromX: number, fromY: number, toX: number, toY: number): void {
    if (fromX * toX + fromY * toY >= this.straightness) return;
    const chord = lengthOf(toX - fromX, toY - fromY);
    const middleX = (toY - fromY) / chord;
    const middleY = (fromX - toX) / chord;
    this.round(point, fromX, fromY, middleX, middleY);
    this.offset(point, middleX, middleY);
    this.round(point, middleX, middleY, toX, toY);
  }

  private offset(point: number, x: number, y: number): void {
    this.outline.add(this.lines.xs[point]! + x * this.radius, this.lines.ys[point]! + y * this.radius);
  }
}
