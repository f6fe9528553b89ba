import { Grid3x3 } from 'lucide-react';
import { formatCount } from '@/engine/document/limits';
import { commandsOf } from '@/shell/commands/command';
import { type Feature, until } from '@/shell/editor';
import { BRUSH_MENU } from '../brush/brush-commands';
import { OPTIONS_BAR } from '../menu-ids';
import type { Workspace } from '../workspace';

/** The screen needs all of a wrapping picture at once, at any zoom. */
const LARGEST_SIDE = 4096;

const WRAP = commandsOf('View')('view.wrapAround', 'Wrap Around', {
  keys: ['Shift+W'],
  icon: Grid3x3,
  tooltip: 'Repeats the picture, and lets strokes cross its edges, for seamless textures',
});

export function wrapFeature({ session, viewport }: Workspace): Feature {
  const side = (): number => Math.max(session.document.width, session.document.height);
  return {
    start: (signal) =>
      until(
        signal,
        session.subscribe((state, previous) => {
          if (viewport.state.wraps && (state.opened !== previous.opened || side() > LARGEST_SIDE))
            viewport.store.setState({ wraps: false });
        }),
      ),
    bindShortcuts(scope) {
      scope.bind(WRAP, {
        run() {
          const { wraps, isFitted, scale } = viewport.state;
          viewport.store.setState({ wraps: !wraps });
          // A fitted view has no room for the repeats.
          if (!wraps && isFitted) viewport.move({ scale: scale / 2 });
        },
        checked: () => viewport.state.wraps,
        whyDisabled: () =>
          side() > LARGEST_SIDE
            ? `Wrapping works up to ${formatCount(LARGEST_SIDE)} px a side, and this canvas has ${formatCount(side())}.`
            : undefined,
      });
    },
    extendMenu(menus) {
      for (const menu of [BRUSH_MENU, OPTIONS_BAR]) menus.addCommands(menu, 'guides', [WRAP]);
      menus.addCommands('Main.View', 'aids', [WRAP]);
    },
  };
}
