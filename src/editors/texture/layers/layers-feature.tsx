import { isAnimated } from '@/engine/document/document';
import { addLayer, areOnlyLayers, duplicateLayers, removeLayers } from '@/engine/document/layer-edits';
import type { SessionState } from '@/engine/document/session';
import { animatedTrack, stillTrack, type Track } from '@/engine/document/track';
import { TiledImage } from '@/engine/pixels/tiled-image';
import type { Action } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import { MAIN_MENU } from '@/shell/menus/menus';
import { CANVAS_MENU } from '../../painter/menu-ids';
import { cleared } from '../../painter/paint-target';
import type { Workspace } from '../../painter/workspace';
import { arrangeFeature } from './arrange-feature';
import * as layer from './layer-commands';
import { layerPickerFeature } from './layer-picker';
import { LayersTab } from './LayersTab';
import { maskFeature } from './mask-feature';
import { mergeFeature } from './merge-feature';
import { propertiesFeature } from './properties-feature';
import { selectionFeature } from './selection-feature';

/** In a film a new layer is animated, with a blank drawing on the current frame. */
const newTrack = ({ document, frame }: SessionState): Track =>
  isAnimated(document) ? animatedTrack(TiledImage.EMPTY, frame) : stillTrack();

/** The tab and the menu, and adding, removing and clearing layers. */
function layersFeature(workspace: Workspace): Feature {
  const { session, layerView } = workspace;

  const deleteLayers: Action<void> = {
    run: () => session.edit('Delete layer', ({ document }) => removeLayers(document, layerView.selectedIds)),
    whyDisabled: () =>
      areOnlyLayers(session.document, layerView.selectedIds)
        ? 'A document needs at least one layer.'
        : undefined,
  };

  function duplicate(): void {
    const edit = duplicateLayers(session.settle().document, layerView.selectedIds);
    session.edit('Duplicate layer', () => edit);
    layerView.select(edit.layerId, edit.copies);
  }

  const clear = (): void =>
    session.edit('Clear', (state) => ({ document: cleared(workspace.engine, state) }));

  return {
    tabs: [
      {
        id: 'layers',
        title: 'Layers',
        dock: 'lowerSide',
        Content: () => <LayersTab workspace={workspace} />,
        bindShortcuts: (scope) =>
          void scope.bind(layer.DELETE, () =>
            workspace.toolkit.commands.execute(
              session.getState().onMask ? layer.DELETE_MASK : layer.DELETE_LAYER,
            ),
          ),
      },
    ],

    bindShortcuts(scope) {
      scope.bind(layer.ADD_LAYER, (args) =>
        session.edit('New layer', (state) =>
          addLayer(state.document, state.layerId, newTrack(state), args?.name),
        ),
      );
      scope.bind(layer.DUPLICATE_LAYER, duplicate);
      scope.bind(layer.DELETE_LAYER, deleteLayers);
      scope.bind(layer.DELETE, clear);
    },

    extendMenu(menus) {
      menus.get(MAIN_MENU).addSubMenu(layer.MAIN_LAYER_MENU, { label: 'Layer', at: { after: 'Main.Edit' } });
      menus.addCommands(layer.MAIN_LAYER_MENU, 'layers', [
        layer.ADD_LAYER,
        layer.DUPLICATE_LAYER,
        layer.DELETE_LAYER,
      ]);
      menus.register(layer.LAYER_MENU, { extends: layer.MAIN_LAYER_MENU });
      menus.addCommands('Main.Edit', 'clipboard', [layer.DELETE], { at: { after: 'history' } });
      menus
        .get(CANVAS_MENU)
        .addSection('drawing')
        .addEntry({ command: layer.DELETE.id, label: 'Clear', tooltip: '' });
    },
  };
}

/** In the order of their sections in the Layer menu. */
export const layerFeatures = (workspace: Workspace): Feature[] =>
  [
    layersFeature,
    propertiesFeature,
    maskFeature,
    arrangeFeature,
    selectionFeature,
    mergeFeature,
    layerPickerFeature,
  ].map((feature) => feature(workspace));
