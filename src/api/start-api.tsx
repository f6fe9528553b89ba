import { Puzzle } from 'lucide-react';
import type { Workspace } from '@/editors/painter/workspace';
import { ExtensionStore } from '@/io/storage/extension-store';
import { declareCommand } from '@/shell/commands/command';
import { ApiHost } from './api-host';
import { InstalledExtensions } from './extensions/installed-extensions';
import type { Ithaca } from './types';

const MANAGE_EXTENSIONS = declareCommand({
  id: 'edit.extensions',
  label: 'Extensions…',
  category: 'Edit',
  icon: Puzzle,
});

/** The window opens after this long even if an extension is still loading. */
const LONGEST_WAIT_MS = 1000;

/** Starts the installed extensions, and resolves with the API for the page. */
export async function startApi(workspace: Workspace, isSafeMode: boolean): Promise<Ithaca> {
  const { toolkit } = workspace;
  const host = new ApiHost(workspace);
  const extensions = new InstalledExtensions(host, new ExtensionStore(), toolkit.report, isSafeMode);
  toolkit.globalScope.bind(MANAGE_EXTENSIONS, async () => {
    const { ExtensionsDialog } = await toolkit.jobs.track(import('./extensions/ExtensionsDialog'));
    toolkit.dialogs.show((close) => <ExtensionsDialog extensions={extensions} onClose={close} />);
  });
  toolkit.menus.addCommands('Main.Edit', 'settings', [MANAGE_EXTENSIONS]);

  await Promise.race([extensions.startAll(), new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]);
  if (isSafeMode) toolkit.notices.show('Safe mode: all extensions are off.');
  return host.createForPage();
}
