import { createStore } from 'zustand';
import type { Feature } from '@/shell/editor';
import type { Workspace } from '../../painter/workspace';
import { EXPORT } from '../../texture/files/file-commands';
import { type ExportChoices, ExportDialog } from './ExportDialog';

/** Takes the Export command over from the texture editor, where it writes a PNG at once. */
export function exportFeature(workspace: Workspace): Feature {
  const choices = createStore<ExportChoices>(() => ({
    scale: '1',
    background: 'keep',
    color: '#ffffff',
    loop: true,
    dither: false,
  }));
  return {
    bindShortcuts(scope) {
      scope.bind(EXPORT, () =>
        workspace.toolkit.dialogs.show((close) => (
          <ExportDialog workspace={workspace} choices={choices} onClose={close} />
        )),
      );
    },
    extendMenu: (menus) =>
      menus.get('Main.File').addSection('export').addEntry({ command: EXPORT.id, at: 'first' }),
  };
}
