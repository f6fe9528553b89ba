import { findLayer, type Layer, type LayerId, type LayerTree, listLayers } from './layers';

function refuse(locked: Layer | undefined): void {
  if (!locked) return;
  const subject = locked.kind === 'group' ? `The group "${locked.name}"` : `"${locked.name}"`;
  throw new Error(`${subject} is locked. Unlock it in the Layers tab to change it.`);
}

/** Throws if the layer or a group around it is locked. */
export function checkUnlocked(tree: LayerTree, id: LayerId): void {
  const { layer, ancestors } = findLayer(tree, id);
  refuse([layer, ...ancestors].find(({ locked }) => locked));
}

/** Throws also for a locked layer inside it, which would be lost with it. */
export function checkRemovable(tree: LayerTree, id: LayerId): void {
  checkUnlocked(tree, id);
  refuse(listLayers([findLayer(tree, id).layer]).find(({ layer }) => layer.locked)?.layer);
}
