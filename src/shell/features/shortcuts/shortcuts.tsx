import { Keyboard } from 'lucide-react';
import { declareCommand } from '../../commands/command';
import type { Contribution } from '../../contribution';
import type { ShellServices } from '../../services';

const SHORTCUTS = declareCommand({
  id: 'edit.shortcuts',
  label: 'Keyboard Shortcuts…',
  category: 'Edit',
  icon: Keyboard,
  keys: ['?'],
});

export const shortcutsFeature = ({ dialogs, jobs }: ShellServices): Contribution => ({
  bindShortcuts: (scope) =>
    void scope.bind(SHORTCUTS, async () => {
      const { ShortcutsDialog } = await jobs.track(import('./ShortcutsDialog'));
      dialogs.show((close) => <ShortcutsDialog onClose={close} />);
    }),
  extendMenu(menus) {
    menus.addCommands('Main.Edit', 'settings', [SHORTCUTS]);
    menus.addCommands('Main.Help', 'find', [SHORTCUTS]);
  },
});
