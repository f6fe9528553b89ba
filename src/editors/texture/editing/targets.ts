import { findPaintLayer } from '@/engine/document/document';
import { type Layer, listLayers, outermost, paintLayers } from '@/engine/document/layers';
import { checkUnlocked } from '@/engine/document/locks';
import { distinctPlaces, type Place, placeOn } from '@/engine/document/places';
import type { SessionState } from '@/engine/document/session';
import { checkVisible } from '../../painter/paint-target';
import type { Workspace } from '../../painter/workspace';

function checked(places: Place[], state: SessionState): Place[] {
  for (const layerId of new Set(places.map((place) => place.layerId)))
    checkUnlocked(state.document.layers, layerId);
  if (places.length === 0) throw new Error('There is no drawing on this frame.');
  return distinctPlaces(places);
}

/** The drawings that are selected in the timeline, if they are several and no mask is being painted. */
export function selectedDrawings(workspace: Workspace, state: SessionState): Place[] | undefined {
  const places = state.onMask ? [] : workspace.selectedDrawings();
  return places.length > 1 ? checked(places, state) : undefined;
}

/** The active layer's drawing, or its mask. Throws if that cannot be changed. */
export function currentPlace(state: SessionState): Place[] {
  const { document, layerId, frame, onMask } = state;
  checkVisible(state);
  const place: Place | undefined = onMask
    ? { layerId, part: 'mask', frame }
    : placeOn(findPaintLayer(document, layerId), frame);
  return checked(place ? [place] : [], state);
}

const isStill = (layer: Layer): boolean => paintLayers([layer]).every(({ track }) => track.kind === 'still');

/** What a move takes along: the selected drawings, or what the selected layers and groups show on this frame. */
export function placesToMove(workspace: Workspace, state: SessionState): Place[] {
  const { document, frame, onMask } = state;
  checkVisible(state);
  if (onMask) return currentPlace(state);
  const layers = listLayers(
    outermost(document.layers, workspace.layerView.selectedIds).map(({ layer }) => layer),
  );
  const placesOf = (layer: Layer): Place[] => [
    ...(layer.kind === 'paint' ? [placeOn(layer, frame) ?? []].flat() : []),
    // A mask serves all frames, so it moves only with what is on all frames.
    ...(layer.mask && isStill(layer) ? [{ layerId: layer.id, part: 'mask' as const, frame }] : []),
  ];
  return (
    selectedDrawings(workspace, state) ??
    checked(
      layers.flatMap(({ layer }) => placesOf(layer)),
      state,
    )
  );
}
