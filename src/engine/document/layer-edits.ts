import { clamp } from '../pixels/geometry';
import { clippingGroupOf, isClipped, withClipping } from './clipping';
import { type Document, paintLayer } from './document';
import {
  editSiblings,
  findLayer,
  type Layer,
  type LayerId,
  type LayerProperties,
  type LayerTree,
  listLayers,
  outermost,
  type PaintLayer,
  replaceLayer,
  siblingsOf,
  withoutLayers,
} from './layers';
import { checkRange, LIMITS } from './limits';
import { checkRemovable } from './locks';
import type { Track } from './track';

/** A changed document, and the layer that should be active in it. */
export interface LayerEdit {
  readonly document: Document;
  readonly layerId: LayerId;
}

export type LayerChanges = Partial<LayerProperties & Pick<PaintLayer, 'alphaLocked'>>;

/** Refuses a tree that is past the limits. */
export function withLayers(document: Document, layers: LayerTree): Document {
  const places = listLayers(layers);
  checkRange('The number of layers', places.length, 1, LIMITS.layers);
  const depths = places.map(({ layer, ancestors }) => ancestors.length + Number(layer.kind === 'group'));
  checkRange('The depth of groups', Math.max(...depths), 0, LIMITS.groupDepth);
  return { ...document, layers };
}

/** "Layer 3" if 2 is the highest such number in use. */
export function nextName(document: Document, stem: 'Layer' | 'Group'): string {
  const pattern = new RegExp(`^${stem} (\\d{1,6})$`);
  const numbers = listLayers(document.layers).map(({ layer }) => Number(pattern.exec(layer.name)?.[1] ?? 0));
  return `${stem} ${Math.max(...numbers) + 1}`;
}

export function addLayer(
  document: Document,
  above: LayerId,
  track: Track,
  name = nextName(document, 'Layer'),
): LayerEdit {
  const layersMade = document.layersMade + 1;
  const layer = paintLayer(layersMade, name, track);
  // Within a clipping group the layer is clipped too, or it would become the base of those above it.
  const layers = editSiblings(document.layers, above, (siblings, index) =>
    siblings.toSpliced(index + 1, 0, siblings[index + 1]?.clipped ? withClipping(layer, true) : layer),
  );
  return { document: withLayers({ ...document, layersMade }, layers), layerId: layer.id };
}

/** The copies go above the highest of the layers. A copied base goes above all that is clipped there. */
export function duplicateLayers(
  document: Document,
  ids: readonly LayerId[],
): LayerEdit & { copies: LayerId[] } {
  let { layersMade } = document;
  const copyOf = (layer: Layer): Layer => {
    const copy = { ...layer, id: `layer-${++layersMade}` };
    return copy.kind === 'group' ? { ...copy, children: copy.children.map(copyOf) } : copy;
  };
  const places = outermost(document.layers, ids);
  const copies = places.map(({ layer }) => ({ ...copyOf(layer), name: `${layer.name} copy` }));
  const highest = places.at(-1)!;
  const { clipped } = clippingGroupOf(siblingsOf(document.layers, highest), highest.layer);
  const anchor = places.every(isClipped) ? highest.layer : (clipped.at(-1) ?? highest.layer);
  const layers = editSiblings(document.layers, anchor.id, (siblings, index) =>
    siblings.toSpliced(index + 1, 0, ...copies),
  );
  return {
    document: withLayers({ ...document, layersMade }, layers),
    layerId: copies.at(-1)!.id,
    copies: copies.map(({ id }) => id),
  };
}

/** Whether no paint layer would be left without these. */
export const areOnlyLayers = (document: Document, ids: readonly LayerId[]): boolean =>
  listLayers(document.layers).every(
    ({ layer, ancestors }) =>
      layer.kind === 'group' || [layer, ...ancestors].some(({ id }) => ids.includes(id)),
  );

export function removeLayers(document: Document, ids: readonly LayerId[]): LayerEdit {
  if (areOnlyLayers(document, ids)) throw new Error('A document needs at least one layer.');
  const places = outermost(document.layers, ids);
  for (const { layer } of places) checkRemovable(document.layers, layer.id);
  const lowest = places[0]!;
  const layers = withoutLayers(document.layers, ids);
  const others = siblingsOf(document.layers, lowest).filter(({ id }) => !ids.includes(id));
  const neighbor = others[Math.max(0, lowest.index - 1)] ?? lowest.ancestors.at(-1)!;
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

export function setLayerProperties(document: Document, id: LayerId, changes: LayerChanges): Document {
  const { layer } = findLayer(document.layers, id);
  if (layer.kind === 'paint' && changes.blend === 'pass-through')
    throw new Error(`Only a group can pass through, and "${layer.name}" is a layer.`);
  if (layer.kind === 'group' && changes.alphaLocked)
    throw new Error(`"${layer.name}" is a group. Lock the alpha of a layer inside it.`);
  const current: LayerChanges = layer;
  const differing = Object.entries(changes).filter(
    ([key, value]) => value !== undefined && value !== (current[key as keyof LayerChanges] ?? false),
  );
  if (differing.length === 0) return document;
  return {
    ...document,
    layers: replaceLayer(document.layers, { ...layer, ...Object.fromEntries(differing) }),
  };
}
