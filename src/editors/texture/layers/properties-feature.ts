import type { Document } from '@/engine/document/document';
import { type LayerChanges, setLayerProperties } from '@/engine/document/layer-edits';
import { findLayer, type LayerId, type LayerPlace } from '@/engine/document/layers';
import { clamp } from '@/engine/pixels/geometry';
import type { Action } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import type { Workspace } from '../../painter/workspace';
import { activeLayer, activePlace } from './active-layer';
import * as layer from './layer-commands';

type Flag = 'visible' | 'clipped' | 'locked' | 'alphaLocked' | 'reference';

function labelFor({ name, visible, opacity, clipped, locked, alphaLocked, reference }: LayerChanges): string {
  if (reference !== undefined) return 'Reference for fills';
  if (visible !== undefined) return visible ? 'Show layer' : 'Hide layer';
  if (clipped !== undefined) return clipped ? 'Clip layer' : 'Release clipping';
  if (locked !== undefined) return locked ? 'Lock layer' : 'Unlock layer';
  if (alphaLocked !== undefined) return alphaLocked ? 'Lock alpha' : 'Unlock alpha';
  if (opacity !== undefined) return 'Layer opacity';
  return name === undefined ? 'Blend mode' : 'Rename layer';
}

export const withChanges = (document: Document, ids: readonly LayerId[], changes: LayerChanges): Document =>
  ids.reduce((changed, id) => setLayerProperties(changed, id, changes), document);

/** A layer's name, look and locks. */
export function propertiesFeature(workspace: Workspace): Feature {
  const { session, toolkit, layerView } = workspace;

  const set = (ids: readonly LayerId[] | undefined, changes: LayerChanges): void =>
    session.edit(labelFor(changes), ({ document, layerId }) => ({
      document: withChanges(document, ids ?? [layerId], changes),
    }));

  /** Switches a flag of all the selected layers that can have it, going by the active one. */
  function toggle(flag: Flag, whyNot?: (place: LayerPlace) => string | undefined): Action<void> {
    const checked = (): boolean => (activeLayer(workspace) as LayerChanges)[flag] ?? false;
    const canHave = (id: LayerId): boolean => !whyNot?.(findLayer(session.document.layers, id));
    return {
      checked,
      whyDisabled: () => (checked() ? undefined : whyNot?.(activePlace(workspace))),
      run: () =>
        set(
          layerView.selectedIds.filter((id) => checked() || canHave(id)),
          { [flag]: !checked() },
        ),
    };
  }

  return {
    bindShortcuts(scope) {
      const name = () => ({ label: 'Name', value: activeLayer(workspace).name });
      scope.bind(layer.RENAME_LAYER, () =>
        askFor(
          toolkit,
          { ...layer.SET_LAYER, label: layer.RENAME_LAYER.label },
          { name: name() },
          (answers) => answers,
        ),
      );
      scope.bind(layer.TOGGLE_LAYER, toggle('visible'));
      scope.bind(layer.MARK_REFERENCE, toggle('reference'));
      scope.bind(layer.LOCK_LAYER, toggle('locked'));
      scope.bind(
        layer.CLIP_LAYER,
        toggle('clipped', ({ index }) =>
          index > 0 ? undefined : 'There is no layer below this one to clip it to.',
        ),
      );
      scope.bind(
        layer.LOCK_ALPHA,
        toggle('alphaLocked', (place) =>
          place.layer.kind === 'group' ? 'A group has no alpha of its own to lock.' : undefined,
        ),
      );
      scope.bind(layer.SET_LAYER, {
        run: ({ id, ids, ...changes }) => set(id === undefined ? ids : [id, ...(ids ?? [])], changes),
        ask() {
          const percent = { label: 'Opacity (%)', value: Math.round(activeLayer(workspace).opacity * 100) };
          askFor(toolkit, layer.SET_LAYER, { name: name(), percent }, (answers) => ({
            name: answers.name,
            opacity: clamp(answers.percent / 100, 0, 1),
          }));
        },
      });
    },

    extendMenu: (menus) =>
      void menus.addCommands(layer.MAIN_LAYER_MENU, 'properties', [
        layer.RENAME_LAYER,
        layer.TOGGLE_LAYER,
        layer.CLIP_LAYER,
        layer.LOCK_ALPHA,
        layer.LOCK_LAYER,
        layer.MARK_REFERENCE,
      ]),
  };
}
