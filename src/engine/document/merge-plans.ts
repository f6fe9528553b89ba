import { clippingGroupOf, clippingGroups, isClipped, passesThrough, withClipping } from './clipping';
import { type Document, paintLayer } from './document';
import { showingLayers } from './flatten-layers';
import type { LayerEdit } from './layer-edits';
import {
  editSiblings,
  findLayer,
  type Layer,
  type LayerBlend,
  type LayerId,
  type LayerPlace,
  type LayerTree,
  outermost,
  type PaintLayer,
  siblingsOf,
} from './layers';
import { checkRemovable, checkUnlocked } from './locks';
import type { Track } from './track';

/** Why a merge may lose something or change the picture. */
export interface MergeRisk {
  readonly cause: 'hidden' | 'blend' | 'between' | 'unclipped' | 'reclipped';
  readonly layers: LayerTree;
}

/** A merge, worked out without touching a pixel. With no risks, it changes no frame. */
export interface MergePlan {
  /** What has to be flattened into one track. */
  readonly sources: LayerTree;
  readonly risks: readonly MergeRisk[];
  finish(track: Track): LayerEdit;
}

type Look = Partial<Pick<PaintLayer, 'opacity' | 'blend' | 'clipped' | 'alphaLocked'>>;

/** Layers that all have one of these modes can be blended with each other first, and then with what is below. */
const ASSOCIATIVE: readonly LayerBlend[] = ['normal', 'multiply', 'screen'];

const risksOf = (found: Partial<Record<MergeRisk['cause'], LayerTree>>): MergeRisk[] =>
  Object.entries(found).flatMap(([cause, layers]) =>
    layers.length > 0 ? [{ cause, layers } as MergeRisk] : [],
  );

const hiddenIn = (tree: LayerTree): LayerTree =>
  clippingGroups(tree).flatMap(({ base, clipped }) =>
    [base, ...clipped].flatMap((layer) => {
      if (!layer.visible || !base.visible) return [layer];
      return layer.kind === 'group' ? hiddenIn(layer.children) : [];
    }),
  );

/** The layers whose blend modes meet whatever lies under the list. */
const exposedIn = (tree: LayerTree): LayerTree =>
  clippingGroups(tree).flatMap((group) => {
    const { base } = group;
    if (!base.visible) return [];
    return base.kind === 'group' && passesThrough(group) ? exposedIn(base.children) : [base];
  });

const flatBlend = ({ blend }: Layer) => (blend === 'pass-through' ? 'normal' : blend);

/** Whether anything shows under a layer that its blend mode would meet. */
function hasBackdrop(tree: LayerTree, place: LayerPlace): boolean {
  if (isClipped(place) || showingLayers(siblingsOf(tree, place).slice(0, place.index)).length > 0)
    return true;
  const parent = place.ancestors.at(-1);
  return parent?.blend === 'pass-through' && hasBackdrop(tree, findLayer(tree, parent.id));
}

function planOf(
  document: Document,
  name: string,
  { sources, risks, ...look }: Omit<MergePlan, 'finish'> & Look,
  place: (merged: PaintLayer) => LayerTree,
): MergePlan {
  if (showingLayers(sources).length === 0)
    throw new Error('There is nothing to merge: the layers are hidden, or the group is empty.');
  const layersMade = document.layersMade + 1;
  return {
    sources,
    risks,
    finish(track) {
      const merged = { ...paintLayer(layersMade, name, track), ...look };
      return { document: { ...document, layersMade, layers: place(merged) }, layerId: merged.id };
    },
  };
}

/** Merges layers of one list into the place and name of the lowest. A group alone becomes a layer. */
export function planMerge(document: Document, ids: readonly LayerId[]): MergePlan {
  const tree = document.layers;
  const places = outermost(tree, ids);
  const [lowest, highest] = [places[0]!, places.at(-1)!];
  const siblings = siblingsOf(tree, lowest);
  if (places.some((place) => siblingsOf(tree, place) !== siblings))
    throw new Error('Layers of different groups cannot be merged. Move them into one group first.');
  for (const { layer } of places) checkRemovable(tree, layer.id);

  const members = places.map(({ layer }) => layer);
  const firstBase = places.findIndex((place) => !isClipped(place));
  const staysClipped = firstBase < 0;
  const baseless = staysClipped ? members : members.slice(0, firstBase);
  const freed = members.map((layer) => (baseless.includes(layer) ? withClipping(layer, false) : layer));
  const followers = staysClipped
    ? []
    : clippingGroupOf(siblings, highest.layer).clipped.filter(
        (layer) => layer.visible && siblings.indexOf(layer) > highest.index,
      );

  // A single clipping group keeps its base's opacity and blend mode, which also govern what stays clipped to it.
  const [first, ...others] = clippingGroups(freed);
  const isOneBase = others.length === 0;
  const keepsLook = isOneBase && !passesThrough({ ...first!, clipped: [...first!.clipped, ...followers] });
  const exposed = keepsLook ? [] : exposedIn(freed);
  const modes = new Set(exposed.map(flatBlend));
  const commonMode = modes.size === 1 ? [...modes][0]! : 'normal';
  const blendsAlike = modes.size <= 1 && ASSOCIATIVE.includes(commonMode);
  const losesBlending = !blendsAlike && hasBackdrop(tree, lowest);
  const mergedMode = blendsAlike || losesBlending ? commonMode : 'normal';

  const { layer } = lowest;
  const plan = {
    sources: keepsLook ? freed.with(0, { ...first!.base, opacity: 1, blend: 'normal' }) : freed,
    opacity: keepsLook ? layer.opacity : 1,
    blend: keepsLook ? flatBlend(layer) : mergedMode,
    clipped: staysClipped,
    alphaLocked: layer.kind === 'paint' && layer.alphaLocked,
    risks: risksOf({
      hidden: hiddenIn(freed),
      blend: losesBlending ? exposed.filter((each) => flatBlend(each) !== 'normal') : [],
      between: siblings.slice(lowest.index, highest.index).filter((each) => !members.includes(each)),
      unclipped: staysClipped ? [] : baseless,
      reclipped: isOneBase ? [] : followers,
    }),
  };
  return planOf(document, layer.name, plan, (merged) =>
    editSiblings(tree, layer.id, (list, index) =>
      list.with(index, merged).filter((each) => !members.includes(each)),
    ),
  );
}

/** What is left of a list when all that shows is taken out. */
const remainderOf = (tree: LayerTree): LayerTree =>
  clippingGroups(tree).flatMap(({ base, clipped }) => {
    if (!base.visible) return [base, ...clipped];
    return [base, ...clipped].flatMap((layer): LayerTree => {
      if (!layer.visible) return [withClipping(layer, false)];
      if (layer.kind === 'paint') return [];
      const children = remainderOf(layer.children);
      return children.length > 0 ? [{ ...layer, clipped: false, children }] : [];
    });
  });

/** All that shows becomes one layer on top, and hidden layers stay. */
export function planMergeVisible(document: Document): MergePlan {
  const { layers } = document;
  for (const { id } of showingLayers(layers)) checkUnlocked(layers, id);
  return planOf(document, 'Merged', { sources: layers, risks: [] }, (merged) => [
    ...remainderOf(layers),
    merged,
  ]);
}

export function planFlatten(document: Document): MergePlan {
  const { layers } = document;
  for (const { id } of layers) checkRemovable(layers, id);
  const risks = risksOf({ hidden: hiddenIn(layers) });
  return planOf(document, 'Flattened', { sources: layers, risks }, (merged) => [merged]);
}
