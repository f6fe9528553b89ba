import { PALETTE_EXTENSIONS } from '@/io/formats/palettes/palette';
import type { Feature } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import { FormDialog } from '@/ui/Dialog';
import { pickFiles } from '@/ui/files';
import { onFirstUse } from '@/ui/on-first-use';
import type { Workspace } from '../workspace';
import * as command from './palette-commands';
import { addPaletteFromPicture, exportPalette, importPalettes, PALETTE_TAB } from './palette-files';
import { bindSwatchActions } from './swatch-actions';

const PaletteTab = onFirstUse(async () => (await import('./PaletteTab')).PaletteTab);

export function palettesFeature(workspace: Workspace): Feature {
  const { palettes, toolkit } = workspace;
  const askForName = (named: typeof command.NEW_PALETTE, value: string): void =>
    askFor(toolkit, named, { name: { label: 'Name', value } }, (answers) => answers);

  const confirmDeletion = (): void =>
    void toolkit.dialogs.show((close) => (
      <FormDialog
        title="Delete Palette"
        submitLabel="Delete"
        onSubmit={() => palettes.removeCurrent()}
        onClose={close}
      >
        <p>
          Delete “{palettes.state.current.name}” and its swatches? You can undo this until you leave the page.
        </p>
      </FormDialog>
    ));

  return {
    tabs: [
      {
        id: PALETTE_TAB,
        title: 'Palette',
        dock: 'upperSide',
        Content: () => <PaletteTab workspace={workspace} />,
      },
    ],

    bindShortcuts(scope) {
      bindSwatchActions(scope, workspace);
      scope.bind(command.NEW_PALETTE, {
        run({ name }) {
          palettes.add({ name, swatches: [] });
          toolkit.layout?.show(PALETTE_TAB);
        },
        ask: () => askForName(command.NEW_PALETTE, 'My palette'),
      });
      scope.bind(command.PALETTE_FROM_PICTURE, {
        run: ({ count }) => addPaletteFromPicture(workspace, count),
        ask: () =>
          askFor(
            toolkit,
            command.PALETTE_FROM_PICTURE,
            { count: { label: 'Colors', value: 16 } },
            (answers) => answers,
          ),
      });
      scope.bind(command.SHOW_PALETTE, ({ name }) => {
        const palette = palettes.state.palettes.find((each) => each.name.trim() === name);
        if (!palette) throw new Error(`There is no palette "${name}".`);
        palettes.show(palette.id);
      });
      scope.bind(command.RENAME_PALETTE, {
        run: ({ name }) => palettes.rename(name),
        ask: () => askForName(command.RENAME_PALETTE, palettes.state.current.name),
      });
      scope.bind(command.DELETE_PALETTE, confirmDeletion);
      scope.bind(
        command.IMPORT_PALETTE,
        () =>
          void pickFiles(PALETTE_EXTENSIONS, { multiple: true }).then((files) =>
            importPalettes(workspace, files),
          ),
      );
      scope.bind(command.EXPORT_PALETTE, {
        run: () => exportPalette(workspace),
        whyDisabled: () => (palettes.state.current.swatches.length > 0 ? undefined : 'The palette is empty.'),
      });
      scope.bind(command.UNDO_PALETTE, {
        run: () => palettes.undo(),
        whyDisabled: () => (palettes.canUndo ? undefined : 'No palette has been changed.'),
      });
    },

    extendMenu(menus) {
      const { PALETTE_MENU, SWATCH_MENU } = command;
      menus.register(PALETTE_MENU);
      menus.addCommands(PALETTE_MENU, 'new', [command.NEW_PALETTE, command.PALETTE_FROM_PICTURE]);
      menus.addCommands(PALETTE_MENU, 'files', [command.IMPORT_PALETTE, command.EXPORT_PALETTE]);
      menus.addCommands(PALETTE_MENU, 'edit', [command.RENAME_PALETTE, command.DELETE_PALETTE]);
      menus.register(SWATCH_MENU);
      menus.addCommands(SWATCH_MENU, 'use', [command.USE_AS_SECONDARY]);
      menus.addCommands(SWATCH_MENU, 'edit', [
        command.EDIT_SWATCH,
        command.REPLACE_SWATCH,
        command.MOVE_SWATCH,
        command.DELETE_SWATCH,
      ]);
    },
  };
}
