/** A GIF pixel is this, or an opaque color packed as in `pixelWords`. */
export const CLEAR = 0;
export const OPAQUE = 0xff << 24;

/** The size of a color table, in which transparency takes a place too. */
export const TABLE_SIZE = 256;

/** How many pixels have each color. */
export type Histogram = Map<number, number>;

export const red = (color: number): number => color & 0xff;
export const green = (color: number): number => (color >> 8) & 0xff;
export const blue = (color: number): number => (color >> 16) & 0xff;

export const colorOf = (r: number, g: number, b: number): number => OPAQUE | (b << 16) | (g << 8) | r;

export const squaredDistance = (a: number, b: number): number =>
  (red(a) - red(b)) ** 2 + (green(a) - green(b)) ** 2 + (blue(a) - blue(b)) ** 2;

export function countColor(histogram: Histogram, color: number, pixels: number): void {
  if (color !== CLEAR) histogram.set(color, (histogram.get(color) ?? 0) + pixels);
}

export interface IndexedPixels {
  readonly table: readonly number[];
  readonly indices: Uint8Array;
}

/** Nothing, if the pixels have more values than a table holds. */
export function indexExactly(pixels: Int32Array): IndexedPixels | undefined {
  const table = new Map<number, number>();
  const indices = new Uint8Array(pixels.length);
  for (let at = 0, index = 0; at < pixels.length; at++) {
    const color = pixels[at]!;
    if (at === 0 || color !== pixels[at - 1]) {
      index = table.get(color) ?? table.size;
      if (index === TABLE_SIZE) return undefined;
      if (index === table.size) table.set(color, index);
    }
    indices[at] = index;
  }
  return { table: [...table.keys()], indices };
}
