import type { Making, Workbench } from '../paint/raster/workbench';
import type { Point } from '../pixels/geometry';
import type { TiledImage } from '../pixels/tiled-image';
import { type Document, findPaintLayer } from './document';
import type { DrawingId } from './drawing-map';
import { celAt, celsOf } from './exposures';
import type { LayerText } from './layer-text';
import { findLayer, type Layer, type LayerId, listLayers, type PaintLayer, replaceLayer } from './layers';
import { maskOf } from './masks';

/** One of a document's images: a layer's mask, its still picture, or one of its drawings however often that is exposed. */
export interface Place {
  readonly layerId: LayerId;
  readonly part: 'mask' | 'still' | DrawingId;
  /** The first frame that it was chosen on. */
  readonly frame: number;
}

export function placeOn({ id, track }: PaintLayer, frame: number): Place | undefined {
  const part = track.kind === 'still' ? 'still' : celAt(celsOf(track.exposures), frame)?.drawing;
  return part === undefined ? undefined : { layerId: id, part, frame };
}

/** Each place once, as linked drawings come several times. */
export const distinctPlaces = (places: readonly Place[]): Place[] =>
  [
    ...new Map(places.toReversed().map((place) => [`${place.part} ${place.layerId}`, place])).values(),
  ].reverse();

export function everyPlace({ layers }: Document): Place[] {
  const placesOf = (layer: Layer): Place[] => {
    const masks: Place[] = layer.mask ? [{ layerId: layer.id, part: 'mask', frame: 0 }] : [];
    if (layer.kind === 'group') return masks;
    const frames =
      layer.track.kind === 'still' ? [0] : celsOf(layer.track.exposures).map(({ start }) => start);
    return [...masks, ...frames.map((frame) => placeOn(layer, frame)!)];
  };
  return distinctPlaces(listLayers(layers).flatMap(({ layer }) => placesOf(layer)));
}

export function imageIn(document: Document, { layerId, part }: Place): TiledImage {
  if (part === 'mask') return maskOf(document, layerId).image;
  const { track } = findPaintLayer(document, layerId);
  return track.kind === 'still' ? track.image : track.drawings.get(part as DrawingId);
}

const movedText = ({ block, box, ...rest }: LayerText, by: Point): LayerText => ({
  ...rest,
  block: { ...block, anchor: { x: block.anchor.x + by.x, y: block.anchor.y + by.y } },
  box: { ...box, x: box.x + by.x, y: box.y + by.y },
});

function withImage(layer: Layer, part: Place['part'], image: TiledImage, movedBy: Point | undefined): Layer {
  if (part === 'mask') return { ...layer, mask: { ...layer.mask!, image } };
  const { track, text } = layer as PaintLayer;
  const changed =
    track.kind === 'still'
      ? { ...track, image }
      : { ...track, drawings: track.drawings.with(part as DrawingId, image) };
  return { ...(layer as PaintLayer), track: changed, text: text && movedBy && movedText(text, movedBy) };
}

/**
 * The document with some of its images changed. Locks are the caller's to check. Text becomes plain pixels, unless
 * the change only moves it, by `movedBy`.
 */
export function* changePlaces(
  bench: Workbench,
  document: Document,
  places: readonly Place[],
  change: (image: TiledImage, place: Place) => Making,
  movedBy?: Point,
): Making<Document> {
  const layers = new Map<LayerId, Layer>();
  for (const [index, place] of places.entries()) {
    const before = imageIn(document, place);
    const making = bench.tidily(change(before, place));
    let step = making.next();
    try {
      for (; !step.done; step = making.next()) yield (index + step.value) / places.length;
    } finally {
      making.return(before);
    }
    if (step.value.root === before.root) continue;
    const layer = layers.get(place.layerId) ?? findLayer(document.layers, place.layerId).layer;
    layers.set(place.layerId, withImage(layer, place.part, step.value, movedBy));
  }
  // Groups go first, since each brings its old contents with it.
  const ordered = listLayers(document.layers)
    .toReversed()
    .flatMap(({ layer }) => layers.get(layer.id) ?? []);
  return layers.size === 0
    ? document
    : { ...document, layers: ordered.reduce(replaceLayer, document.layers) };
}
