import type { Feature } from '@/shell/editor';
import { onFirstUse } from '@/ui/on-first-use';
import { given } from '../tools/given';
import { HandleEditor } from '../tools/handles/handle-editor';
import { handleTool } from '../tools/handles/handle-tool';
import type { Workspace } from '../workspace';
import { CHOOSE_GRADIENT, GRADIENT_TOOL, REVERSE_GRADIENT, SET_GRADIENT } from './gradient-commands';
import { gradientFigure } from './gradient-figure';
import { createGradientSettings, GRADIENT_KINDS } from './gradient-settings';
import { GRADIENT_PRESETS } from './presets';
import { checkedStops, reversed } from './stops';

const GradientOptions = onFirstUse(async () => (await import('./GradientOptions')).GradientOptions);

const HINTS = {
  idle: 'Drag to lay a gradient over the layer · Shift: steps of 15° · Alt: from the center',
  live: 'Drag the line or a handle · Shift: steps of 15° · Alt: from the center · Arrows: nudge · Enter: apply · Esc: cancel',
};

export function gradientFeatures(workspace: Workspace): Feature[] {
  const { colors, toolkit, tools } = workspace;
  const settings = createGradientSettings(toolkit.preferences);
  const figure = gradientFigure(workspace, settings);
  const editor = new HandleEditor(workspace, figure);
  return [
    ...handleTool(workspace, GRADIENT_TOOL, editor, {
      id: figure.toolId,
      hint: () => (editor.live.model ? HINTS.live : HINTS.idle),
      Options: () => <GradientOptions settings={settings} colors={colors} />,
    }),
    {
      bindShortcuts(scope) {
        scope.bind(SET_GRADIENT, ({ preset, stops = preset && GRADIENT_PRESETS[preset].stops, ...changes }) =>
          settings.setState(given({ ...changes, stops: stops && checkedStops(stops, colors.getState()) })),
        );
        scope.bind(REVERSE_GRADIENT, () => settings.setState(({ stops }) => ({ stops: reversed(stops) })));
        for (const kind of GRADIENT_KINDS) {
          scope.bind(CHOOSE_GRADIENT[kind], {
            run() {
              settings.setState({ kind });
              tools.select(figure.toolId);
            },
            checked: () => settings.getState().kind === kind,
          });
        }
      },
    },
  ];
}
