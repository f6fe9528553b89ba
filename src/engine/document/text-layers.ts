import { contains, type Point } from '../pixels/geometry';
import type { TiledImage } from '../pixels/tiled-image';
import { type Document, findPaintLayer } from './document';
import { addLayer, areOnlyLayers, type LayerEdit, removeLayers } from './layer-edits';
import type { LayerText } from './layer-text';
import { type Layer, type LayerId, listLayers, type PaintLayer, paintLayers, replaceLayer } from './layers';
import { stillTrack } from './track';

export type TextLayer = PaintLayer & { readonly text: LayerText };

/** Text together with its pixels. */
export interface DrawnText {
  readonly text: LayerText;
  readonly image: TiledImage;
}

const LONGEST_NAME = 40;

export const isTextLayer = (layer: Layer): layer is TextLayer =>
  layer.kind === 'paint' && layer.text !== undefined;

export const isBlank = (content: string): boolean => content.trim() === '';

function nameFor({ block }: LayerText): string {
  const words = block.content.trim().replace(/\s+/g, ' ');
  const characters = Array.from(new Intl.Segmenter().segment(words), ({ segment }) => segment);
  if (characters.length > LONGEST_NAME) return `${characters.slice(0, LONGEST_NAME).join('').trimEnd()}…`;
  return words || 'Text';
}

function withText(document: Document, layer: PaintLayer, { text, image }: DrawnText): LayerEdit {
  const layers = replaceLayer(document.layers, { ...layer, text, track: stillTrack(image) });
  return { document: { ...document, layers }, layerId: layer.id };
}

export function addTextLayer(document: Document, above: LayerId, drawn: DrawnText): LayerEdit {
  const added = addLayer(document, above, stillTrack(), nameFor(drawn.text));
  return withText(added.document, findPaintLayer(added.document, added.layerId), drawn);
}

/** The name follows the text unless the user has chosen one. A layer that is left blank goes, if it can. */
export function changeTextLayer(document: Document, layer: TextLayer, drawn: DrawnText): LayerEdit {
  if (isBlank(drawn.text.block.content) && !areOnlyLayers(document, [layer.id]))
    return removeLayers(document, [layer.id]);
  const name = layer.name === nameFor(layer.text) ? nameFor(drawn.text) : layer.name;
  return withText(document, { ...layer, name }, drawn);
}

export const findTextLayer = (document: Document, id: LayerId | undefined): TextLayer | undefined =>
  paintLayers(document.layers)
    .filter(isTextLayer)
    .find((layer) => layer.id === id);

/** The topmost text that shows at a point. */
export const textLayerAt = (document: Document, point: Point): TextLayer | undefined =>
  listLayers(document.layers)
    .flatMap(({ layer, ancestors }) => ([layer, ...ancestors].every(({ visible }) => visible) ? [layer] : []))
    .filter(isTextLayer)
    .findLast(({ text }) => contains(text.box, point));

/** The layers that an edit has turned from text into plain pixels. */
export function rasterizedLayers(before: Document, after: Document): PaintLayer[] {
  const ids = new Set(paintLayers(before.layers).flatMap(({ id, text }) => (text ? [id] : [])));
  return paintLayers(after.layers).filter(({ id, text }) => !text && ids.has(id));
}
