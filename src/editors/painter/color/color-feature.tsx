import { parseColor, toHex } from '@/engine/pixels/color';
import type { Feature } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import { CANVAS_MENU, TOOL_RAIL } from '../menu-ids';
import type { Workspace } from '../workspace';
import { RESET_COLORS, SET_COLOR, SWAP_COLORS } from './color-commands';
import { ColorPair, ColorTab, Swatches } from './ColorTab';
import { DEFAULT_COLORS } from './colors';

export const colorFeature = ({ toolkit, colors }: Workspace): Feature => ({
  tabs: [{ id: 'color', title: 'Color', dock: 'upperSide', Content: () => <ColorTab colors={colors} /> }],

  bindShortcuts(scope) {
    scope.bind(SET_COLOR, {
      run: ({ color }) => colors.setState({ primary: parseColor(color) }),
      ask: () =>
        askFor(
          toolkit,
          SET_COLOR,
          { color: { label: 'Color', value: toHex(colors.getState().primary) } },
          (answers) => answers,
        ),
    });
    scope.bind(SWAP_COLORS, () =>
      colors.setState(({ primary, secondary }) => ({ primary: secondary, secondary: primary })),
    );
    scope.bind(RESET_COLORS, () => colors.setState(DEFAULT_COLORS));
  },

  extendMenu(menus) {
    menus
      .get(TOOL_RAIL)
      .addSection('colors')
      .addEntry({ id: 'colors', Component: () => <ColorPair colors={colors} /> });
    menus
      .get(CANVAS_MENU)
      .addSection('colors', { at: 'first' })
      .addEntry({ id: 'swatches', Component: Swatches });
    menus.addCommands('Main.Edit', 'colors', [SWAP_COLORS, RESET_COLORS]);
  },
});
