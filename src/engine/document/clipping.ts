import type { Layer, LayerPlace, LayerTree } from './layers';

/** A layer, and those right above it that show only where it has paint. */
export interface ClippingGroup {
  readonly base: Layer;
  readonly clipped: LayerTree;
}

/** The bottom layer of a list has nothing to be clipped to, whatever it asks for. */
export const isClipped = ({ layer, index }: Pick<LayerPlace, 'layer' | 'index'>): boolean =>
  index > 0 && layer.clipped === true;

/** Each layer of a list is in exactly one of the groups. */
export function clippingGroups(siblings: LayerTree): ClippingGroup[] {
  const groups: { base: Layer; clipped: Layer[] }[] = [];
  siblings.forEach((layer, index) => {
    if (isClipped({ layer, index })) groups.at(-1)!.clipped.push(layer);
    else groups.push({ base: layer, clipped: [] });
  });
  return groups;
}

export const clippingGroupOf = (siblings: LayerTree, layer: Layer): ClippingGroup =>
  clippingGroups(siblings).find(({ base, clipped }) => base === layer || clipped.includes(layer))!;

/** A base has to be flattened on its own to give its shape, so then it cannot pass through. */
export const passesThrough = ({ base, clipped }: ClippingGroup): boolean =>
  base.blend === 'pass-through' && !clipped.some((layer) => layer.visible);

export const withClipping = (layer: Layer, clipped: boolean): Layer => ({ ...layer, clipped });
