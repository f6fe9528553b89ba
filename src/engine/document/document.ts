import type { Size } from '../pixels/geometry';
import type { Marker } from '../pixels/marker';
import type { TiledImage } from '../pixels/tiled-image';
import {
  findLayer,
  type LayerId,
  type LayerTree,
  type PaintLayer,
  paintLayers,
  replaceLayer,
} from './layers';
import { checkCanvasSize } from './limits';
import { checkUnlocked } from './locks';
import type { Model } from './model';
import type { Sound } from './sound';
import { type Track, trackLength, withImageAt } from './track';

/** Both ends are included. */
export interface FrameRange {
  readonly first: number;
  readonly last: number;
}

export interface FrameMarker {
  readonly frame: number;
  readonly name: string;
}

/** All of a picture or film, as an immutable value. A picture is a film of one frame. */
export interface Document extends Size {
  readonly name: string;
  readonly fps: number;
  readonly layers: LayerTree;
  /** Counts the layers ever made, to give each its own id. */
  readonly layersMade: number;
  /** In frame order, at most one on each frame. */
  readonly markers: readonly FrameMarker[];
  /** Without one, all frames play. */
  readonly playRange?: FrameRange;
  readonly sound?: Sound;
  readonly model?: Model;
  /** Its alpha says how much of each pixel is selected. Without one, edits reach everything. */
  readonly selection?: TiledImage;
}

export const paintLayer = (number: number, name: string, track: Track): PaintLayer => ({
  kind: 'paint',
  id: `layer-${number}`,
  name,
  visible: true,
  opacity: 1,
  blend: 'normal',
  track,
});

/** `layers` go from bottom to top. */
export function createDocument(
  name: string,
  size: Size,
  layers: readonly { name: string; track: Track }[],
): Document {
  checkCanvasSize(size);
  return {
    name,
    width: size.width,
    height: size.height,
    fps: 24,
    layers: layers.map((layer, index) => paintLayer(index + 1, layer.name, layer.track)),
    layersMade: layers.length,
    markers: [],
  };
}

export const isAnimated = (document: Document): boolean =>
  paintLayers(document.layers).some((layer) => layer.track.kind === 'animated');

/** Up to the end of the last drawing. */
export const frameCount = (document: Document): number =>
  paintLayers(document.layers).reduce((most, layer) => Math.max(most, trackLength(layer.track)), 1);

export const playRangeOf = (document: Document): FrameRange =>
  document.playRange ?? { first: 0, last: frameCount(document) - 1 };

export function findPaintLayer(document: Document, id: LayerId): PaintLayer {
  const { layer } = findLayer(document.layers, id);
  if (layer.kind !== 'paint') throw new Error(`"${layer.name}" is a group. Choose a layer inside it.`);
  return layer;
}

/** Refuses a locked layer. A text layer becomes plain pixels, since its text would no longer describe them. */
export function withTrack(document: Document, id: LayerId, track: Track): Document {
  const layer = findPaintLayer(document, id);
  if (track === layer.track) return document;
  checkUnlocked(document.layers, id);
  return { ...document, layers: replaceLayer(document.layers, { ...layer, track, text: undefined }) };
}

export const withDrawing = (document: Document, id: LayerId, frame: number, image: TiledImage): Document =>
  withTrack(document, id, withImageAt(findPaintLayer(document, id).track, frame, image));

/** An empty selection is none. */
export function withSelection(document: Document, image: TiledImage | undefined): Document {
  const selection = image?.isEmpty ? undefined : image;
  return selection?.root === document.selection?.root ? document : { ...document, selection };
}

export function markDocument({ layers, selection, model }: Document, marker: Marker): void {
  markLayers(layers, marker);
  for (const sheet of model?.shelved ?? []) markLayers(sheet.layers, marker);
  if (selection) marker.keep(selection.root);
}

export function markLayers(layers: LayerTree, marker: Marker): void {
  if (!marker.isFirstVisit(layers)) return;
  for (const layer of layers) {
    if (layer.mask) marker.keep(layer.mask.image.root);
    if (layer.kind === 'group') markLayers(layer.children, marker);
    else if (layer.track.kind === 'still') marker.keep(layer.track.image.root);
    else layer.track.drawings.markTiles(marker);
  }
}
