import { GRADIENT_CONIC, GRADIENT_LINEAR, GRADIENT_RADIAL, ONE } from '../kernels/layout';
import type { FlatTile } from '../pixels/tile';
import { FARTHEST, inRange } from './limits';
import { IDENTITY, inverse, mapPoint, type Matrix, product } from './matrix';
import type { Records } from './records';
import { EXTENDS, type Gradient } from './style';
import { direction, FULL_TURN, lengthOf } from './trigonometry';

/** A stop with its color premultiplied, so that fading to transparent never passes through gray. */
export interface FlatStop {
  readonly offset: number;
  readonly color: FlatTile;
}

/** The space in which the kernel's formula for a kind of gradient holds. */
interface Frame {
  readonly kind: number;
  /** From that space to the gradient's own. */
  readonly matrix: Matrix;
  readonly shape: number;
}

/** A focus on the circle itself would leave half of the plane without a color. */
const FARTHEST_FOCUS = 0.999;
const NARROWEST_SWEEP = 1e-6;
/** Stops closer than this make a hard edge. */
const SHORTEST_RAMP = 1e-9;
const RAMP_WORDS = 6;
const RECORD_WORDS = 13;

function frameOf(gradient: Gradient): Frame {
  if (gradient.kind === 'linear') {
    const { from, to } = gradient;
    const x = to.x - from.x;
    const y = to.y - from.y;
    return { kind: GRADIENT_LINEAR, matrix: { a: x, b: y, c: -y, d: x, e: from.x, f: from.y }, shape: 0 };
  }
  const { center } = gradient;
  if (gradient.kind === 'conic') {
    const { x, y } = direction(inRange("A gradient's angle", gradient.angle ?? 0));
    const shape = FULL_TURN / inRange("A gradient's sweep", gradient.sweep ?? FULL_TURN, NARROWEST_SWEEP);
    return { kind: GRADIENT_CONIC, matrix: { a: x, b: y, c: -y, d: x, e: center.x, f: center.y }, shape };
  }
  const radius = inRange("A gradient's radius", gradient.radius, 0);
  const { focus = center } = gradient;
  const gap = inRange(
    "The distance to a gradient's focus",
    lengthOf(center.x - focus.x, center.y - focus.y),
    0,
  );
  const x = gap > 0 ? (radius * (center.x - focus.x)) / gap : radius;
  const y = gap > 0 ? (radius * (center.y - focus.y)) / gap : 0;
  // With the focus at the origin and the axes squeezed like this, the position is √(u² + v²) − shape · u.
  const shape = gap > 0 ? Math.min(gap / radius, FARTHEST_FOCUS) : 0;
  const along = 1 - shape * shape;
  const across = Math.sqrt(along);
  const matrix = {
    a: x * along,
    b: y * along,
    c: -y * across,
    d: x * across,
    e: center.x - x * shape,
    f: center.y - y * shape,
  };
  return { kind: GRADIENT_RADIAL, matrix, shape };
}

/** Writes the ramps between stops, which are in order, and returns where they begin. */
export function writeRamps(stops: readonly FlatStop[], records: Records): number {
  // The kernel keeps its positions from −1 to 2, so it never passes the last entry or looks before the first.
  const last = stops.at(-1)!.color;
  const padded = [{ offset: -1, color: stops[0]!.color }, ...stops, { offset: 3, color: last }];
  const start = records.reserve(padded.length * RAMP_WORDS);
  const { reals, words } = records;
  padded.forEach(({ offset, color: from }, index) => {
    const { offset: end, color: to } = padded[index + 1] ?? { offset, color: from };
    const at = start + index * RAMP_WORDS;
    reals[at] = offset;
    reals[at + 1] = ONE / Math.max(Math.fround(end) - Math.fround(offset), SHORTEST_RAMP);
    words[at + 2] = from.r | (from.g << 16);
    words[at + 3] = from.b | (from.a << 16);
    words[at + 4] = ((to.r - from.r) & 0xffff) | ((to.g - from.g) << 16);
    words[at + 5] = ((to.b - from.b) & 0xffff) | ((to.a - from.a) << 16);
  });
  return start;
}

/** Writes the record that kernels/assembly/gradient.ts reads. There is none for a gradient without extent. */
export function writeGradient(
  gradient: Gradient,
  ramps: number,
  toCanvas: Matrix,
  records: Records,
): number | undefined {
  const { kind, matrix, shape } = frameOf(gradient);
  const placed = product(product(toCanvas, gradient.transform ?? IDENTITY), matrix);
  inRange(
    "A gradient's size",
    Math.abs(placed.a) + Math.abs(placed.b) + Math.abs(placed.c) + Math.abs(placed.d),
    0,
    4 * FARTHEST,
  );
  const x = Math.round(inRange("A gradient's position", placed.e));
  const y = Math.round(inRange("A gradient's position", placed.f));
  // Single precision is enough for pixels that are counted from the gradient's own origin.
  const fromAnchor = inverse({ ...placed, e: placed.e - x, f: placed.f - y });
  if (!fromAnchor) return undefined;
  const atAnchor = mapPoint(fromAnchor, { x: 0.5, y: 0.5 });

  const at = records.reserve(RECORD_WORDS);
  records.words.set(
    [kind, EXTENDS[gradient.extend ?? 'pad'], Number(gradient.dither ?? true), at - ramps, x, y],
    at,
  );
  records.reals.set(
    [fromAnchor.a, fromAnchor.b, fromAnchor.c, fromAnchor.d, atAnchor.x, atAnchor.y, shape],
    at + 6,
  );
  return at;
}
