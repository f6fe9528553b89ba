import { Settings } from 'lucide-react';
import type { ComponentType } from 'react';
import * as z from 'zod/mini';
import { type StoreApi, useStore } from 'zustand';
import { Dialog } from '@/ui/Dialog';
import { Field, Select } from '@/ui/fields';
import { declareCommand } from '../../commands/command';
import type { Contribution } from '../../contribution';
import { askFor } from '../../overlays/ask';
import type { ShellServices } from '../../services';
import { type Appearance, THEMES, themeSchema } from './appearance';

/** A group of settings in the Preferences dialog. Changes apply at once. */
export interface PreferenceSection {
  readonly title: string;
  readonly Content: ComponentType;
}

const PREFERENCES = declareCommand({
  id: 'edit.preferences',
  label: 'Preferences…',
  category: 'Edit',
  icon: Settings,
  keys: ['Mod+,'],
});
const SET_THEME = declareCommand({
  id: 'view.setTheme',
  label: 'Theme…',
  category: 'View',
  args: z.strictObject({ theme: themeSchema }),
});

export function preferencesFeature(
  shell: ShellServices,
  appearance: StoreApi<Appearance>,
  sections: Iterable<PreferenceSection>,
): Contribution {
  function ThemeField() {
    const { theme } = useStore(appearance);
    return (
      <Field label="Theme">
        <Select
          value={theme}
          choices={THEMES}
          onChange={(chosen) => shell.commands.run(SET_THEME, { theme: chosen })}
        />
      </Field>
    );
  }

  const showDialog = (): void =>
    shell.dialogs.show((close) => (
      <Dialog title="Preferences" width={440} onClose={close}>
        {[{ title: 'Appearance', Content: ThemeField }, ...sections].map(({ title, Content }) => (
          <section key={title} className="column">
            <h3>{title}</h3>
            <Content />
          </section>
        ))}
      </Dialog>
    ));

  return {
    bindShortcuts(scope) {
      scope.bind(PREFERENCES, showDialog);
      scope.bind(SET_THEME, {
        run: (chosen) => appearance.setState(chosen),
        ask: () =>
          askFor(
            shell,
            SET_THEME,
            { theme: { label: 'Theme', value: appearance.getState().theme, choices: THEMES } },
            (answers) => answers,
          ),
        checked: (args) => args?.theme === appearance.getState().theme,
      });
    },
    extendMenu(menus) {
      menus.addCommands('Main.Edit', 'settings', [PREFERENCES]);
      const themes = menus
        .get('Main.View')
        .addSubMenu('Main.View.Theme', { label: 'Theme', section: 'appearance' })
        .addSection('themes');
      for (const { value, label } of THEMES)
        themes.addEntry({ command: SET_THEME.id, args: { theme: value }, label, radio: true });
    },
  };
}
