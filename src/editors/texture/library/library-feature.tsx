import { LibraryBig } from 'lucide-react';
import type { LibraryEntry } from '@/io/storage/library/records';
import { commandsOf } from '@/shell/commands/command';
import { type Feature, until } from '@/shell/editor';
import type { Workspace } from '../../painter/workspace';
import { isListed, Library } from './library';
import { askAboutOtherTab, openFromLibrary } from './opening';

const MOST_RECENT = 10;
const RECENT_MENU = 'Main.File.Recent';

const command = commandsOf('File');
export const SHOW_LIBRARY = command('file.library', 'Library…', {
  keys: ['Mod+Shift+O'],
  icon: LibraryBig,
  tooltip: 'All the documents that this browser keeps, and their older versions',
});
export const TAKE_OVER = command('file.takeOver', 'Edit Here…');

export function libraryFeature(workspace: Workspace): Feature {
  const { keeper, session, toolkit } = workspace;
  const library = new Library(workspace);
  // A menu is built at once when it opens, so the list is fetched ahead.
  let recent: LibraryEntry[] = [];
  const refresh = (): void =>
    void keeper
      .settled()
      .then(() => library.entries())
      .then(
        (entries) => (recent = entries.filter(isListed)),
        () => (recent = []),
      );

  return {
    bindShortcuts(scope) {
      scope.bind(SHOW_LIBRARY, async () => {
        const { LibraryDialog } = await toolkit.jobs.track(import('./LibraryDialog'));
        toolkit.dialogs.show((close) => (
          <LibraryDialog workspace={workspace} library={library} onClose={() => (close(), refresh())} />
        ));
      });
      scope.bind(TAKE_OVER, {
        run: () => askAboutOtherTab(workspace),
        visible: () => keeper.store.getState().status.kind === 'elsewhere',
      });
    },

    extendMenu(menus) {
      const submenu = menus
        .get('Main.File')
        .addSubMenu(RECENT_MENU, { label: 'Open Recent', section: 'open' });
      submenu.addSection('documents').addDynamicEntry('documents', (section) => {
        for (const entry of recent.filter(({ id }) => id !== keeper.currentId).slice(0, MOST_RECENT))
          section.addEntry({ id: entry.id, label: entry.name, run: () => openFromLibrary(workspace, entry) });
      });
      menus.addCommands(RECENT_MENU, 'all', [SHOW_LIBRARY]);
      menus.addCommands('Main.File', 'open', [SHOW_LIBRARY, TAKE_OVER]);
    },

    start(signal) {
      const soon = (): void => void workspace.idleQueue.add(refresh);
      soon();
      window.addEventListener('focus', soon, { signal });
      until(
        signal,
        session.subscribe((state, previous) => state.opened !== previous.opened && soon()),
        keeper.store.subscribe(toolkit.commands.stateChanged.emit),
      );
    },
  };
}
