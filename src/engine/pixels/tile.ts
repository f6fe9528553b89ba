import { ONE } from '../kernels/layout';
import type { Handle } from '../memory/fixed-pool';
import type { Parcel } from '../memory/shrinkable-pool';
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

/** The pixels of one or more equal tiles: four planes (hot), their packed form (cold), or both. */
export interface TileBody {
  planes: Handle | undefined;
  packed: Parcel | undefined;
  /** Of the packed form. */
  hash: number;
  usedAt: number;
  tiles: number;
}

/** Only the store changes how its pixels are kept. */
export interface StoredTile {
  readonly kind: 'stored';
  body: TileBody;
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
