import { ONE } from '../kernels/layout';
import type { Handle } from '../memory/fixed-pool';
import type { Color } from './color';

export { TILE_SIZE } from '../kernels/layout';

/** One premultiplied 15-bit color all over. It takes no pixel memory. */
export interface FlatTile {
  readonly kind: 'flat';
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

/** Four planes in the color pool. Only the store looks behind the handle. */
export interface StoredTile {
  readonly kind: 'stored';
  readonly handle: Handle;
  readonly opaque: boolean;
  /** The last collection that found this tile in use. */
  mark: number;
}

/** A sealed tile. Its pixels never change, so it is shared freely. */
export type Tile = FlatTile | StoredTile;

export const EMPTY_TILE: FlatTile = { kind: 'flat', r: 0, g: 0, b: 0, a: 0 };

export const toSample = (fraction: number): number => Math.round(fraction * ONE);

export function flatTile(color: Color): FlatTile {
  const a = toSample(color.a);
  if (a === 0) return EMPTY_TILE;
  return {
    kind: 'flat',
    r: Math.round(color.r * a),
    g: Math.round(color.g * a),
    b: Math.round(color.b * a),
    a,
  };
}

export const isEmptyTile = (tile: Tile): boolean => tile.kind === 'flat' && tile.a === 0;

export const isOpaqueTile = (tile: Tile): boolean => (tile.kind === 'flat' ? tile.a === ONE : tile.opaque);
