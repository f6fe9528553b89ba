import { Maximize2 } from 'lucide-react';
import * as z from 'zod/mini';
import { commandsOf } from '../../commands/command';
import type { Contribution } from '../../contribution';
import type { DockLayout } from '../../docking/dock-layout';

const command = commandsOf('Window');
export const CANVAS_ONLY = command('window.canvasOnly', 'Canvas Only', {
  keys: ['F'],
  icon: Maximize2,
  tooltip: 'Hides all but the canvas',
});
const RESET_LAYOUT = command('window.resetLayout', 'Reset Layout');
const TOGGLE_TAB = command('window.toggleTab', 'Show or Hide Tab', {
  args: z.strictObject({ id: z.string() }),
});

export const windowFeature = (layout: () => DockLayout | undefined): Contribution => ({
  bindShortcuts(scope) {
    scope.bind(CANVAS_ONLY, {
      run: () => layout()?.setCanvasOnly(!layout()?.isCanvasOnly),
      checked: () => layout()?.isCanvasOnly ?? false,
    });
    scope.bind(RESET_LAYOUT, () => layout()?.reset());
    scope.bind(TOGGLE_TAB, {
      run: ({ id }) => layout()?.toggle(id),
      checked: (args) => (args && layout()?.isOpen(args.id)) ?? false,
    });
  },
  extendMenu(menus) {
    menus
      .get('Main.Window')
      .addSection('tabs')
      .addDynamicEntry('tabs', (section) => {
        for (const { id, title, dock } of layout()?.tabs.values() ?? []) {
          if (dock !== 'center') section.addEntry({ command: TOGGLE_TAB.id, args: { id }, label: title });
        }
      });
    menus.addCommands('Main.Window', 'layout', [CANVAS_ONLY, RESET_LAYOUT]);
  },
});
