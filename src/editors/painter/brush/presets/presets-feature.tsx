import type { Brush } from '@/engine/paint/brush';
import type { Preset } from '@/engine/paint/presets';
import { type Feature, until } from '@/shell/editor';
import { ContextMenuArea } from '@/shell/menus/ContextMenuArea';
import { MAIN_MENU } from '@/shell/menus/menus';
import { askFor } from '@/shell/overlays/ask';
import { FormDialog } from '@/ui/Dialog';
import { download, pickFiles, readText } from '@/ui/files';
import type { Workspace } from '../../workspace';
import * as command from '../brush-commands';
import { asUsedBy, brushToolOf, type ToolBrush, toolSuitedTo } from '../brush-settings';
import { type NamedBrush, parsePresets, writePresets } from './preset-file';
import { PresetGrid } from './PresetGrid';

const save = (presets: readonly NamedBrush[], name: string): void =>
  download(
    new Blob([JSON.stringify(writePresets(presets))], { type: 'application/json' }),
    `${name}.brushes.json`,
  );

export function presetsFeature(workspace: Workspace): Feature {
  const { brushes, presets, toolkit, tools } = workspace;
  /** The changes that the user made to presets before putting them down, for the rest of the visit. */
  const adjusted = new Map<string, Brush>();
  const inHand = (): ToolBrush => brushes.getState()[brushToolOf(tools)];
  const asUsed = (): Brush => asUsedBy(brushToolOf(tools), inHand().settings);
  const presetInHand = (): Preset | undefined => presets.find(inHand().preset);
  const nameInHand = (): string => presetInHand()?.name ?? 'My brush';
  const whyNotOwn = (id = inHand().preset): string | undefined =>
    presets.isOwn(id) ? undefined : 'Only presets that you have saved or imported can be changed.';

  function take({ id, brush }: Preset): void {
    const tool = toolSuitedTo(brush);
    const old = brushes.getState()[tool];
    // The API can put any preset into any tool, and those settings are not the preset's own.
    if (toolSuitedTo(old.settings) === tool) adjusted.set(old.preset, old.settings);
    brushes.setState({ [tool]: { preset: id, settings: adjusted.get(id) ?? brush } });
    tools.select(tool);
  }

  async function savePreset(name: string): Promise<void> {
    const old = inHand().preset;
    const { id, brush } = await presets.put(
      { name, brush: asUsed() },
      presets.isOwn(old) && nameInHand() === name ? old : undefined,
    );
    adjusted.delete(old);
    brushes.setState({ [brushToolOf(tools)]: { preset: id, settings: brush } });
  }

  async function importPresets(): Promise<void> {
    const files = await pickFiles(['.json'], { multiple: true });
    const found = (await Promise.all(files.map(readText))).flatMap(parsePresets);
    for (const named of found) take(await presets.put(named));
    if (files.length > 0)
      toolkit.notices.show(`Added ${found.length} ${found.length === 1 ? 'preset' : 'presets'}.`);
  }

  return {
    tabs: [
      {
        id: 'brushes',
        title: 'Brushes',
        dock: 'middleSide',
        Content: () => (
          <ContextMenuArea menuId={command.BRUSH_CONTEXT_MENU}>
            <div className="brushes-tab">
              <PresetGrid workspace={workspace} />
            </div>
          </ContextMenuArea>
        ),
      },
    ],

    start(signal) {
      const tell = (unread: number): void =>
        void (
          unread > 0 &&
          toolkit.notices.show(
            `${unread} of your brush presets could not be read. Nothing was deleted.`,
            'problem',
          )
        );
      // Without storage there is nothing to load, and saving says so when it is tried.
      presets.load().then(tell, () => undefined);
      until(
        signal,
        ...[brushes, presets.store].map((store) => store.subscribe(toolkit.commands.stateChanged.emit)),
      );
    },

    bindShortcuts(scope) {
      const askName = (saving: typeof command.SAVE_PRESET, value: string) =>
        askFor(toolkit, saving, { name: { label: 'Name', value } }, (answers) => answers);
      scope.bind(command.USE_PRESET, {
        run: ({ preset }) => take(presets.get(preset)),
        ask() {
          const choices = presets.all.map(({ id, name }) => ({ value: id, label: name }));
          askFor(
            toolkit,
            command.USE_PRESET,
            { preset: { label: 'Preset', value: (presetInHand() ?? presets.all[0]!).id, choices } },
            (answers) => answers,
          );
        },
      });
      scope.bind(command.RESET_BRUSH, {
        run: () => toolkit.commands.execute(command.SET_BRUSH, { preset: inHand().preset }),
        whyDisabled: () => (presetInHand() ? undefined : 'The preset of this brush has been deleted.'),
      });
      scope.bind(command.SAVE_PRESET, {
        run: ({ name }) => savePreset(name),
        ask: () =>
          askName(
            command.SAVE_PRESET,
            whyNotOwn() ? `My ${nameInHand().replace(/^My /, '').toLowerCase()}` : nameInHand(),
          ),
      });
      scope.bind(command.RENAME_PRESET, {
        run: ({ name }) => presets.put({ ...presetInHand()!, name }, inHand().preset),
        ask: () => askName(command.RENAME_PRESET, nameInHand()),
        whyDisabled: () => whyNotOwn(),
      });
      scope.bind(command.DELETE_PRESET, {
        run: ({ preset }) =>
          whyNotOwn(preset) ? Promise.reject(new Error(whyNotOwn(preset))) : presets.remove(preset),
        ask: () =>
          toolkit.dialogs.show((close) => (
            <FormDialog
              title="Delete Preset"
              submitLabel="Delete"
              onSubmit={() => presets.remove(inHand().preset)}
              onClose={close}
            >
              <p>Delete “{nameInHand()}”? Its settings stay in the tool until you choose another preset.</p>
            </FormDialog>
          )),
        whyDisabled: () => whyNotOwn(),
      });
      scope.bind(command.IMPORT_PRESETS, importPresets);
      scope.bind(command.EXPORT_PRESET, () => save([{ name: nameInHand(), brush: asUsed() }], nameInHand()));
      scope.bind(command.EXPORT_PRESETS, {
        run: () => save(presets.own, 'My presets'),
        whyDisabled: () => (presets.own.length > 0 ? undefined : 'You have not saved any presets yet.'),
      });
    },

    extendMenu(menus) {
      const { BRUSH_MENU } = command;
      menus.get(MAIN_MENU).addSubMenu(BRUSH_MENU, { label: 'Brush', at: { before: 'Main.View' } });
      menus.addCommands(BRUSH_MENU, 'presets', [
        command.RESET_BRUSH,
        command.SAVE_PRESET,
        command.RENAME_PRESET,
        command.DELETE_PRESET,
      ]);
      menus.addCommands(BRUSH_MENU, 'files', [
        command.IMPORT_PRESETS,
        command.EXPORT_PRESET,
        command.EXPORT_PRESETS,
      ]);
      menus.register(command.BRUSH_CONTEXT_MENU, { extends: BRUSH_MENU });
    },
  };
}
