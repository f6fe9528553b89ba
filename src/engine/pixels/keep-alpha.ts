import { cellsUnder, rectOf, type Size } from './geometry';
import type { DraftTile, TileStore } from './tile-store';
import { isEmptyTile } from './tile';
import type { PlacedTile, TiledImage } from './tiled-image';
import { temporary, WorkList } from './work-list';

/**
 * What `painted` would be if its paint had not been allowed to change the alpha of `before`. Laying the painted
 * picture atop the old one gives just that: paint lands as if it had been laid atop, and erasing cancels out.
 */
export function keepAlpha(
  store: TileStore,
  before: TiledImage,
  painted: TiledImage,
  canvas: Size,
): TiledImage {
  const work = new WorkList(store);
  const drafts: { x: number; y: number; draft: DraftTile }[] = [];
  painted.forEachDifference(before, 0, cellsUnder(rectOf(canvas)), (x, y) => {
    if (isEmptyTile(before.tile(x, y)) || isEmptyTile(painted.tile(x, y))) return;
    const draft = store.draft();
    work.copy(draft.address, before.tile(x, y));
    work.copy(temporary(0), painted.tile(x, y));
    work.recolor(draft.address, temporary(0));
    work.endGroup();
    drafts.push({ x, y, draft });
  });
  work.run();
  return before.with(drafts.map(({ x, y, draft }): PlacedTile => ({ x, y, tile: store.seal(draft) })));
}
