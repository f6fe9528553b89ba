import { ADDED_CODECS } from '@/io/formats/added-codecs';
import { ITHACA_EXTENSION } from '@/io/formats/ithaca/signature';
import { PICTURE_TYPES } from '@/io/formats/pictures';
import { READ_FORMATS } from '@/io/formats/registry';
import type { Feature } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import { pickFiles } from '@/ui/files';
import type { Workspace } from '../../painter/workspace';
import { ADD_PICTURE, IMPORT_FRAMES, IMPORT_SHEET, NEW, OPEN, RENAME, SAVE, SAVE_AS } from './file-commands';
import type { Destination } from './import/open-files';
import { watchIncomingFiles } from './incoming-files';
import { newDocument } from './new-document';

const loadImporter = () => import('./import/importer');

/** Every extension that can be opened, with its dot. */
const openableExtensions = (): string[] => [
  ITHACA_EXTENSION,
  ...Object.values(READ_FORMATS).flatMap(({ extensions }) => extensions),
  ...[...ADDED_CODECS.values()].flatMap(({ id, reader }) => (reader ? [`.${id}`] : [])),
];

/** `claimFile` can take a dropped or pasted file that is no picture, and then returns true. */
export function filesFeature(workspace: Workspace, claimFile: (file: File) => boolean): Feature {
  const { engine, keeper, session, toolkit } = workspace;

  /** The command ends at once, and does not wait for the user to choose. */
  function whenChosen(
    choosing: Promise<File[]>,
    take: (importer: Awaited<ReturnType<typeof loadImporter>>, files: File[]) => Promise<void>,
  ): void {
    choosing
      .then((files) =>
        files.length > 0
          ? toolkit.jobs.track(loadImporter().then((importer) => take(importer, files)))
          : undefined,
      )
      .catch(toolkit.report);
  }

  const save = (asksWhere: boolean) => async (): Promise<void> =>
    (await toolkit.jobs.track(import('./ithaca-files'))).saveToFile(workspace, { asksWhere });

  const addAs = (destination: Destination) => (): void =>
    whenChosen(pickFiles(openableExtensions(), { multiple: true }), ({ bringIn }, files) =>
      bringIn(workspace, files, destination),
    );

  return {
    bindShortcuts(scope) {
      scope.bind(NEW, {
        run: (options) => keeper.open('New document', newDocument(engine, options), { isBlank: true }),
        ask: async () => {
          const { NewDocumentDialog } = await toolkit.jobs.track(import('./NewDocumentDialog'));
          toolkit.dialogs.show((close) => <NewDocumentDialog workspace={workspace} onClose={close} />);
        },
      });
      scope.bind(OPEN, async () => {
        const { fileOpen } = await import('browser-fs-access');
        const choosing = fileOpen({
          extensions: [...openableExtensions(), ...workspace.openers.flatMap(({ extensions }) => extensions)],
          mimeTypes: ['application/octet-stream'],
          description: 'Documents, pictures and models',
          multiple: true,
        });
        whenChosen(choosing, ({ bringIn }, files) => bringIn(workspace, files, 'document'));
      });
      scope.bind(SAVE, save(false));
      scope.bind(SAVE_AS, save(true));
      scope.bind(ADD_PICTURE, addAs('layers'));
      scope.bind(IMPORT_FRAMES, addAs('frames'));
      scope.bind(IMPORT_SHEET, () =>
        whenChosen(pickFiles(PICTURE_TYPES.extensions), ({ bringInSheet }, [file]) =>
          bringInSheet(workspace, file!),
        ),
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
    },

    extendMenu(menus) {
      menus.addCommands('Main.File', 'open', [NEW, OPEN]);
      menus.addCommands('Main.File', 'save', [SAVE, SAVE_AS]);
      menus.addCommands('Main.File', 'import', [ADD_PICTURE, IMPORT_FRAMES, IMPORT_SHEET]);
      menus.get('Main.File').addSection('export');
      menus.addCommands('Main.File', 'document', [RENAME]);
    },

    start: (signal) =>
      watchIncomingFiles(signal, (files) =>
        whenChosen(Promise.resolve(files.filter((file) => !claimFile(file))), ({ receive }, others) =>
          receive(workspace, others),
        ),
      ),
  };
}
