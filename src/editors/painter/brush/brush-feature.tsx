import { Brush as BrushIcon, Eraser } from 'lucide-react';
import * as z from 'zod/mini';
import { useStore } from 'zustand';
import { type Brush, BRUSH_PRESETS, BRUSH_SIZES } from '@/engine/paint/brush';
import { clamp } from '@/engine/pixels/geometry';
import { commandsOf } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import { askFor } from '@/shell/overlays/ask';
import { PercentSlider, Slider } from '@/ui/Slider';
import { HOLD_EYEDROPPER } from '../color/eyedropper';
import type { Tool } from '../tools/tool';
import { toolCommand, toolFeature } from '../tools/tool-feature';
import { HOLD_HAND, HOLD_ROTATE } from '../view/navigation-tools';
import type { Workspace } from '../workspace';
import { brushSchema, type BrushToolId } from './brush-settings';
import { beginStroke } from './stroke-gesture';

const BRUSH = toolCommand('tool.brush', 'Brush', { keys: ['B'], icon: BrushIcon });
const ERASER = toolCommand('tool.eraser', 'Eraser', { keys: ['E'], icon: Eraser });

const command = commandsOf('Brush');
const presetName = z.enum(Object.keys(BRUSH_PRESETS) as (keyof typeof BRUSH_PRESETS)[]);
const SET_BRUSH = command('brush.set', 'Set Brush Size…', {
  args: z.partial(z.extend(brushSchema, { preset: presetName })),
});
const SMALLER = command('brush.smaller', 'Smaller Brush', { keys: ['['], repeats: true });
const LARGER = command('brush.larger', 'Larger Brush', { keys: [']'], repeats: true });

const SIZE_STEP = 1.15;
/** A fine cross, dark with a light rim, that hides less of the work than the system's does. */
const CROSS =
  `url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='9' height='9' fill='none'%3E` +
  `%3Cpath d='M0 4.5h9M4.5 0v9' stroke='white' stroke-width='3' opacity='.6'/%3E%3Cpath d='M1 4.5h7M4.5 1v7' stroke='black'/%3E%3C/svg%3E") 4 4, crosshair`;

function brushTool(workspace: Workspace, id: BrushToolId, verb: string): Tool {
  const { commands, keymap } = workspace.toolkit;

  function Options() {
    const brush = useStore(workspace.brushes, (settings) => settings[id]);
    const setter = (name: keyof Brush) => (value: number) => commands.run(SET_BRUSH, { [name]: value });
    return (
      <>
        <Slider
          label="Size"
          unit=" px"
          logarithmic
          min={BRUSH_SIZES.least}
          max={BRUSH_SIZES.most}
          value={brush.size}
          onChange={setter('size')}
        />
        <PercentSlider label="Hardness" value={brush.hardness} onChange={setter('hardness')} />
        <PercentSlider label="Opacity" min={0.01} value={brush.opacity} onChange={setter('opacity')} />
        <PercentSlider label="Flow" min={0.01} value={brush.flow} onChange={setter('flow')} />
        <PercentSlider label="Stabilizer" value={brush.stabilizer} onChange={setter('stabilizer')} />
      </>
    );
  }

  const modifiers = [
    [HOLD_EYEDROPPER, 'pick color'],
    [HOLD_HAND, 'pan'],
    [HOLD_ROTATE, 'rotate view'],
  ] as const;
  const modifierHints = (): string[] =>
    modifiers.flatMap(([{ id }, effect]) => (keymap.hintFor(id) ? [`${keymap.hintFor(id)}: ${effect}`] : []));
  return {
    id,
    cursor: CROSS,
    Options,
    hint: () => [`Drag to ${verb}`, ...modifierHints()].join(' · '),
    outline: () => workspace.brushes.getState()[id].size,
    begin: (pointer) => beginStroke(workspace, id, pointer),
  };
}

function settingsFeature({ toolkit, tools, brushes }: Workspace): Feature {
  const toolId = (): BrushToolId =>
    (tools.active?.outline ? tools.active : tools.selected)?.id === 'eraser' ? 'eraser' : 'brush';
  const current = (): Brush => brushes.getState()[toolId()];
  const change = (changes: Partial<Brush>): void => {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    brushes.setState({ [toolId()]: { ...current(), ...Object.fromEntries(given) } });
  };
  const resize = (size: number): void => change({ size: clamp(size, BRUSH_SIZES.least, BRUSH_SIZES.most) });

  return {
    bindShortcuts(scope) {
      scope.bind(SET_BRUSH, {
        run({ preset, ...changes }) {
          if (preset) change(BRUSH_PRESETS[preset]);
          change(changes);
        },
        ask: () =>
          askFor(
            toolkit,
            SET_BRUSH,
            { size: { label: 'Size (px)', value: current().size } },
            (answers) => answers,
          ),
      });
      scope.bind(SMALLER, () => resize(Math.min(current().size - 1, Math.round(current().size / SIZE_STEP))));
      scope.bind(LARGER, () => resize(Math.max(current().size + 1, Math.round(current().size * SIZE_STEP))));
    },
  };
}

export const brushFeatures = (workspace: Workspace): Feature[] => [
  toolFeature(workspace, { tool: brushTool(workspace, 'brush', 'paint'), command: BRUSH, section: 'paint' }),
  toolFeature(workspace, {
    tool: brushTool(workspace, 'eraser', 'erase'),
    command: ERASER,
    section: 'paint',
  }),
  settingsFeature(workspace),
];
