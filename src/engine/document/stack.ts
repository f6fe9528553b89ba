import { LUMA_BLUE, LUMA_RED, ONE } from '../kernels/layout';
import type { Point } from '../pixels/geometry';
import { EMPTY_TILE, type FlatTile, isOpaqueTile, type StoredTile, type Tile } from '../pixels/tile';
import type { LayerBlend } from './layers';

/** A scene node's share of one tile. */
export interface Ply {
  readonly source: Tile | Stack;
  readonly opacity: number;
  readonly blend: LayerBlend;
  /** The tile's column and row, which give it its own grain in Dissolve. */
  readonly place: Point;
  readonly tint?: FlatTile;
  /** A flat mask has become a part of the opacity. */
  readonly mask?: StoredTile;
  /** Laid on the source without changing its alpha, so the mask can come after. */
  readonly clipped?: Stack;
}

/** Bottom to top. */
export type Stack = Ply[];

export const isPlain = (ply: Ply): boolean =>
  ply.opacity === 1 && ply.blend === 'normal' && !ply.tint && !ply.mask;

export const isOpaque = (source: Tile | Stack): boolean =>
  Array.isArray(source) ? source.some(hidesWhatIsBelow) : isOpaqueTile(source);

export const hidesWhatIsBelow = (ply: Ply): boolean => isPlain(ply) && isOpaque(ply.source);

/** The picture of a source, if it takes no work to get it. */
export function readyTile(source: Tile | Stack): Tile | undefined {
  if (!Array.isArray(source)) return source;
  const [only] = source;
  if (!only) return EMPTY_TILE;
  return source.length === 1 && isPlain(only) && !only.clipped ? readyTile(only.source) : undefined;
}

/** The fraction that a flat mask lets through, as the `reveal` kernel has it. */
export const revealedBy = ({ r, g, b, a }: FlatTile): number =>
  (ONE - a + g + ((r - g) * LUMA_RED + (b - g) * LUMA_BLUE) / 2 ** 15) / ONE;
