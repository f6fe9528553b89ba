import type { Feature } from '@/shell/editor';
import { onFirstUse } from '@/ui/on-first-use';
import type { Easel } from '../figures/easel';
import { given } from '../tools/given';
import { HandleEditor } from '../tools/handles/handle-editor';
import { handleTool } from '../tools/handles/handle-tool';
import { CHOOSE_SHAPE, SET_SHAPE, SHAPE_TOOL } from './shape-commands';
import { shapeFigure } from './shape-figure';
import { createShapeSettings, SHAPE_KINDS, type ShapeSettings } from './shape-settings';

const ShapeOptions = onFirstUse(async () => (await import('./ShapeOptions')).ShapeOptions);

const HINTS = {
  idle: 'Drag to draw a shape · Shift: equal sides, or steps of 15° · Alt: from the center',
  live: 'Drag the shape or a handle · Shift: constrain · Alt: from the center · Arrows: nudge · Enter: apply · Esc: cancel',
};

export function shapeFeatures(easel: Easel): Feature[] {
  const { workspace } = easel;
  const settings = createShapeSettings(workspace.toolkit.preferences);
  const figure = shapeFigure(easel, settings);
  const editor = new HandleEditor(workspace, figure);

  function change(changes: Partial<ShapeSettings>): void {
    // Whoever picks another kind is done with this shape, and would not want it turned into the next.
    if (changes.kind && changes.kind !== settings.getState().kind) editor.live.apply();
    settings.setState(changes);
  }

  return [
    ...handleTool(workspace, SHAPE_TOOL, editor, {
      id: figure.toolId,
      hint: () => (editor.live.model ? HINTS.live : HINTS.idle),
      Options: () => <ShapeOptions easel={easel} settings={settings} />,
    }),
    {
      bindShortcuts(scope) {
        scope.bind(SET_SHAPE, (changes) => change(given(changes)));
        for (const kind of SHAPE_KINDS) {
          scope.bind(CHOOSE_SHAPE[kind], {
            run() {
              change({ kind });
              workspace.tools.select(figure.toolId);
            },
            checked: () => settings.getState().kind === kind,
          });
        }
      },
    },
  ];
}
