import { clippingGroups } from './clipping';
import type { Layer, LayerId, LayerTree } from './layers';

/** The tree with only some layers, the groups around them, and the bases that they are clipped to. */
export function soloed(tree: LayerTree, ids: ReadonlySet<LayerId>): LayerTree {
  const kept = (layer: Layer): LayerTree => {
    if (ids.has(layer.id)) return [layer];
    if (layer.kind === 'paint') return [];
    const children = soloed(layer.children, ids);
    return children.length > 0 ? [{ ...layer, children }] : [];
  };
  return clippingGroups(tree).flatMap(({ base, clipped }) => {
    const above = clipped.flatMap(kept);
    return above.length > 0 ? [base, ...above] : kept(base);
  });
}
