import { clamp } from '../pixels/geometry';
import { type Document, paintLayer } from './document';
import {
  editSiblings,
  findLayer,
  type Layer,
  type LayerId,
  type LayerProperties,
  listLayers,
  replaceLayer,
  siblingsOf,
} from './layers';
import { checkRange, LIMITS } from './limits';
import type { Track } from './track';

/** A changed document, and the layer that should be active in it. */
export interface LayerEdit {
  readonly document: Document;
  readonly layerId: LayerId;
}

function insertAbove(document: Document, id: LayerId, layer: Layer, layersMade: number): LayerEdit {
  const layers = editSiblings(document.layers, id, (siblings, index) =>
    siblings.toSpliced(index + 1, 0, layer),
  );
  checkRange('The number of layers', listLayers(layers).length, 1, LIMITS.layers);
  return { document: { ...document, layers, layersMade }, layerId: layer.id };
}

/** "Layer 3" if 2 is the highest such number in use. */
function nextLayerName(document: Document): string {
  const numbers = listLayers(document.layers).map(({ layer }) =>
    Number(/^Layer (\d{1,6})$/.exec(layer.name)?.[1] ?? 0),
  );
  return `Layer ${Math.max(...numbers) + 1}`;
}

export function addLayer(
  document: Document,
  above: LayerId,
  track: Track,
  name = nextLayerName(document),
): LayerEdit {
  const number = document.layersMade + 1;
  return insertAbove(document, above, paintLayer(number, name, track), number);
}

export function duplicateLayer(document: Document, id: LayerId): LayerEdit {
  let { layersMade } = document;
  const copyOf = (layer: Layer): Layer => {
    const copy = { ...layer, id: `layer-${++layersMade}` };
    return copy.kind === 'group' ? { ...copy, children: copy.children.map(copyOf) } : copy;
  };
  const { layer } = findLayer(document.layers, id);
  const copy = { ...copyOf(layer), name: `${layer.name} copy` };
  return insertAbove(document, id, copy, layersMade);
}

export const isOnlyLayer = (document: Document, id: LayerId): boolean =>
  document.layers.length === 1 && document.layers[0]?.id === id;

export function removeLayer(document: Document, id: LayerId): LayerEdit {
  if (isOnlyLayer(document, id)) throw new Error('A document needs at least one layer.');
  const place = findLayer(document.layers, id);
  const siblings = siblingsOf(document.layers, place);
  const neighbor = siblings[place.index - 1] ?? siblings[place.index + 1] ?? place.ancestors.at(-1)!;
  const layers = editSiblings(document.layers, id, (list, index) => list.toSpliced(index, 1));
  return { document: { ...document, layers }, layerId: neighbor.id };
}

/** Moves a layer to another position among its siblings, counted from the bottom. */
export function moveLayer(document: Document, id: LayerId, position: number): Document {
  const place = findLayer(document.layers, id);
  const target = clamp(position, 0, siblingsOf(document.layers, place).length - 1);
  if (target === place.index) return document;
  const move = (siblings: readonly Layer[]): Layer[] =>
    siblings.toSpliced(place.index, 1).toSpliced(target, 0, place.layer);
  return { ...document, layers: editSiblings(document.layers, id, move) };
}

export function setLayerProperties(
  document: Document,
  id: LayerId,
  changes: Partial<LayerProperties>,
): Document {
  const { layer } = findLayer(document.layers, id);
  const {
    name = layer.name,
    visible = layer.visible,
    opacity = layer.opacity,
    blend = layer.blend,
  } = changes;
  if (name === layer.name && visible === layer.visible && opacity === layer.opacity && blend === layer.blend)
    return document;
  return { ...document, layers: replaceLayer(document.layers, { ...layer, name, visible, opacity, blend }) };
}
