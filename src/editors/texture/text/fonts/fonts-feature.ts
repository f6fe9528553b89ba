import type { StoreApi } from 'zustand';
import type { TextStyle } from '@/engine/document/layer-text';
import type { Feature } from '@/shell/editor';
import type { Toolkit } from '@/shell/toolkit';
import { pickFiles } from '@/ui/files';
import { ADD_FONT, LIST_INSTALLED_FONTS, REMOVE_FONT, SET_TEXT_STYLE } from '../text-commands';
import { DEFAULT_FONT } from './bundled-fonts';
import type { FontLibrary } from './font-library';
import { offersInstalledFonts } from './installed-fonts';

const FONT_EXTENSIONS = ['.ttf', '.otf', '.ttc', '.woff2'];

export function fontsFeature(toolkit: Toolkit, library: FontLibrary, settings: StoreApi<TextStyle>): Feature {
  async function add(file: File): Promise<void> {
    const { name, isStored } = await library.add(file);
    if (!isStored)
      toolkit.notices.show(`The browser could not store "${name}", so it lasts only for this visit.`);
    await toolkit.commands.execute(SET_TEXT_STYLE, { font: name });
  }

  async function addPicked(): Promise<void> {
    for (const file of await pickFiles(FONT_EXTENSIONS, { multiple: true }))
      await add(file).catch(toolkit.report);
  }

  return {
    bindShortcuts(scope) {
      scope.bind(ADD_FONT, () => void addPicked());
      scope.bind(REMOVE_FONT, async ({ name }) => {
        await library.remove(name);
        if (settings.getState().font === name) settings.setState({ font: DEFAULT_FONT });
      });
      scope.bind(LIST_INSTALLED_FONTS, {
        run: () => library.listInstalled(),
        visible: () => offersInstalledFonts() && library.lists.getState().installed.length === 0,
      });
    },
  };
}
