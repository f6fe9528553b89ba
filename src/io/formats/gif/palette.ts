import { blue, green, red, squaredDistance } from './colors';

const CACHE_BITS = 16;
const DITHER_LEVELS = 64;
/** How much the grain of a mix counts against it, compared with a wrong average. */
const GRAIN_COST = 0.1;

/** An 8 × 8 Bayer matrix. Unlike diffused error, a fixed pattern does not crawl from frame to frame. */
const THRESHOLDS = Uint8Array.from({ length: DITHER_LEVELS }, (_, at) => {
  const [x, y] = [at & 7, at >> 3];
  return [0, 1, 2].reduce((rank, bit) => 4 * rank + 2 * (((x ^ y) >> bit) & 1) + ((y >> bit) & 1), 0);
});

/** Remembers recent answers about opaque colors, since pictures repeat theirs. */
function cached(compute: (color: number) => number): (color: number) => number {
  const keys = new Int32Array(2 ** CACHE_BITS);
  const answers = new Int32Array(2 ** CACHE_BITS);
  return (color) => {
    const slot = Math.imul(color, 0x9e3779b1) >>> (32 - CACHE_BITS);
    if (keys[slot] !== color) {
      keys[slot] = color;
      answers[slot] = compute(color);
    }
    return answers[slot]!;
  };
}

/** Finds what stands for a color, among at least one and at most 256. */
export class Palette {
  /** In order of green, so that a search can stop early. */
  private readonly colors: Int32Array;
  private readonly firstWithGreen: Int32Array;

  constructor(colors: readonly number[]) {
    this.colors = Int32Array.from(colors).sort((a, b) => green(a) - green(b));
    this.firstWithGreen = Int32Array.from({ length: 256 }, (_, level) =>
      Math.max(
        0,
        this.colors.findLastIndex((color) => green(color) < level),
      ),
    );
  }

  readonly nearest = cached((color) => {
    const { colors } = this;
    const start = this.firstWithGreen[green(color)]!;
    let best = colors[start]!;
    let least = squaredDistance(color, best);
    for (let step = -1; step <= 1; step += 2) {
      for (let at = start + step; at >= 0 && at < colors.length; at += step) {
        const candidate = colors[at]!;
        if ((green(candidate) - green(color)) ** 2 >= least) break;
        const distance = squaredDistance(color, candidate);
        if (distance < least) [best, least] = [candidate, distance];
      }
    }
    return best;
  });

  /** The color to mix into the nearest one: its index in the low byte, and its share above that. */
  private readonly partner = cached((color) => {
    const base = this.nearest(color);
    const error = squaredDistance(color, base);
    let best = 0;
    let least = error;
    for (let index = 0; index < this.colors.length && least > 0; index++) {
      const other = this.colors[index]!;
      const along =
        (red(color) - red(base)) * (red(other) - red(base)) +
        (green(color) - green(base)) * (green(other) - green(base)) +
        (blue(color) - blue(base)) * (blue(other) - blue(base));
      if (along <= 0) continue;
      const share = along / squaredDistance(base, other);
      const cost = error - share * along + GRAIN_COST * (1 - share) * along;
      if (cost < least) [best, least] = [(Math.round(share * DITHER_LEVELS) << 8) | index, cost];
    }
    return best;
  });

  /** One of two colors, by a pattern that averages close to the wanted one. */
  dithered(color: number, x: number, y: number): number {
    const partner = this.partner(color);
    const mixed = THRESHOLDS[8 * (y & 7) + (x & 7)]! < partner >> 8;
    return mixed ? this.colors[partner & 0xff]! : this.nearest(color);
  }
}
