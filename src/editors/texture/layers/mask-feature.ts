import type { LayerMask } from '@/engine/document/layers';
import { applyMask, invertMask, maskOf, withMask } from '@/engine/document/masks';
import { TiledImage } from '@/engine/pixels/tiled-image';
import type { Action } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import type { Workspace } from '../../painter/workspace';
import { activeLayer } from './active-layer';
import { editInSlices } from './edit-in-slices';
import * as layer from './layer-commands';

const MASK_MENU = `${layer.MAIN_LAYER_MENU}.Mask`;

/** The active layer's mask. */
export function maskFeature(workspace: Workspace): Feature {
  const { engine, session } = workspace;
  const active = () => activeLayer(workspace);
  const whyNoMask = (): string | undefined => (active().mask ? undefined : `"${active().name}" has no mask.`);

  function whyNotApplicable(): string | undefined {
    if (active().kind === 'group') return 'A group has no pixels to erase. Merge it instead.';
    return active().mask?.enabled ? undefined : 'The mask is turned off.';
  }

  const change = (label: string, changed: (mask: LayerMask) => LayerMask | undefined): void =>
    session.edit(label, ({ document, layerId }) => ({
      document: withMask(document, layerId, changed(maskOf(document, layerId))),
    }));

  const rework =
    (label: string, work: typeof invertMask): Action<void>['run'] =>
    () => {
      const { id } = active();
      return editInSlices(workspace, label, function* (document, keep) {
        return { document: yield* work(engine, document, id, keep) };
      });
    };

  return {
    bindShortcuts(scope) {
      scope.bind(layer.ADD_MASK, {
        run: () =>
          session.edit('Add mask', ({ document, layerId }) => ({
            document: withMask(document, layerId, { image: TiledImage.EMPTY, enabled: true }),
            onMask: true,
          })),
        whyDisabled: () => active().mask && `"${active().name}" has a mask already.`,
      });
      scope.bind(layer.PAINT_MASK, {
        run: () => session.focus({ onMask: !session.getState().onMask }),
        checked: () => session.getState().onMask === true,
        whyDisabled: whyNoMask,
      });
      scope.bind(layer.ENABLE_MASK, {
        run: () =>
          change(active().mask?.enabled ? 'Turn mask off' : 'Turn mask on', (mask) => ({
            ...mask,
            enabled: !mask.enabled,
          })),
        checked: () => active().mask?.enabled === true,
        whyDisabled: whyNoMask,
      });
      scope.bind(layer.INVERT_MASK, { run: rework('Invert mask', invertMask), whyDisabled: whyNoMask });
      scope.bind(layer.APPLY_MASK, {
        run: rework('Apply mask', applyMask),
        whyDisabled: () => whyNoMask() ?? whyNotApplicable(),
      });
      scope.bind(layer.DELETE_MASK, {
        run: () => change('Delete mask', () => undefined),
        whyDisabled: whyNoMask,
      });
    },

    extendMenu(menus) {
      menus.get(layer.MAIN_LAYER_MENU).addSubMenu(MASK_MENU, { label: 'Mask', section: 'order' });
      menus.addCommands(MASK_MENU, 'use', [layer.ADD_MASK, layer.PAINT_MASK, layer.ENABLE_MASK]);
      menus.addCommands(MASK_MENU, 'change', [layer.INVERT_MASK, layer.APPLY_MASK, layer.DELETE_MASK]);
    },
  };
}
