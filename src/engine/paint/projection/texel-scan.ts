import { clamp, type Size } from '../../pixels/geometry';

const MOST_BOUNDS = 8;
/** A texel right on an edge belongs to both of its triangles. */
const EDGE_SLACK = 1e-7;

/** The numbers a, b and c of a × x + b × y + c, over the texture. */
export type Plane = Float64Array;

export const valueAt = (plane: Plane, x: number, y: number): number =>
  plane[0]! * x + plane[1]! * y + plane[2]!;

/** Walks the texels of one triangle after another. Texels are not wrapped, and their middles are whole numbers. */
export class TexelScan {
  /** What `distanceTo` found to be the triangle's nearest point. */
  readonly nearest = { x: 0, y: 0 };
  private readonly xs = new Float64Array(3);
  private readonly ys = new Float64Array(3);
  /** The first three are the corners' weights. */
  private readonly bounds = Array.from({ length: MOST_BOUNDS }, (): Plane => new Float64Array(3));
  private boundCount = 0;

  constructor(
    private readonly uvs: Float32Array,
    private readonly size: Size,
  ) {}

  /** Returns the triangle's area in texels. One without any cannot be walked. */
  begin(triangle: number): number {
    const { xs, ys, uvs, size } = this;
    for (let corner = 0; corner < 3; corner++) {
      xs[corner] = uvs[6 * triangle + 2 * corner]! * size.width - 0.5;
      ys[corner] = uvs[6 * triangle + 2 * corner + 1]! * size.height - 0.5;
    }
    const doubleArea = (xs[1]! - xs[0]!) * (ys[2]! - ys[0]!) - (xs[2]! - xs[0]!) * (ys[1]! - ys[0]!);
    for (let corner = 0; corner < 3; corner++) {
      const a = (corner + 1) % 3;
      const b = (corner + 2) % 3;
      const plane = this.bounds[corner]!;
      plane[0] = (ys[a]! - ys[b]!) / doubleArea;
      plane[1] = (xs[b]! - xs[a]!) / doubleArea;
      plane[2] = (xs[a]! * ys[b]! - xs[b]! * ys[a]!) / doubleArea;
    }
    this.boundCount = 3;
    return Math.abs(doubleArea) / 2 || 0;
  }

  /** Makes the plane that has these values at the corners. */
  fit(plane: Plane, first: number, second: number, third: number): void {
    const { bounds } = this;
    for (let term = 0; term < 3; term++)
      plane[term] = first * bounds[0]![term]! + second * bounds[1]![term]! + third * bounds[2]![term]!;
  }

  /** Leaves out the part of the triangle where a value, given at the corners, is negative. */
  cut(first: number, second: number, third: number): void {
    if (first < 0 || second < 0 || third < 0) this.fit(this.bounds[this.boundCount++]!, first, second, third);
  }

  /** Visits at least all texels within `margin` of what is left of the triangle. Both ends are included. */
  forEachSpan(margin: number, visit: (y: number, left: number, right: number) => void): void {
    const { xs, ys, bounds, boundCount } = this;
    const least = Math.min(xs[0]!, xs[1]!, xs[2]!) - margin;
    const most = Math.max(xs[0]!, xs[1]!, xs[2]!) + margin;
    const bottom = Math.max(ys[0]!, ys[1]!, ys[2]!) + margin;
    for (let y = Math.ceil(Math.min(ys[0]!, ys[1]!, ys[2]!) - margin); y <= bottom; y++) {
      let left = least;
      let right = most;
      for (let index = 0; index < boundCount; index++) {
        const plane = bounds[index]!;
        const slope = plane[0]!;
        const start = valueAt(plane, 0, y) + margin * (Math.abs(slope) + Math.abs(plane[1]!)) + EDGE_SLACK;
        if (slope > 0) left = Math.max(left, -start / slope);
        else if (slope < 0) right = Math.min(right, -start / slope);
        else if (start < 0) right = -Infinity;
      }
      if (left <= right) visit(y, Math.ceil(left), Math.floor(right));
    }
  }

  holds(x: number, y: number): boolean {
    const { bounds } = this;
    return (
      valueAt(bounds[0]!, x, y) >= -EDGE_SLACK &&
      valueAt(bounds[1]!, x, y) >= -EDGE_SLACK &&
      valueAt(bounds[2]!, x, y) >= -EDGE_SLACK
    );
  }

  /** From a texel outside the triangle. It sets `nearest`. */
  distanceTo(x: number, y: number): number {
    const { xs, ys, nearest } = this;
    let least = Infinity;
    for (let from = 0; from < 3; from++) {
      const alongX = xs[(from + 1) % 3]! - xs[from]!;
      const alongY = ys[(from + 1) % 3]! - ys[from]!;
      const reach = ((x - xs[from]!) * alongX + (y - ys[from]!) * alongY) / (alongX ** 2 + alongY ** 2);
      const onX = xs[from]! + clamp(reach, 0, 1) * alongX;
      const onY = ys[from]! + clamp(reach, 0, 1) * alongY;
      const squared = (x - onX) ** 2 + (y - onY) ** 2;
      if (squared >= least) continue;
      least = squared;
      nearest.x = onX;
      nearest.y = onY;
    }
    return Math.sqrt(least);
  }
}
