import { WHOLE_TILE } from '../../kernels/layout';
import type { Tile } from '../../pixels/tile';
import type { Address } from '../../pixels/work-list';
import type { AlphaMode } from '../brush';
import type { BrushWork } from './brush-work';
import type { Cell, Paint } from './painter';

export const alphaModeOf = ({ brush, keepsAlpha }: Paint): AlphaMode =>
  keepsAlpha ? 'keep' : brush.alphaMode;

/** Puts opaque `ink` through a stroke's mask onto `target`, a copy of the cell's untouched tile. */
export function layOn(
  work: BrushWork,
  paint: Paint,
  target: Address,
  cell: Pick<Cell, 'x' | 'y' | 'base'>,
  ink: Tile | Address,
  mask: Address,
): void {
  const { brush, color } = paint;
  const alphaMode = alphaModeOf(paint);
  const opacity = (brush.buildsUp ? 1 : brush.opacity) * (alphaMode === 'erase' ? 1 : color.a);
  if (alphaMode === 'erase') return work.composite(target, ink, opacity, 'erase', mask);
  // Made opaque first, faint pixels take on as much of the color as solid ones.
  if (alphaMode === 'keep') work.setAlpha(target, cell.base, mask, opacity, 'opaque');
  work.composite(target, ink, opacity, brush.blend, mask, WHOLE_TILE, cell);
  if (alphaMode !== 'normal') work.setAlpha(target, cell.base, mask, opacity, alphaMode);
}
