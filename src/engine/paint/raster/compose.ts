import { BLACK, type Color } from '../../pixels/color';
import type { Rect } from '../../pixels/geometry';
import { type Node, sameNode } from '../../pixels/quadtree';
import { EMPTY_TILE, flatTile, isEmptyTile, isOpaqueTile } from '../../pixels/tile';
import type { TiledImage } from '../../pixels/tiled-image';
import { temporary } from '../../pixels/work-list';
import { nodeAt } from './survey';
import type { Making, Workbench } from './workbench';

// Ways of putting whole images together. A mask is an image of which only the alpha counts.

export const isClear = (node: Node): boolean => node.kind === 'flat' && isEmptyTile(node);
export const isSolid = (node: Node): boolean => node.kind !== 'branch' && isOpaqueTile(node);

export const rectangle = (bench: Workbench, rect: Rect, color = BLACK): Making =>
  bench.generate(
    rect,
    () => flatTile(color),
    () => undefined,
  );

export const cropped = (bench: Workbench, image: TiledImage, rect: Rect): Making =>
  bench.generate(
    rect,
    (square) => nodeAt(image, square),
    () => undefined,
  );

export const over = (bench: Workbench, upper: TiledImage, lower: TiledImage): Making =>
  bench.combine(
    [upper, lower],
    (target, work, [above, below]) => {
      work.copy(target, below);
      work.composite(target, above, 1, 'normal');
    },
    ([above, below]) => (isClear(above) ? below : isClear(below) || isSolid(above) ? above : undefined),
  );

/** `changed` where the mask is, and `before` elsewhere. */
export const confined = (
  bench: Workbench,
  before: TiledImage,
  changed: TiledImage,
  mask: TiledImage,
): Making =>
  bench.combine(
    [before, changed, mask],
    (target, work, [old, fresh, through]) => {
      work.copy(target, old);
      work.composite(target, fresh, 1, 'copy', work.maskOf(through));
    },
    ([old, fresh, through]) =>
      isClear(through) || sameNode(old, fresh) ? old : isSolid(through) ? fresh : undefined,
  );

/** What `changed` would be if the alpha of `before` had been locked: paint lands atop, and erasing cancels out. */
export const withAlphaOf = (bench: Workbench, before: TiledImage, changed: TiledImage): Making =>
  bench.combine(
    [before, changed],
    (target, work, [old, fresh]) => {
      work.copy(target, old);
      work.copy(temporary(1), fresh);
      work.recolor(target, temporary(1));
    },
    ([old, fresh]) => (isClear(old) || isClear(fresh) || sameNode(old, fresh) ? old : undefined),
  );

/** One color in the shape of a mask. */
export const silhouette = (bench: Workbench, mask: TiledImage, color: Color = BLACK): Making =>
  bench.combine(
    [mask],
    (target, work, [shape]) => {
      work.copy(target, EMPTY_TILE);
      work.composite(target, flatTile(color), 1, 'normal', work.maskOf(shape));
    },
    ([shape]) => (isClear(shape) ? shape : isSolid(shape) ? flatTile(color) : undefined),
  );
