import * as z from 'zod/mini';
import { withTrack } from '@/engine/document/document';
import { focusedCel, trackOf } from '@/engine/document/timeline/cel-selection';
import { withDrawingFrom } from '@/engine/document/track';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { type Feature, until } from '@/shell/editor';
import { rememberedStore } from '@/shell/preferences';
import { currentDrawing, type PaintTargetRule } from '../../painter/paint-target';
import type { Workspace } from '../../painter/workspace';
import { ANIMATION_MENU } from '../../texture/animate';
import { AUTO_KEY } from './drawing-commands';

/**
 * On a held frame, paint starts a blank drawing. The eraser and an alpha lock need something to work on, so they
 * start a copy. A mask is the same on all frames.
 */
const newDrawingOnHolds: PaintTargetRule = (state, purpose) => {
  const { document, layerId, frame } = state;
  const held = currentDrawing(state);
  if (state.onMask || (focusedCel(document, state)?.start ?? frame) === frame) return held;
  const image = purpose === 'erase' || held.keepsAlpha ? held.image : TiledImage.EMPTY;
  return {
    image,
    keepsAlpha: held.keepsAlpha,
    apply: (painted) =>
      painted.root === image.root
        ? document
        : withTrack(document, layerId, withDrawingFrom(trackOf(document, layerId), frame, painted)),
  };
};

export function autoKeyFeature(workspace: Workspace): Feature {
  const setting = rememberedStore(
    workspace.toolkit.preferences,
    'autoKey',
    { enabled: z.boolean() },
    { enabled: false },
  );
  return {
    start(signal) {
      workspace.paintTarget = (state, purpose) =>
        setting.getState().enabled ? newDrawingOnHolds(state, purpose) : currentDrawing(state);
      until(signal, () => (workspace.paintTarget = currentDrawing));
    },
    bindShortcuts(scope) {
      scope.bind(AUTO_KEY, {
        run: () => setting.setState(({ enabled }) => ({ enabled: !enabled })),
        checked: () => setting.getState().enabled,
      });
    },
    extendMenu: (menus) => void menus.addCommands(ANIMATION_MENU, 'options', [AUTO_KEY]),
  };
}
