import { frameCount } from '@/engine/document/document';
import { PICTURE_TYPES } from '@/io/formats/pictures';
import type { Feature } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import { Button } from '@/ui/Button';
import { FormDialog } from '@/ui/Dialog';
import { pickFiles } from '@/ui/files';
import type { Workspace } from '../../painter/workspace';
import { exportPicture, saveExport } from './export-picture';
import { ADD_PICTURE, EXPORT, EXPORT_PNG, NEW, OPEN, RENAME } from './file-commands';
import { watchIncomingFiles } from './incoming-files';
import { newDocument } from './new-document';
import { NewDocumentDialog } from './NewDocumentDialog';
import { addFilesAsLayers, openDocument, openFiles } from './open-files';

const pickPictures = (): Promise<File[]> =>
  pickFiles([...PICTURE_TYPES.mimeTypes, ...PICTURE_TYPES.extensions], { multiple: true });

/** `claimFile` can take a dropped or pasted file that is no picture, and then returns true. */
export function filesFeature(workspace: Workspace, claimFile: (file: File) => boolean): Feature {
  const { engine, session, toolkit } = workspace;

  /** Opens the files, but asks first if that would lose work. */
  function offerToOpen(files: File[]): void {
    if (files.length === 0) return;
    const open = (): void => void openFiles(workspace, files).catch(toolkit.report);
    if (!workspace.hasUnsavedWork) return open();
    toolkit.dialogs.show((close) => (
      <FormDialog
        title={`Open ${files.length > 1 ? `${files.length} files` : files[0]!.name}`}
        width={460}
        submitLabel="Add as layer"
        onSubmit={() => void addFilesAsLayers(workspace, files).catch(toolkit.report)}
        otherActions={<Button onClick={() => (close(), open())}>Discard and open</Button>}
        onClose={close}
      >
        <p>
          “{session.document.name}” has changes that you have not exported. Opening another document discards
          them.
        </p>
      </FormDialog>
    ));
  }

  async function downloadPng(): Promise<void> {
    const exported = await exportPicture(workspace);
    saveExport(workspace, exported, frameCount(exported.document) === 1);
  }

  return {
    bindShortcuts(scope) {
      scope.bind(NEW, {
        run: (options) => openDocument(workspace, 'New document', newDocument(engine, options)),
        ask: () =>
          toolkit.dialogs.show((close) => <NewDocumentDialog workspace={workspace} onClose={close} />),
      });
      scope.bind(OPEN, () => void pickPictures().then(offerToOpen));
      scope.bind(
        ADD_PICTURE,
        () =>
          void pickPictures()
            .then((files) => (files.length > 0 ? addFilesAsLayers(workspace, files) : undefined))
            .catch(toolkit.report),
      );
      scope.bind(RENAME, {
        run: ({ name }) =>
          session.edit('Rename document', ({ document }) => ({
            document: name === document.name ? document : { ...document, name },
          })),
        ask: () =>
          askFor(
            toolkit,
            RENAME,
            { name: { label: 'Name', value: session.document.name } },
            (answers) => answers,
          ),
      });
      scope.bind(EXPORT, downloadPng);
      scope.bind(EXPORT_PNG, downloadPng);
    },

    extendMenu(menus) {
      menus.addCommands('Main.File', 'open', [NEW, OPEN]);
      menus.addCommands('Main.File', 'import', [ADD_PICTURE]);
      menus.addCommands('Main.File', 'export', [EXPORT_PNG]);
      menus.addCommands('Main.File', 'document', [RENAME]);
    },

    start(signal) {
      watchIncomingFiles(signal, (files) => offerToOpen(files.filter((file) => !claimFile(file))));
      window.addEventListener('beforeunload', (event) => workspace.hasUnsavedWork && event.preventDefault(), {
        signal,
      });
    },
  };
}
