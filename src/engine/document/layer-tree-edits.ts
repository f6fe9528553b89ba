import { clippingGroupOf, isClipped, withClipping } from './clipping';
import type { Document } from './document';
import { type LayerEdit, nextName, withLayers } from './layer-edits';
import {
  editSiblings,
  findLayer,
  type GroupLayer,
  type LayerId,
  type LayerTree,
  outermost,
  siblingsOf,
  withoutLayers,
} from './layers';
import { checkUnlocked } from './locks';

/** A place in the tree, told by a layer that is there. Inside a group means on top of its contents. */
export interface Destination {
  readonly target: LayerId;
  readonly where: 'above' | 'below' | 'inside';
}

const sameOrder = (a: LayerTree, b: LayerTree): boolean =>
  a.length === b.length &&
  a.every((layer, index) => {
    const other = b[index]!;
    if (layer.id !== other.id) return false;
    return layer.kind !== 'group' || other.kind !== 'group' || sameOrder(layer.children, other.children);
  });

/** Moves layers, from wherever they are, and keeps their order. */
export function placeLayers(
  document: Document,
  ids: readonly LayerId[],
  { target, where }: Destination,
): Document {
  const moved = outermost(document.layers, ids).map(({ layer }) => layer);
  const { layer, ancestors } = findLayer(document.layers, target);
  if ([layer, ...ancestors].some((each) => moved.includes(each)))
    throw new Error('Layers cannot be moved next to or into themselves.');
  const layers = editSiblings(withoutLayers(document.layers, ids), target, (siblings, index) => {
    if (where !== 'inside') return siblings.toSpliced(where === 'above' ? index + 1 : index, 0, ...moved);
    const group = siblings[index]!;
    if (group.kind !== 'group') throw new Error(`"${group.name}" is not a group.`);
    return siblings.with(index, { ...group, children: [...group.children, ...moved] });
  });
  return sameOrder(layers, document.layers) ? document : withLayers(document, layers);
}

/**
 * Puts layers into a new group where the highest of them is. So that the picture stays, the group passes through,
 * a base brings the layers that are clipped to it, and clipped layers alone hand their clipping to the group.
 */
export function groupLayers(
  document: Document,
  ids: readonly LayerId[],
  name = nextName(document, 'Group'),
): LayerEdit {
  const tree = document.layers;
  const followers = outermost(tree, ids).flatMap((place) =>
    isClipped(place) ? [] : clippingGroupOf(siblingsOf(tree, place), place.layer).clipped,
  );
  const places = outermost(tree, [...ids, ...followers.map(({ id }) => id)]);
  const clipped = places.every(isClipped);
  const layersMade = document.layersMade + 1;
  const group: GroupLayer = {
    kind: 'group',
    id: `layer-${layersMade}`,
    name,
    visible: true,
    opacity: 1,
    blend: 'pass-through',
    clipped,
    children: places.map((place) => withClipping(place.layer, !clipped && isClipped(place))),
  };
  const others = places.map(({ layer }) => layer.id);
  const highest = others.pop()!;
  const layers = editSiblings(withoutLayers(tree, others), highest, (list, index) => list.with(index, group));
  return { document: withLayers({ ...document, layersMade }, layers), layerId: group.id };
}

/** The contents take the group's place. They stay hidden or clipped if it was; its other settings go with it. */
export function ungroup(document: Document, id: LayerId): LayerEdit {
  const place = findLayer(document.layers, id);
  const group = place.layer;
  if (group.kind !== 'group') throw new Error(`"${group.name}" is not a group.`);
  if (group.children.length === 0) throw new Error(`"${group.name}" is empty. Delete it instead.`);
  checkUnlocked(document.layers, id);
  const freed = group.children.map((layer, index) => ({
    ...layer,
    visible: layer.visible && group.visible,
    clipped: isClipped(place) || isClipped({ layer, index }),
  }));
  const layers = editSiblings(document.layers, id, (list, index) => list.toSpliced(index, 1, ...freed));
  return { document: { ...document, layers }, layerId: freed.at(-1)!.id };
}
