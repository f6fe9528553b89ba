import { clamp } from '../../pixels/geometry';
import { randomRun } from '../random';

const SIDE = 256;

/** A soft ellipse, in a tip that reaches from −1 to 1 each way. */
interface Spot {
  readonly x: number;
  readonly y: number;
  readonly length: number;
  readonly width: number;
  readonly strength: number;
  readonly softness: number;
}

function drawn(spots: readonly Spot[]) {
  const ink = new Float32Array(SIDE * SIDE);
  const pixelOf = (place: number): number => clamp(Math.round(((place + 1) * SIDE) / 2), 0, SIDE);
  const placeOf = (pixel: number): number => (2 * pixel + 1) / SIDE - 1;
  for (const { x, y, length, width, strength, softness } of spots) {
    for (let row = pixelOf(y - width); row < pixelOf(y + width); row++) {
      for (let column = pixelOf(x - length); column < pixelOf(x + length); column++) {
        const remote = Math.sqrt(((placeOf(column) - x) / length) ** 2 + ((placeOf(row) - y) / width) ** 2);
        const t = clamp((1 - remote) / softness, 0, 1);
        const at = row * SIDE + column;
        ink[at]! += (1 - ink[at]!) * strength * t * t * (3 - 2 * t);
      }
    }
  }
  return { width: SIDE, height: SIDE, ink: Uint8Array.from(ink, (value) => Math.round(value * 255)) };
}

/** Hairs side by side. Each is drawn out along the stroke, so that its prints join into a streak. */
function hairs(seed: number, count: number, thickness: number, faintest: number): Spot[] {
  const random = randomRun(seed);
  return Array.from({ length: count }, (_, hair) => {
    const y = 0.94 * ((2 * (hair + random())) / count - 1);
    return {
      x: 1.1 * (random() - 0.5) * Math.sqrt(1 - y * y),
      y,
      length: 0.25 + 0.2 * random(),
      width: thickness * (0.5 + random()),
      strength: faintest + (1 - faintest) * random() ** 2,
      softness: 0.7,
    };
  });
}

/** Round spots, strewn evenly over a disk. */
function crumbs(seed: number, count: number, least: number, most: number, softness: number): Spot[] {
  const random = randomRun(seed);
  return Array.from({ length: count }, () => {
    const radius = least + (most - least) * random() ** 2;
    const remote = (1 - radius) * Math.sqrt(random());
    const angle = 2 * Math.PI * random();
    const strength = 0.5 + 0.5 * random();
    return {
      x: remote * Math.cos(angle),
      y: remote * Math.sin(angle),
      length: radius,
      width: radius,
      strength,
      softness,
    };
  });
}

const core = (length: number, width: number, strength: number, softness: number): Spot => ({
  x: 0,
  y: 0,
  length,
  width,
  strength,
  softness,
});

/** The tips that come with the app, drawn on first use. */
export const DRAWN_TIPS = {
  crumbly: () => drawn(crumbs(1, 260, 0.04, 0.2, 0.5)),
  blot: () => drawn([core(0.85, 0.85, 1, 0.4), ...crumbs(2, 22, 0.25, 0.5, 0.7)]),
  bristles: () => drawn([core(0.7, 0.93, 0.16, 0.15), ...hairs(3, 34, 0.045, 0.15)]),
  'dry-bristles': () => drawn(hairs(4, 30, 0.028, 0.2)),
};
