import type { Point } from '../pixels/geometry';
import { inRange } from './limits';
import { IDENTITY, type Matrix } from './matrix';
import { angleOf, direction, FULL_TURN, lengthOf } from './trigonometry';

/** Move, line, cubic curve and close. */
export type Verb = 'M' | 'L' | 'C' | 'Z';

export const POINTS_OF: Record<Verb, number> = { M: 1, L: 1, C: 3, Z: 0 };

/** Plain data that survives JSON. Each contour starts with a move. Quadratics and arcs are kept as cubics. */
export interface Path {
  readonly verbs: readonly Verb[];
  /** x and y of each point in turn. */
  readonly coordinates: readonly number[];
}

export interface Ellipse extends Point {
  readonly radiusX: number;
  readonly radiusY: number;
  /** In radians. */
  readonly rotation?: number;
}

/** A cubic this long strays from its circle by four millionths of the radius. */
const LONGEST_ARC = FULL_TURN / 8;

/** A path that can be added to. After `close` it goes on from where the contour began. */
export class PathBuilder implements Path {
  readonly verbs: Verb[] = [];
  readonly coordinates: number[] = [];
  /** The index in `coordinates` of the last move. */
  private contourStart = 0;

  /** The origin, while the path is empty. */
  get currentPoint(): Point {
    const index = this.isInContour ? this.coordinates.length - 2 : this.contourStart;
    return { x: this.coordinates[index] ?? 0, y: this.coordinates[index + 1] ?? 0 };
  }

  moveTo(x: number, y: number): this {
    this.contourStart = this.coordinates.length;
    this.verbs.push('M');
    this.coordinates.push(x, y);
    return this;
  }

  lineTo(x: number, y: number): this {
    this.continueWith('L').push(x, y);
    return this;
  }

  quadTo(controlX: number, controlY: number, x: number, y: number): this {
    const from = this.currentPoint;
    const third = (end: number, control: number): number => end + ((control - end) * 2) / 3;
    return this.cubicTo(
      third(from.x, controlX),
      third(from.y, controlY),
      third(x, controlX),
      third(y, controlY),
      x,
      y,
    );
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    this.continueWith('C').push(x1, y1, x2, y2, x, y);
    return this;
  }

  /** Adds a part of an ellipse, joined by a line to a contour that is open. Angles run clockwise, in radians. */
  arc(ellipse: Ellipse, start: number, sweep: number): this {
    inRange('The start angle', start);
    const angle = Math.sign(inRange('The sweep angle', sweep)) * Math.min(Math.abs(sweep), FULL_TURN);
    const pieces = Math.ceil(Math.abs(angle) / LONGEST_ARC);
    const quarter = direction(angle / pieces / 4);
    const handle = ((4 / 3) * quarter.y) / quarter.x;
    const axis = direction(inRange('The rotation', ellipse.rotation ?? 0));
    const { radiusX, radiusY } = ellipse;
    const mapX = (u: number, v: number): number => ellipse.x + u * radiusX * axis.x - v * radiusY * axis.y;
    const mapY = (u: number, v: number): number => ellipse.y + u * radiusX * axis.y + v * radiusY * axis.x;

    let from = direction(start);
    if (this.isInContour) this.lineTo(mapX(from.x, from.y), mapY(from.x, from.y));
    else this.moveTo(mapX(from.x, from.y), mapY(from.x, from.y));
    for (let piece = 1; piece <= pieces; piece++) {
      const to = direction(start + (angle * piece) / pieces);
      const u1 = from.x - handle * from.y;
      const v1 = from.y + handle * from.x;
      const u2 = to.x + handle * to.y;
      const v2 = to.y - handle * to.x;
      this.cubicTo(
        mapX(u1, v1),
        mapY(u1, v1),
        mapX(u2, v2),
        mapY(u2, v2),
        mapX(to.x, to.y),
        mapY(to.x, to.y),
      );
      from = to;
    }
    return this;
  }

  /** An arc given by its end, as in SVG, but with `rotation` in radians. Radii too small to reach are enlarged. */
  arcTo(
    radiusX: number,
    radiusY: number,
    rotation: number,
    isLarge: boolean,
    isClockwise: boolean,
    x: number,
    y: number,
  ): this {
    const from = this.currentPoint;
    if (from.x === x && from.y === y) return this;
    const rx = Math.abs(inRange('A radius', radiusX));
    const ry = Math.abs(inRange('A radius', radiusY));
    const axis = direction(inRange('The rotation', rotation));
    // Half the chord, in the space where the ellipse is a unit circle.
    const halfX = inRange('The width of an arc', x - from.x) / 2;
    const halfY = inRange('The height of an arc', y - from.y) / 2;
    const u = (halfX * axis.x + halfY * axis.y) / rx;
    const v = (halfY * axis.x - halfX * axis.y) / ry;
    const reach = lengthOf(u, v);
    if (!(reach > 0 && reach < Infinity)) return this.lineTo(x, y);

    const growth = Math.max(1, reach);
    const sine = reach / growth;
    const cosine = Math.sqrt(1 - sine * sine) * (isLarge ? -1 : 1);
    const sign = isClockwise ? 1 : -1;
    const centerU = ((-sign * cosine * v) / reach) * rx * growth;
    const centerV = ((sign * cosine * u) / reach) * ry * growth;
    const ellipse = {
      x: from.x + halfX + centerU * axis.x - centerV * axis.y,
      y: from.y + halfY + centerU * axis.y + centerV * axis.x,
      radiusX: rx * growth,
      radiusY: ry * growth,
      rotation,
    };
    const halfSweep = sign * angleOf(cosine, sine);
    const arc = new PathBuilder().arc(
      ellipse,
      angleOf(sign * v, -sign * u) - halfSweep,
      2 * halfSweep,
    ).coordinates;
    // The ends are taken as given, since rounding would leave slivers beside them.
    arc.splice(-2, 2, x, y);
    for (let index = 2; index < arc.length; index += 6)
      this.continueWith('C').push(...arc.slice(index, index + 6));
    return this;
  }

  close(): this {
    if (this.isInContour) this.verbs.push('Z');
    return this;
  }

  /** Adds another path's contours. */
  add({ verbs, coordinates }: Path, { a, b, c, d, e, f }: Matrix = IDENTITY): this {
    let index = 0;
    for (const verb of verbs) {
      if (verb === 'M') this.contourStart = this.coordinates.length;
      this.verbs.push(verb);
      for (const end = index + 2 * POINTS_OF[verb]; index < end; index += 2) {
        const x = coordinates[index]!;
        const y = coordinates[index + 1]!;
        this.coordinates.push(a * x + c * y + e, b * x + d * y + f);
      }
    }
    return this;
  }

  /** The path so far as plain data, which later additions leave alone. */
  build(): Path {
    return { verbs: [...this.verbs], coordinates: [...this.coordinates] };
  }

  private get isInContour(): boolean {
    return this.verbs.length > 0 && this.verbs[this.verbs.length - 1] !== 'Z';
  }

  private continueWith(verb: Verb): number[] {
    if (!this.isInContour) {
      const { x, y } = this.currentPoint;
      this.moveTo(x, y);
    }
    this.verbs.push(verb);
    return this.coordinates;
  }
}

export const transformPath = (path: Path, matrix: Matrix): Path =>
  new PathBuilder().add(path, matrix).build();
