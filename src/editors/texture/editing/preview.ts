import { type Document, findPaintLayer } from '@/engine/document/document';
import { changePlaces, type Place, placeOn } from '@/engine/document/places';
import { reducedTo, standInFor } from '@/engine/paint/raster/levels';
import { EVERYWHERE, type Making, type Workbench } from '@/engine/paint/raster/workbench';
import { cellsUnder, grown, type Rect, scaled } from '@/engine/pixels/geometry';
import { TILE_SIZE } from '@/engine/pixels/tile';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { visibleTiles } from '../../painter/canvas/tile-window';
import type { Workspace } from '../../painter/workspace';

/** How much of an edit is worked out: all of it, or what the screen shows, as small as it shows it. */
export interface Scope {
  /** Pixels of the work for each of the document's. */
  readonly scale: number;
  /** In pixels of the work. */
  readonly area: Rect;
  /** A document's image at this scale, as far as it lies within a rectangle of the work. */
  reduce(image: TiledImage, within: Rect): Making;
}

export const wholeScope = (bench: Workbench): Scope => ({
  scale: 1,
  area: EVERYWHERE,
  reduce: (image) => reducedTo(bench, image, 0, EVERYWHERE),
});

/** `change` gets an image of the document, and makes its successor at the scope's scale. */
export type ScopedChange = (image: TiledImage, place: Place, scope: Scope) => Making;

/** A document that looks like the changed one in the present view, and nowhere else. */
export function previewOf(
  { session, viewport }: Workspace,
  bench: Workbench,
  document: Document,
  places: readonly Place[],
  change: ScopedChange,
): Making<Document> {
  const { level, ...tiles } = visibleTiles(viewport, document);
  const scope: Scope = {
    scale: 2 ** -level,
    area: scaled(tiles, TILE_SIZE),
    reduce: (image, within) => reducedTo(bench, image, level, cellsUnder(grown(within, 1), 1)),
  };
  const isShowing = ({ layerId, part }: Place): boolean =>
    part === 'mask' || placeOn(findPaintLayer(document, layerId), session.getState().frame)?.part === part;
  return changePlaces(bench, document, places.filter(isShowing), function* (image, place) {
    return standInFor(yield* change(image, place, scope), level);
  });
}
