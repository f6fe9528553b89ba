import { clamp, modulo } from '../../pixels/geometry';

export type Wrap = 'repeat' | 'mirror' | 'clamp';

/** What a triangle is to a stroke. One without `TAKES_PAINT` only stands in the way. */
export const TAKES_PAINT = 1;
export const TWO_SIDED = 2;
export const HIDDEN = 4;

/** A model as loose triangles, whose fronts go around counterclockwise. */
export interface Mesh {
  /** Nine numbers for each triangle. */
  readonly positions: Float32Array;
  /** Six numbers for each triangle. The texture's top left corner is 0, 0. */
  readonly uvs: Float32Array;
  readonly flags: Uint8Array;
  readonly wrapX: Wrap;
  readonly wrapY: Wrap;
}

/** The column or row of the texture that shows at `index`, which may lie outside it. */
export function wrapped(index: number, side: number, wrap: Wrap): number {
  if (index >= 0 && index < side) return index;
  if (wrap === 'clamp') return clamp(index, 0, side - 1);
  if (wrap === 'repeat') return modulo(index, side);
  const place = modulo(index, 2 * side);
  return place < side ? place : 2 * side - 1 - place;
}
