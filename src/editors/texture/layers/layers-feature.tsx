import { isAnimated } from '@/engine/document/document';
import {
  addLayer,
  duplicateLayer,
  isOnlyLayer,
  moveLayer,
  removeLayer,
  setLayerProperties,
} from '@/engine/document/layer-edits';
import {
  findLayer,
  type LayerPlace,
  type LayerProperties,
  listLayers,
  siblingsOf,
} from '@/engine/document/layers';
import type { SessionState } from '@/engine/document/session';
import { animatedTrack, stillTrack, type Track } from '@/engine/document/track';
import { TiledImage } from '@/engine/pixels/tiled-image';
import type { Action } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import { MAIN_MENU } from '@/shell/menus/menus';
import { askFor } from '@/shell/overlays/ask';
import { CANVAS_MENU } from '../../painter/menu-ids';
import { checkVisible, currentDrawing } from '../../painter/paint-target';
import type { Workspace } from '../../painter/workspace';
import * as layer from './layer-commands';
import { LayersTab } from './LayersTab';

function labelFor({ name, visible, opacity }: Partial<LayerProperties>): string {
  if (visible !== undefined) return visible ? 'Show layer' : 'Hide layer';
  if (opacity !== undefined) return 'Layer opacity';
  return name === undefined ? 'Blend mode' : 'Rename layer';
}

/** In a film a new layer is animated, with a blank drawing on the current frame. */
const newTrack = ({ document, frame }: SessionState): Track =>
  isAnimated(document) ? animatedTrack(TiledImage.EMPTY, frame) : stillTrack();

export function layersFeature(workspace: Workspace): Feature {
  const { session, toolkit } = workspace;
  const layers = () => session.document.layers;
  const active = (): LayerPlace => findLayer(layers(), session.getState().layerId);

  const set = (id: string | undefined, changes: Partial<LayerProperties>): void =>
    session.edit(labelFor(changes), ({ document, layerId }) => ({
      document: setLayerProperties(document, id ?? layerId, changes),
    }));

  const move = (id: string, position: number): void =>
    session.edit('Move layer', ({ document }) => ({ document: moveLayer(document, id, position) }));

  const shift = (step: number, end: string): Action<void> => ({
    run: () => move(active().layer.id, active().index + step),
    whyDisabled: () =>
      siblingsOf(layers(), active())[active().index + step]
        ? undefined
        : `The layer is at the ${end} already.`,
  });

  const selectNeighbor = (step: number) => (): void => {
    const places = listLayers(layers());
    session.focus({ layerId: places[places.indexOf(active()) + step]?.layer.id });
  };

  const deleteLayer: Action<void> = {
    run: () => session.edit('Delete layer', ({ document, layerId }) => removeLayer(document, layerId)),
    whyDisabled: () =>
      isOnlyLayer(session.document, active().layer.id) ? 'A document needs at least one layer.' : undefined,
  };

  return {
    tabs: [
      {
        id: 'layers',
        title: 'Layers',
        dock: 'lowerSide',
        Content: () => <LayersTab workspace={workspace} />,
        bindShortcuts: (scope) => void scope.bind(layer.DELETE, deleteLayer),
      },
    ],

    bindShortcuts(scope) {
      const name = () => ({ label: 'Name', value: active().layer.name });
      scope.bind(layer.ADD_LAYER, (args) =>
        session.edit('New layer', (state) =>
          addLayer(state.document, state.layerId, newTrack(state), args?.name),
        ),
      );
      scope.bind(layer.DUPLICATE_LAYER, () =>
        session.edit('Duplicate layer', ({ document, layerId }) => duplicateLayer(document, layerId)),
      );
      scope.bind(layer.DELETE_LAYER, deleteLayer);
      scope.bind(layer.RENAME_LAYER, () =>
        askFor(
          toolkit,
          { ...layer.SET_LAYER, label: layer.RENAME_LAYER.label },
          { name: name() },
          (answers) => answers,
        ),
      );
      scope.bind(layer.TOGGLE_LAYER, {
        run: () => set(undefined, { visible: !active().layer.visible }),
        checked: () => active().layer.visible,
      });
      scope.bind(layer.RAISE_LAYER, shift(1, 'top'));
      scope.bind(layer.LOWER_LAYER, shift(-1, 'bottom'));
      scope.bind(layer.MOVE_LAYER, ({ id, position }) => move(id, position));
      scope.bind(layer.SELECT_ABOVE, selectNeighbor(1));
      scope.bind(layer.SELECT_BELOW, selectNeighbor(-1));
      scope.bind(layer.SELECT_LAYER, {
        run: ({ id }) => session.focus({ layerId: id }),
        ask() {
          const choices = listLayers(layers()).map((place) => ({
            value: place.layer.id,
            label: place.layer.name,
          }));
          askFor(
            toolkit,
            layer.SELECT_LAYER,
            { id: { label: 'Layer', value: active().layer.id, choices: choices.reverse() } },
            (answers) => answers,
          );
        },
      });
      scope.bind(layer.SET_LAYER, {
        run: ({ id, ...changes }) => set(id, changes),
        ask() {
          const percent = { label: 'Opacity (%)', value: Math.round(active().layer.opacity * 100) };
          askFor(toolkit, layer.SET_LAYER, { name: name(), percent }, (answers) => ({
            name: answers.name,
            opacity: Math.min(1, Math.max(0, answers.percent / 100)),
          }));
        },
      });
      scope.bind(layer.DELETE, () =>
        session.edit('Clear', (state) => {
          checkVisible(state);
          return { document: currentDrawing(state).apply(TiledImage.EMPTY) };
        }),
      );
    },

    extendMenu(menus) {
      menus.get(MAIN_MENU).addSubMenu('Main.Layer', { label: 'Layer', at: { after: 'Main.Edit' } });
      menus.addCommands('Main.Layer', 'layers', [layer.ADD_LAYER, layer.DUPLICATE_LAYER, layer.DELETE_LAYER]);
      menus.addCommands('Main.Layer', 'properties', [layer.RENAME_LAYER, layer.TOGGLE_LAYER]);
      menus.addCommands('Main.Layer', 'order', [
        layer.RAISE_LAYER,
        layer.LOWER_LAYER,
        layer.SELECT_ABOVE,
        layer.SELECT_BELOW,
      ]);
      menus.register(layer.LAYER_MENU, { extends: 'Main.Layer' });
      menus.addCommands('Main.Edit', 'clipboard', [layer.DELETE], { at: { after: 'history' } });
      menus
        .get(CANVAS_MENU)
        .addSection('drawing')
        .addEntry({ command: layer.DELETE.id, label: 'Clear Drawing', tooltip: '' });
    },
  };
}
