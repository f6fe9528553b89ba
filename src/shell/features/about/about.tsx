import { Dialog } from '@/ui/Dialog';
import { declareCommand } from '../../commands/command';
import type { Contribution } from '../../contribution';
import type { ShellServices } from '../../services';

const ABOUT = declareCommand({ id: 'help.about', label: 'About Ithaca', category: 'Help' });

export const aboutFeature = ({ dialogs }: ShellServices): Contribution => ({
  bindShortcuts(scope) {
    scope.bind(ABOUT, () =>
      dialogs.show((close) => (
        <Dialog title={`Ithaca ${APP_VERSION}`} onClose={close}>
          <p>
            A paint and flipbook-animation editor. It runs wholly in your browser, and your work never leaves
            this device.
          </p>
          <p className="muted">Free software under the MIT license.</p>
        </Dialog>
      )),
    );
  },
  extendMenu: (menus) => void menus.addCommands('Main.Help', 'about', [ABOUT]),
});
