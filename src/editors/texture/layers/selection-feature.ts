import { listLayers } from '@/engine/document/layers';
import { maskOf } from '@/engine/document/masks';
import type { Action } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import type { Workspace } from '../../painter/workspace';
import { activeLayer, activePlace, whyNotGroup } from './active-layer';
import * as layer from './layer-commands';

const SELECT_MENU = `${layer.MAIN_LAYER_MENU}.Select`;

/** Which layers are selected, and which of them are in sight. */
export function selectionFeature(workspace: Workspace): Feature {
  const { session, toolkit, layerView } = workspace;
  const view = layerView.store;

  const step = (rowsDown: number, keepsOthers: boolean) => (): void => {
    const { rows, selectedIds } = layerView;
    const next = rows[rows.indexOf(activePlace(workspace)) + rowsDown]?.layer.id;
    if (next === undefined) return;
    // Going back over a selected row shrinks the selection again.
    const left = selectedIds.includes(next) ? activeLayer(workspace).id : undefined;
    layerView.select(next, keepsOthers ? selectedIds.filter((id) => id !== left) : []);
  };

  const toggle = (mode: 'isSolo' | 'isSelectingSeveral'): Action<void> => ({
    run: () => view.setState((state) => ({ [mode]: !state[mode] })),
    checked: () => view.getState()[mode],
  });

  const isCollapsed = (): boolean => view.getState().collapsed.has(activeLayer(workspace).id);

  return {
    bindShortcuts(scope) {
      scope.bind(layer.SELECT_ABOVE, step(-1, false));
      scope.bind(layer.SELECT_BELOW, step(1, false));
      scope.bind(layer.EXTEND_ABOVE, step(-1, true));
      scope.bind(layer.EXTEND_BELOW, step(1, true));
      scope.bind(layer.SELECT_SEVERAL, toggle('isSelectingSeveral'));
      scope.bind(layer.SOLO, toggle('isSolo'));
      scope.bind(layer.SET_COLLAPSED, ({ id, collapsed }) => layerView.setCollapsed(id, collapsed));
      scope.bind(layer.COLLAPSE_GROUP, {
        run: () => layerView.setCollapsed(activeLayer(workspace).id, !isCollapsed()),
        checked: isCollapsed,
        whyDisabled: () => whyNotGroup(workspace),
      });
      scope.bind(layer.SELECT_LAYER, {
        run({ id, mask, extend }) {
          if (mask) maskOf(session.document, id);
          if (extend === 'toggle') layerView.toggle(id);
          else if (extend === 'range') layerView.selectUpTo(id);
          else layerView.select(id, [], mask);
        },
        ask() {
          const choices = listLayers(session.document.layers)
            .map((place) => ({ value: place.layer.id, label: place.layer.name }))
            .reverse();
          const id = { label: 'Layer', value: activeLayer(workspace).id, choices };
          askFor(toolkit, layer.SELECT_LAYER, { id }, (answers) => answers);
        },
      });
    },

    extendMenu(menus) {
      menus.addCommands(layer.MAIN_LAYER_MENU, 'properties', [layer.SOLO]);
      menus.get(layer.MAIN_LAYER_MENU).addSubMenu(SELECT_MENU, { label: 'Select', section: 'order' });
      menus.addCommands(SELECT_MENU, 'one', [layer.SELECT_ABOVE, layer.SELECT_BELOW]);
      menus.addCommands(SELECT_MENU, 'several', [
        layer.EXTEND_ABOVE,
        layer.EXTEND_BELOW,
        layer.SELECT_SEVERAL,
      ]);
    },
  };
}
