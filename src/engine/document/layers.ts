import type { BlendMode } from '../pixels/blend-modes';
import type { TiledImage } from '../pixels/tiled-image';
import type { LayerText } from './layer-text';
import type { Track } from './track';

export type LayerId = string;

/** With 'pass-through', a group's layers blend with what lies under it as if they were not in a group. */
export type LayerBlend = BlendMode | 'pass-through';

/** One picture for all frames. Its luminance over white is how much of the layer shows, so an empty one shows all. */
export interface LayerMask {
  readonly image: TiledImage;
  readonly enabled: boolean;
}

/** A flag that is missing is off. */
export interface LayerProperties {
  readonly name: string;
  readonly visible: boolean;
  readonly opacity: number;
  readonly blend: LayerBlend;
  /** Shows only where its base has paint: the nearest sibling below that is not clipped. */
  readonly clipped?: boolean;
  /** Its drawings, timing and mask cannot be changed, nor those of the layers inside it. */
  readonly locked?: boolean;
  /** Fills and the wand can look at such layers alone, as at line art. */
  readonly reference?: boolean;
}

export interface PaintLayer extends LayerProperties {
  readonly kind: 'paint';
  readonly id: LayerId;
  readonly blend: BlendMode;
  readonly track: Track;
  readonly mask?: LayerMask;
  /** Paint changes its colors and never their alpha. */
  readonly alphaLocked?: boolean;
  /** Makes it a text layer, whose still track shows this text. */
  readonly text?: LayerText;
}

export interface GroupLayer extends LayerProperties {
  readonly kind: 'group';
  readonly id: LayerId;
  readonly children: LayerTree;
  readonly mask?: LayerMask;
}

export type Layer = PaintLayer | GroupLayer;

/** Bottom to top. */
export type LayerTree = readonly Layer[];

export interface LayerPlace {
  readonly layer: Layer;
  /** The groups around the layer, outermost first. */
  readonly ancestors: readonly GroupLayer[];
  /** Its position among its siblings. */
  readonly index: number;
}

const placeCache = new WeakMap<LayerTree, readonly LayerPlace[]>();

function placesIn(tree: LayerTree, ancestors: readonly GroupLayer[]): LayerPlace[] {
  return tree.flatMap((layer, index) => {
    const inner = layer.kind === 'group' ? placesIn(layer.children, [...ancestors, layer]) : [];
    return [...inner, { layer, ancestors, index }];
  });
}

/** Every layer, bottom to top. A group comes after its contents. */
export function listLayers(tree: LayerTree): readonly LayerPlace[] {
  const places = placeCache.get(tree) ?? placesIn(tree, []);
  placeCache.set(tree, places);
  return places;
}

export const paintLayers = (tree: LayerTree): PaintLayer[] =>
  listLayers(tree).flatMap(({ layer }) => (layer.kind === 'paint' ? [layer] : []));

export const hasLayer = (tree: LayerTree, id: LayerId): boolean =>
  listLayers(tree).some(({ layer }) => layer.id === id);

export function findLayer(tree: LayerTree, id: LayerId): LayerPlace {
  const place = listLayers(tree).find(({ layer }) => layer.id === id);
  if (!place) throw new Error(`There is no layer with the id "${id}".`);
  return place;
}

export const siblingsOf = (tree: LayerTree, place: LayerPlace): LayerTree =>
  place.ancestors.at(-1)?.children ?? tree;

/** Replaces the list that holds a layer. Only the groups on the way to it are copied. */
export function editSiblings(
  tree: LayerTree,
  id: LayerId,
  edit: (siblings: LayerTree, index: number) => LayerTree,
): LayerTree {
  const { ancestors, index } = findLayer(tree, id);
  const descend = (layers: LayerTree, depth: number): LayerTree => {
    const group = ancestors[depth];
    if (!group) return edit(layers, index);
    return layers.with(layers.indexOf(group), { ...group, children: descend(group.children, depth + 1) });
  };
  return descend(tree, 0);
}

export const replaceLayer = (tree: LayerTree, layer: Layer): LayerTree =>
  editSiblings(tree, layer.id, (siblings, index) => siblings.with(index, layer));

/** The places of some layers, bottom to top, without those that lie inside another of them. */
export function outermost(tree: LayerTree, ids: readonly LayerId[]): LayerPlace[] {
  for (const id of ids) findLayer(tree, id);
  const wanted = new Set(ids);
  return listLayers(tree).filter(
    ({ layer, ancestors }) => wanted.has(layer.id) && !ancestors.some(({ id }) => wanted.has(id)),
  );
}

export const withoutLayers = (tree: LayerTree, ids: readonly LayerId[]): LayerTree =>
  tree
    .filter(({ id }) => !ids.includes(id))
    .map((layer) =>
      layer.kind === 'group' ? { ...layer, children: withoutLayers(layer.children, ids) } : layer,
    );
