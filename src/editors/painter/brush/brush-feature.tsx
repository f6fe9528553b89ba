import { type Brush, BRUSH_SIZES } from '@/engine/paint/brush';
import { LARGEST_TIP } from '@/engine/paint/tips/tip';
import { clamp } from '@/engine/pixels/geometry';
import { PICTURE_TYPES } from '@/io/formats/pictures';
import type { Command } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import { pickFiles } from '@/ui/files';
import { onFirstUse } from '@/ui/on-first-use';
import { HOLD_EYEDROPPER } from '../color/eyedropper';
import { given } from '../tools/given';
import type { Tool } from '../tools/tool';
import { toolFeature } from '../tools/tool-feature';
import { HOLD_HAND, HOLD_ROTATE } from '../view/navigation-tools';
import type { Workspace } from '../workspace';
import { BRUSH, BRUSH_MENU, ERASER, LARGER, MAKE_TIP, SET_BRUSH, SMALLER, SMUDGE } from './brush-commands';
import { BRUSH_RANGES } from './brush-schema';
import { type BrushToolId, brushToolOf } from './brush-settings';
import { BrushOptions } from './BrushOptions';
import { presetsFeature } from './presets/presets-feature';
import { StrokeGestures } from './stroke-gestures';
import './brush.css';

const BrushSettingsTab = onFirstUse(async () => (await import('./settings/BrushSettings')).BrushSettingsTab);

const SIZE_STEP = 1.15;
/** A fine cross, dark with a light rim, that hides less of the work than the system's does. */
const CROSS =
  `url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='9' height='9' fill='none'%3E` +
  `%3Cpath d='M0 4.5h9M4.5 0v9' stroke='white' stroke-width='3' opacity='.6'/%3E%3Cpath d='M1 4.5h7M4.5 1v7' stroke='black'/%3E%3C/svg%3E") 4 4, crosshair`;

const MODIFIERS = [
  [HOLD_EYEDROPPER, 'pick color'],
  [HOLD_HAND, 'pan'],
  [HOLD_ROTATE, 'rotate view'],
] as const;

function brushTool(workspace: Workspace, gestures: StrokeGestures, id: BrushToolId, verb: string): Tool {
  const { keymap } = workspace.toolkit;
  const modifierHints = (): string[] =>
    MODIFIERS.flatMap(([{ id }, effect]) => (keymap.hintFor(id) ? [`${keymap.hintFor(id)}: ${effect}`] : []));
  return {
    id,
    cursor: CROSS,
    Options: () => <BrushOptions workspace={workspace} />,
    hint: () => [`Drag to ${verb}`, 'Shift: straight line', ...modifierHints()].join(' · '),
    outline: () => workspace.brushes.getState()[id].settings.size,
    begin: (pointer) => gestures.begin(id, pointer),
  };
}

function settingsFeature(workspace: Workspace): Feature {
  const { toolkit, tools, brushes, presets } = workspace;
  const current = (): Brush => brushes.getState()[brushToolOf(tools)].settings;
  const change = (changes: Partial<Brush>, presetId?: string): void => {
    const tool = brushToolOf(tools);
    const start = presetId === undefined ? current() : presets.get(presetId).brush;
    const preset = presetId ?? brushes.getState()[tool].preset;
    brushes.setState({ [tool]: { preset, settings: { ...start, ...given(changes) } } });
  };
  const resize = (size: number): void => change({ size: clamp(size, BRUSH_SIZES.least, BRUSH_SIZES.most) });

  async function loadTip(): Promise<void> {
    const [file] = await pickFiles(['.gbr', ...PICTURE_TYPES.extensions]);
    if (!file) return;
    const { readTip } = await toolkit.jobs.track(import('@/io/formats/brush-tip'));
    const { tip, size, spacing } = await readTip(file);
    change({
      tip,
      size: Math.min(size, LARGEST_TIP),
      roundness: 1,
      angle: 0,
      spacing: clamp(spacing ?? 0.25, ...BRUSH_RANGES.spacing),
    });
  }

  return {
    tabs: [
      {
        id: 'brushSettings',
        title: 'Brush settings',
        dock: 'middleSide',
        Content: () => <BrushSettingsTab workspace={workspace} />,
      },
    ],

    bindShortcuts(scope) {
      scope.bind(SET_BRUSH, {
        run: ({ preset, ...changes }) => change(changes, preset),
        ask: async () => {
          const { BrushSettingsDialog } = await toolkit.jobs.track(import('./settings/BrushSettings'));
          toolkit.dialogs.show((close) => <BrushSettingsDialog workspace={workspace} onClose={close} />);
        },
      });
      scope.bind(SMALLER, () => resize(Math.min(current().size - 1, Math.round(current().size / SIZE_STEP))));
      scope.bind(LARGER, () => resize(Math.max(current().size + 1, Math.round(current().size * SIZE_STEP))));
      scope.bind(MAKE_TIP, loadTip);
    },

    extendMenu(menus) {
      menus.addCommands(BRUSH_MENU, 'settings', [SET_BRUSH, SMALLER, LARGER, MAKE_TIP], { at: 'first' });
    },
  };
}

export function brushFeatures(workspace: Workspace): Feature[] {
  const gestures = new StrokeGestures(workspace);
  const tool = (id: BrushToolId, verb: string, command: Command<void>): Feature =>
    toolFeature(workspace, { tool: brushTool(workspace, gestures, id, verb), command, section: 'paint' });
  return [
    tool('brush', 'paint', BRUSH),
    tool('eraser', 'erase', ERASER),
    tool('smudge', 'smudge', SMUDGE),
    presetsFeature(workspace),
    settingsFeature(workspace),
  ];
}
