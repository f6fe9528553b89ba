import { type Document, markDocument, withSelection } from '@/engine/document/document';
import { changePlaces, imageIn, type Place } from '@/engine/document/places';
import { cropped, over } from '@/engine/paint/raster/compose';
import { chained, type Homography, projectedCorners, shift, stretch } from '@/engine/paint/raster/homography';
import type { Resampling } from '@/engine/paint/raster/raster-work';
import { contentBounds, NOWHERE, union } from '@/engine/paint/raster/survey';
import { asLossless, transformed } from '@/engine/paint/raster/transform';
import { EVERYWHERE, type Making, type Workbench } from '@/engine/paint/raster/workbench';
import { within, without } from '@/engine/paint/selection';
import { boundsOf, isEmpty, type Rect, rectOf, scaled } from '@/engine/pixels/geometry';
import type { Marker } from '@/engine/pixels/marker';
import type { Root } from '@/engine/pixels/pixel-engine';
import { TiledImage } from '@/engine/pixels/tiled-image';
import type { Workspace } from '../../painter/workspace';
import { previewOf, type ScopedChange, wholeScope } from '../editing/preview';
import { placesToMove } from '../editing/targets';

/** Pixels that have been picked up, and where they are now. */
export interface Lift {
  /** The document that they were picked up from. Its selection says which they are. */
  readonly base: Document;
  readonly places: readonly Place[];
  /** What was pasted, in the place of pixels of the document. */
  readonly pasted?: TiledImage;
  readonly map: Homography;
  readonly filter: Resampling;
}

export const UNMOVED = shift(0, 0);

const keyOf = (places: readonly Place[]): string =>
  places.map(({ layerId, part }) => `${layerId} ${part}`).join();

/**
 * Picks pixels up and puts them down. Until another edit comes between, the next move goes on from the same lift. So what
 * a selection passed over comes back, and a run of transforms resamples only once.
 */
export class Lifter implements Root {
  private last: { lift: Lift; result: Document } | undefined;

  constructor(private readonly workspace: Workspace) {}

  markTiles(marker: Marker): void {
    if (this.last?.result !== this.workspace.session.document) this.last = undefined;
    if (!this.last) return;
    markDocument(this.last.lift.base, marker);
    if (this.last.lift.pasted) marker.keep(this.last.lift.pasted.root);
  }

  /** Throws if there is nothing that can be moved. */
  lift(): Lift {
    const state = this.workspace.session.settle();
    const places = placesToMove(this.workspace, state);
    const last = this.last?.result === state.document ? this.last.lift : undefined;
    if (
      last &&
      (last.pasted
        ? places.some((place) => keyOf([place]) === keyOf(last.places))
        : keyOf(places) === keyOf(last.places))
    )
      return last;
    const lift: Lift = { base: state.document, places, map: UNMOVED, filter: 'bicubic' };
    if (isEmpty(this.boundsOf(lift))) throw new Error('There is nothing on this layer to move.');
    return lift;
  }

  /** Around the lifted pixels, where they are now. */
  boundsOf({ base, places, pasted, map }: Lift): Rect {
    const images = base.selection
      ? [base.selection]
      : pasted
        ? [pasted]
        : places
            .filter(({ part }) => part !== 'mask' || places.length === 1)
            .map((place) => imageIn(base, place));
    const bounds = images
      .map((image) => contentBounds(this.workspace.engine.store, image))
      .reduce(union, NOWHERE);
    return isEmpty(bounds) ? bounds : boundsOf(projectedCorners(map, bounds));
  }

  preview(bench: Workbench, lift: Lift): Making<Document> {
    const unselected = withSelection(lift.base, undefined);
    const quick = lift.filter === 'nearest' ? lift : { ...lift, filter: 'bilinear' as const };
    return previewOf(this.workspace, bench, unselected, lift.places, this.changeFor(bench, quick));
  }

  *putDown(bench: Workbench, lift: Lift): Making<Document> {
    const { base, places, pasted, map, filter } = lift;
    const [a, , x = 0, , e, y = 0] = asLossless(map) ?? [];
    const isShift = a === 1 && e === 1;
    if (isShift && x === 0 && y === 0 && !pasted) return base;
    const change = this.changeFor(bench, lift);
    const movedBy = isShift && !base.selection ? { x, y } : undefined;
    const changed = yield* changePlaces(
      bench,
      base,
      places,
      (image, place) => change(image, place, wholeScope(bench)),
      movedBy,
    );
    const selection =
      base.selection &&
      (yield* transformed(bench, base.selection, map, filter === 'nearest' ? filter : 'bilinear'));
    const result = withSelection(changed, selection && (yield* cropped(bench, selection, rectOf(base))));
    this.last = { lift, result };
    return result;
  }

  private changeFor(bench: Workbench, { base, pasted, map, filter }: Lift): ScopedChange {
    const { store } = bench.engine;
    return function* (image, _, scope) {
      const { scale, area } = scope;
      const whole = (part: TiledImage): Making =>
        scope.reduce(part, scaled(contentBounds(store, part), scale));
      const mask = base.selection && !pasted ? yield* whole(base.selection) : undefined;
      const lifted = yield* whole(pasted ?? image);
      const rest = pasted
        ? yield* scope.reduce(image, area)
        : mask
          ? yield* without(bench, lifted, mask)
          : TiledImage.EMPTY;
      const moving = mask ? yield* within(bench, lifted, mask) : lifted;
      const scaledMap = area === EVERYWHERE ? map : chained(stretch(scale), map, stretch(1 / scale));
      return yield* over(bench, yield* transformed(bench, moving, scaledMap, filter, area), rest);
    };
  }
}
