import { blue, colorOf, green, type Histogram, red } from './colors';

type Entry = readonly [color: number, pixels: number];

/** Colors that one palette entry stands for. */
interface Cluster {
  readonly entries: readonly Entry[];
  readonly color: number;
  /** The channel that varies most: its mean, and its squared error summed over all pixels. */
  readonly widest: {
    readonly channel: (color: number) => number;
    readonly mean: number;
    readonly error: number;
  };
}

function spreadOf(
  entries: readonly Entry[],
  total: number,
  channel: (color: number) => number,
): Cluster['widest'] {
  let [sum, squares] = [0, 0];
  for (const [color, pixels] of entries) {
    sum += channel(color) * pixels;
    squares += channel(color) ** 2 * pixels;
  }
  return { channel, mean: sum / total, error: entries.length > 1 ? squares - sum ** 2 / total : 0 };
}

function clusterOf(entries: readonly Entry[]): Cluster {
  const total = entries.reduce((sum, [, pixels]) => sum + pixels, 0);
  const spreads = [red, green, blue].map((channel) => spreadOf(entries, total, channel));
  const [r = 0, g = 0, b = 0] = spreads.map(({ mean }) => Math.round(mean));
  // A flat fill keeps its very color, instead of drifting toward its soft edges.
  const dominant = entries.find(([, pixels]) => pixels > total / 2);
  const widest = spreads.reduce((most, spread) => (spread.error > most.error ? spread : most));
  return { entries, color: dominant?.[0] ?? colorOf(r, g, b), widest };
}

/**
 * Chooses up to `count` colors by splitting, again and again, the cluster with the largest error.
 * The quantizer of gifenc first rounds to 5 or 6 bits a channel, which bands soft gradients.
 */
export function quantize(histogram: Histogram, count: number): number[] {
  if (histogram.size <= count) return [...histogram.keys()];
  const clusters = [clusterOf([...histogram])];
  while (clusters.length < count) {
    const worst = clusters.reduce((most, next) => (next.widest.error > most.widest.error ? next : most));
    const { channel, mean } = worst.widest;
    const lower = worst.entries.filter(([color]) => channel(color) <= mean);
    const upper = worst.entries.filter(([color]) => channel(color) > mean);
    clusters.splice(clusters.indexOf(worst), 1, clusterOf(lower), clusterOf(upper));
  }
  return clusters.map(({ color }) => color);
}
