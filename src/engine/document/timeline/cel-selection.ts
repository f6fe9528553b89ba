import { type Document, findPaintLayer, type FrameRange, withTrack } from '../document';
import { type Cel, celAt, celsOf, indexFrom } from '../exposures';
import type { Focus } from '../history';
import { findLayer, type LayerId, paintLayers } from '../layers';
import { type AnimatedTrack, withCels } from '../track';
import { type CelEdit, type Clip, copyCels, insertClips, type Starts } from './cel-edits';

/** Cels of any number of layers. No layer is listed with none. */
export type CelSelection = ReadonlyMap<LayerId, Starts>;

export const NO_CELS: CelSelection = new Map();

export interface SelectionEdit {
  readonly document: Document;
  readonly selection: CelSelection;
}

export function trackOf(document: Document, id: LayerId): AnimatedTrack {
  const { name, track } = findPaintLayer(document, id);
  if (track.kind === 'still')
    throw new Error(`"${name}" is a still layer. Turn on Animation > Animated Layer first.`);
  return track;
}

export function celsOfLayer(document: Document, id: LayerId): readonly Cel[] {
  const { layer } = findLayer(document.layers, id);
  return layer.kind === 'paint' && layer.track.kind === 'animated' ? celsOf(layer.track.exposures) : [];
}

export const focusedCel = (document: Document, { layerId, frame }: Focus): Cel | undefined =>
  celAt(celsOfLayer(document, layerId), frame);

export const firstFrameOf = (selection: CelSelection): number =>
  [...selection.values()]
    .flatMap((starts) => [...starts])
    .reduce((least, start) => Math.min(least, start), Infinity);

/** The cels of these layers that show anywhere in the range. */
export function celsWithin(
  document: Document,
  layerIds: readonly LayerId[],
  { first, last }: FrameRange,
): CelSelection {
  const selection = new Map<LayerId, Starts>();
  for (const id of layerIds) {
    const cels = celsOfLayer(document, id);
    const within = cels.slice(indexFrom(cels, first)).filter((cel) => cel.start <= last);
    if (within.length > 0) selection.set(id, new Set(within.map((cel) => cel.start)));
  }
  return selection;
}

/** Applies one edit to each layer in turn. */
export function editLayers<T>(
  document: Document,
  layers: Iterable<[LayerId, T]>,
  edit: (track: AnimatedTrack, given: T) => CelEdit,
): SelectionEdit {
  const selection = new Map<LayerId, Starts>();
  for (const [id, given] of layers) {
    const { track, selected } = edit(trackOf(document, id), given);
    document = withTrack(document, id, track);
    if (selected.size > 0) selection.set(id, selected);
  }
  return { document, selection };
}

/** Copied cels by the layer that they came from, top to bottom, and in step with each other. */
export type CelClipboard = ReadonlyMap<LayerId, readonly Clip[]>;

const animatedLayerIds = (document: Document): LayerId[] =>
  paintLayers(document.layers)
    .flatMap(({ id, track }) => (track.kind === 'animated' ? [id] : []))
    .reverse();

export function copySelection(document: Document, selection: CelSelection): CelClipboard {
  const origin = firstFrameOf(selection);
  const ids = animatedLayerIds(document).filter((id) => selection.has(id));
  return new Map(ids.map((id) => [id, copyCels(trackOf(document, id), selection.get(id)!, origin)]));
}

/** Pastes into the layers that the cels came from if the active one is among them, and otherwise from it downward. */
export function pasteCels(
  document: Document,
  { layerId, frame }: Focus,
  clipboard: CelClipboard,
  linked: boolean,
): SelectionEdit {
  trackOf(document, layerId);
  const ids = animatedLayerIds(document);
  const goesHome = clipboard.has(layerId) && [...clipboard.keys()].every((id) => ids.includes(id));
  if (linked && !goesHome)
    throw new Error('A link stays within its layer. Choose the layer that the drawings were copied from.');
  const targets = goesHome ? [...clipboard.keys()] : ids.slice(ids.indexOf(layerId));
  if (targets.length < clipboard.size) {
    throw new Error(
      `The copied drawings need ${clipboard.size} animated layers from the active one down, and there are ${targets.length}.`,
    );
  }
  const rows = [...clipboard.values()].map((clips, row): [LayerId, readonly Clip[]] => [
    targets[row]!,
    clips,
  ]);
  return editLayers(document, rows, (track, clips) => insertClips(track, frame, clips, { linked }));
}

/** Moves cels of one layer into another, `by` frames later. They leave empty frames behind. */
export function moveToLayer(
  document: Document,
  [fromId, starts]: [LayerId, Starts],
  toId: LayerId,
  by: number,
): SelectionEdit {
  const source = trackOf(document, fromId);
  const origin = firstFrameOf(new Map([[fromId, starts]]));
  const emptied = withTrack(
    document,
    fromId,
    withCels(
      source,
      celsOf(source.exposures).filter((cel) => !starts.has(cel.start)),
    ),
  );
  const clips = copyCels(source, starts, origin);
  return editLayers(emptied, [[toId, clips]], (track) => insertClips(track, Math.max(0, origin + by), clips));
}
