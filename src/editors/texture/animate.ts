import { Clapperboard } from 'lucide-react';
import { type Document, findPaintLayer, frameCount, isAnimated, withTrack } from '@/engine/document/document';
import type { SessionState } from '@/engine/document/session';
import { animatedTrack } from '@/engine/document/track';
import { declareCommand } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import { MAIN_MENU } from '@/shell/menus/menus';
import type { Workspace } from '../painter/workspace';

export const ANIMATION_MENU = 'Main.Animation';

export const ANIMATE = declareCommand({
  id: 'timeline.animate',
  label: 'Animate This Picture',
  category: 'Animation',
  icon: Clapperboard,
  tooltip: 'Opens the timeline, with the active layer as the first drawing',
});

/** Turns the active layer's still drawing into one that is held for the whole film, so that no frame changes. */
export function withLayerAnimated({ document, layerId }: SessionState): Document {
  const { track } = findPaintLayer(document, layerId);
  return track.kind === 'still'
    ? withTrack(document, layerId, animatedTrack(track.image, 0, frameCount(document)))
    : document;
}

/** The way from a picture to a film. The flipbook editor opens by itself once a layer is animated. */
export const animateFeature = ({ session }: Workspace): Feature => ({
  bindShortcuts(scope) {
    scope.bind(ANIMATE, {
      run: () => session.edit('Animate', (state) => ({ document: withLayerAnimated(state) })),
      visible: () => !isAnimated(session.document),
    });
  },
  extendMenu(menus) {
    menus.get(MAIN_MENU).addSubMenu(ANIMATION_MENU, { label: 'Animation', at: { before: 'Main.View' } });
    menus.addCommands(ANIMATION_MENU, 'animate', [ANIMATE]);
  },
});
