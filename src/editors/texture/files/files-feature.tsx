import { fileOpen } from 'browser-fs-access';
import { isIthacaFile, ITHACA_EXTENSION } from '@/io/formats/ithaca/signature';
import { PICTURE_TYPES } from '@/io/formats/pictures';
import type { Feature } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import { Button } from '@/ui/Button';
import { FormDialog } from '@/ui/Dialog';
import { pickFiles } from '@/ui/files';
import type { Workspace } from '../../painter/workspace';
import { exportPicture, saveExport } from './export-picture';
import { ADD_PICTURE, EXPORT, EXPORT_PNG, NEW, OPEN, RENAME, SAVE, SAVE_AS } from './file-commands';
import { watchIncomingFiles } from './incoming-files';
import { saveToFile } from './ithaca-files';
import { newDocument } from './new-document';
import { NewDocumentDialog } from './NewDocumentDialog';
import { addFiles, openFiles } from './open-files';

const pickPictures = (): Promise<File[]> =>
  pickFiles([...PICTURE_TYPES.mimeTypes, ...PICTURE_TYPES.extensions], { multiple: true });

/** `claimFile` can take a dropped or pasted file that is no picture, and then returns true. */
export function filesFeature(workspace: Workspace, claimFile: (file: File) => boolean): Feature {
  const { engine, keeper, session, toolkit } = workspace;
  const open = (files: File[]): void => void openFiles(workspace, files).catch(toolkit.report);

  /** Opening keeps the open document in the library, so it needs a question only if that has failed. */
  function openSafely(files: File[]): void {
    if (!keeper.wouldLoseWork || keeper.store.getState().status.kind !== 'failed') return open(files);
    toolkit.dialogs.show((close) => (
      <FormDialog title="Not Saved" submitLabel="Open anyway" onSubmit={() => open(files)} onClose={close}>
        <p>
          “{session.document.name}” could not be saved in this browser. Use File › Save first, or it may be
          lost.
        </p>
      </FormDialog>
    ));
  }

  /** A picture that is dropped or pasted on work in progress may be meant as a part of it. */
  async function receive(files: File[]): Promise<void> {
    if (files.length === 0) return;
    if (keeper.store.getState().status.kind === 'blank' || (await isIthacaFile(files[0]!)))
      return openSafely(files);
    toolkit.dialogs.show((close) => (
      <FormDialog
        title={files.length > 1 ? `${files.length} Files` : files[0]!.name}
        width={460}
        submitLabel="Add as layer"
        onSubmit={() => void addFiles(workspace, files, 'layers').catch(toolkit.report)}
        otherActions={<Button onClick={() => (close(), openSafely(files))}>Open</Button>}
        onClose={close}
      >
        <p>Add to “{session.document.name}”, or open as a new document?</p>
      </FormDialog>
    ));
  }

  const downloadPng = async (): Promise<void> => saveExport(await exportPicture(workspace, 'png'));

  return {
    bindShortcuts(scope) {
      scope.bind(NEW, {
        run: (options) => keeper.open('New document', newDocument(engine, options), { isBlank: true }),
        ask: () =>
          toolkit.dialogs.show((close) => <NewDocumentDialog workspace={workspace} onClose={close} />),
      });
      scope.bind(OPEN, () => {
        const extensions = [ITHACA_EXTENSION, ...PICTURE_TYPES.extensions];
        fileOpen({
          extensions,
          mimeTypes: ['application/octet-stream'],
          description: 'Documents and pictures',
          multiple: true,
        }).then(openSafely, toolkit.report);
      });
      scope.bind(SAVE, () => saveToFile(workspace, { asksWhere: false }));
      scope.bind(SAVE_AS, () => saveToFile(workspace, { asksWhere: true }));
      scope.bind(
        ADD_PICTURE,
        () =>
          void pickPictures()
            .then((files) => (files.length > 0 ? addFiles(workspace, files, 'layers') : undefined))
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
      menus.addCommands('Main.File', 'save', [SAVE, SAVE_AS]);
      menus.addCommands('Main.File', 'import', [ADD_PICTURE]);
      menus.addCommands('Main.File', 'export', [EXPORT_PNG]);
      menus.addCommands('Main.File', 'document', [RENAME]);
    },

    start: (signal) =>
      watchIncomingFiles(
        signal,
        (files) => void receive(files.filter((file) => !claimFile(file))).catch(toolkit.report),
      ),
  };
}
