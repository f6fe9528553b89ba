import { moveLayer } from '@/engine/document/layer-edits';
import { type Destination, groupLayers, placeLayers, ungroup } from '@/engine/document/layer-tree-edits';
import { type Layer, type LayerId, outermost, siblingsOf } from '@/engine/document/layers';
import type { Action } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import type { Workspace } from '../../painter/workspace';
import { activeLayer, whyNotGroup } from './active-layer';
import * as layer from './layer-commands';

const ARRANGE_MENU = `${layer.MAIN_LAYER_MENU}.Arrange`;

function settingsOf({ opacity, blend, mask }: Layer): string {
  const settings = [opacity < 1 && 'opacity', blend !== 'pass-through' && 'blend mode', mask && 'mask'];
  return new Intl.ListFormat('en-US').format(settings.filter((setting) => typeof setting === 'string'));
}

/** Groups, and the order of layers. */
export function arrangeFeature(workspace: Workspace): Feature {
  const { session, toolkit, layerView } = workspace;

  const place = (ids: readonly LayerId[], destination: Destination): void =>
    session.edit('Move layer', ({ document }) => ({ document: placeLayers(document, ids, destination) }));

  /** One row further: past a neighbor, into an open group, or out of the group. */
  function nextPlace(where: 'above' | 'below'): Destination | undefined {
    const { layers } = session.document;
    const leader = outermost(layers, layerView.selectedIds).at(where === 'above' ? -1 : 0)!;
    const neighbor = siblingsOf(layers, leader)[leader.index + (where === 'above' ? 1 : -1)];
    const passed = neighbor ?? leader.ancestors.at(-1);
    if (neighbor?.kind !== 'group' || layerView.store.getState().collapsed.has(neighbor.id))
      return passed && { target: passed.id, where };
    const bottom = where === 'above' ? neighbor.children[0] : undefined;
    return bottom ? { target: bottom.id, where: 'below' } : { target: neighbor.id, where: 'inside' };
  }

  const shift = (where: 'above' | 'below', end: string): Action<void> => ({
    run() {
      session.settle();
      const destination = nextPlace(where);
      if (destination) place(layerView.selectedIds, destination);
    },
    whyDisabled: () => (nextPlace(where) ? undefined : `The layer is at the ${end} already.`),
  });

  function ungroupActive(): void {
    const group = activeLayer(workspace);
    session.edit('Ungroup', ({ document }) => ungroup(document, group.id));
    layerView.select(
      session.getState().layerId,
      group.kind === 'group' ? group.children.map(({ id }) => id) : [],
    );
    const lost = settingsOf(group);
    if (lost)
      toolkit.notices.show(`The ${lost} of "${group.name}" went with it. Undo brings the group back.`);
  }

  return {
    bindShortcuts(scope) {
      scope.bind(layer.GROUP_LAYERS, (args) =>
        session.edit('Group layers', ({ document }) =>
          groupLayers(document, layerView.selectedIds, args?.name),
        ),
      );
      scope.bind(layer.UNGROUP, { run: ungroupActive, whyDisabled: () => whyNotGroup(workspace) });
      scope.bind(layer.RAISE_LAYER, shift('above', 'top'));
      scope.bind(layer.LOWER_LAYER, shift('below', 'bottom'));
      scope.bind(layer.PLACE_LAYERS, ({ ids, ...destination }) => place(ids, destination));
      scope.bind(layer.MOVE_LAYER, ({ id, position }) =>
        session.edit('Move layer', ({ document }) => ({ document: moveLayer(document, id, position) })),
      );
    },

    extendMenu(menus) {
      menus.addCommands(layer.MAIN_LAYER_MENU, 'layers', [layer.GROUP_LAYERS, layer.UNGROUP]);
      menus.get(layer.MAIN_LAYER_MENU).addSubMenu(ARRANGE_MENU, { label: 'Arrange', section: 'order' });
      menus.addCommands(ARRANGE_MENU, 'order', [layer.RAISE_LAYER, layer.LOWER_LAYER, layer.COLLAPSE_GROUP]);
    },
  };
}
