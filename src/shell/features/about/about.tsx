import { declareCommand } from '../../commands/command';
import type { Contribution } from '../../contribution';
import type { ShellServices } from '../../services';

const ABOUT = declareCommand({ id: 'help.about', label: 'About Ithaca', category: 'Help' });

export const aboutFeature = ({ dialogs, jobs }: ShellServices): Contribution => ({
  bindShortcuts: (scope) =>
    void scope.bind(ABOUT, async () => {
      const { AboutDialog } = await jobs.track(import('./AboutDialog'));
      dialogs.show((close) => <AboutDialog onClose={close} />);
    }),
  extendMenu: (menus) => void menus.addCommands('Main.Help', 'about', [ABOUT]),
});
