import * as z from 'zod/mini';
import { toHex } from '@/engine/pixels/color';
import type { Feature } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import { rememberedStore } from '@/shell/preferences';
import { onFirstUse } from '@/ui/on-first-use';
import { CANVAS_MENU, TOOL_RAIL } from '../menu-ids';
import type { Workspace } from '../workspace';
import { MIX_COLOR, RESET_COLORS, SET_COLOR, SET_SECONDARY, SWAP_COLORS } from './color-commands';
import { ColorPair } from './ColorPair';
import { DEFAULT_COLORS, parseTypedColor } from './colors';
import { ColorTab } from './ColorTab';
import { RecentSwatches } from './RecentSwatches';
import { MODEL_IDS, type ModelId } from './slider-models';

const SlidersTab = onFirstUse(async () => (await import('./SlidersTab')).SlidersTab);

const SETTERS = [
  ['primary', SET_COLOR],
  ['secondary', SET_SECONDARY],
] as const;

export function colorFeature(workspace: Workspace): Feature {
  const { toolkit, colors, mixer, recentColors } = workspace;
  const sliders = rememberedStore<{ model: ModelId }>(
    toolkit.preferences,
    'colorSliders',
    { model: z.enum(MODEL_IDS) },
    { model: 'rgb' },
  );
  const Recent = () => <RecentSwatches recent={recentColors} />;

  return {
    tabs: [
      { id: 'color', title: 'Color', dock: 'upperSide', Content: () => <ColorTab workspace={workspace} /> },
      {
        id: 'sliders',
        title: 'Sliders',
        dock: 'upperSide',
        Content: () => <SlidersTab workspace={workspace} settings={sliders} />,
      },
    ],

    bindShortcuts(scope) {
      for (const [which, command] of SETTERS) {
        scope.bind(command, {
          run: ({ color }) => colors.setState({ [which]: parseTypedColor(color) }),
          ask: () =>
            askFor(
              toolkit,
              command,
              { color: { label: 'Color', value: toHex(colors.getState()[which]) } },
              (answers) => answers,
            ),
        });
      }
      scope.bind(MIX_COLOR, ({ model, values }) => mixer.mix(model, values));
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
        .addDynamicEntry('swatches', (section) => {
          if (recentColors.store.getState().length > 0)
            section.addEntry({ id: 'swatches', Component: Recent });
        });
      menus.addCommands('Main.Edit', 'colors', [SWAP_COLORS, RESET_COLORS, SET_SECONDARY]);
    },
  };
}
