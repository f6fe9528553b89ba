import { type Document, isAnimated } from '@/engine/document/document';
import { DrawingMap } from '@/engine/document/drawing-map';
import { type Cel, celsOf, endOf } from '@/engine/document/exposures';
import { type LayerEdit, withLayers } from '@/engine/document/layer-edits';
import { editSiblings, type Layer, paintLayers } from '@/engine/document/layers';
import {
  type AnimatedTrack,
  animatedTrack,
  type Track,
  trackLength,
  withCels,
} from '@/engine/document/track';

/** Plays the tracks one after another. A still one takes one frame. */
export function joinTracks(tracks: readonly Track[]): AnimatedTrack {
  const cels: Cel[] = [];
  let drawings = DrawingMap.EMPTY;
  let start = 0;
  for (const given of tracks) {
    const track = given.kind === 'still' ? animatedTrack(given.image) : given;
    const firstId = drawings.nextId;
    for (const cel of celsOf(track.exposures)) {
      drawings = drawings.with(firstId + cel.drawing, track.drawings.get(cel.drawing));
      cels.push({ ...cel, drawing: firstId + cel.drawing, start: start + cel.start });
    }
    start += trackLength(track);
  }
  return withCels({ kind: 'animated', drawings, exposures: [] }, cels);
}

/** Stretches time by `factor` and starts on frame `first`. Every drawing keeps at least one frame. */
function retimed(track: AnimatedTrack, factor: number, first: number): AnimatedTrack {
  let end = 0;
  const cels = celsOf(track.exposures).map((cel) => {
    const start = Math.max(end, Math.round(cel.start * factor));
    end = Math.max(start + 1, Math.round(endOf(cel) * factor));
    return { drawing: cel.drawing, start: first + start, length: end - start };
  });
  return withCels(track, cels);
}

/** What does not come along when a document is added to a film of `fps`, in whole sentences. */
export function lossesOnInsert(guest: Document, fps: number): string[] {
  const factor = fps / guest.fps;
  const isSlowed = paintLayers(guest.layers).some(
    ({ track }) =>
      track.kind === 'animated' &&
      trackLength(retimed(track, factor, 0)) > Math.ceil(trackLength(track) * factor),
  );
  return [
    ...(isSlowed
      ? [`“${guest.name}” has more drawings than fit at ${fps} fps, so it plays more slowly.`]
      : []),
    ...(guest.model ? [`The 3D model of “${guest.name}” was left out.`] : []),
    ...(guest.sound ? [`The sound of “${guest.name}” was left out.`] : []),
  ];
}

/**
 * Puts another document's layers above the active one, in a group if there are several. Its animation starts on
 * `frame` and keeps its speed; a document that has no animation yet takes over the frame rate.
 */
export function insertDocument({ document, layerId }: LayerEdit, guest: Document, frame: number): LayerEdit {
  const fps = isAnimated(guest) && !isAnimated(document) ? guest.fps : document.fps;
  let { layersMade } = document;
  const adopt = (layer: Layer): Layer => {
    const id = `layer-${++layersMade}`;
    if (layer.kind === 'group') return { ...layer, id, children: layer.children.map(adopt) };
    const { track } = layer;
    return { ...layer, id, track: track.kind === 'still' ? track : retimed(track, fps / guest.fps, frame) };
  };
  const { name, layers: children } = guest;
  const added = adopt(
    children.length === 1
      ? children[0]!
      : { kind: 'group', id: '', name, visible: true, opacity: 1, blend: 'normal', children },
  );
  // Within a clipping group the layer is clipped too, or it would become the base of those above it.
  const layers = editSiblings(document.layers, layerId, (siblings, index) =>
    siblings.toSpliced(index + 1, 0, { ...added, clipped: siblings[index + 1]?.clipped }),
  );
  return { document: withLayers({ ...document, fps, layersMade }, layers), layerId: added.id };
}
