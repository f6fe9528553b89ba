import { Pipette } from 'lucide-react';
import * as z from 'zod/mini';
import { useStore } from 'zustand';
import { findLayer } from '@/engine/document/layers';
import { render } from '@/engine/document/render';
import { sceneOf, sceneOfLayer } from '@/engine/document/scene';
import type { Color } from '@/engine/pixels/color';
import type { Point } from '@/engine/pixels/geometry';
import { commandsOf } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import { rememberedStore } from '@/shell/preferences';
import { Select } from '@/ui/fields';
import { Slider } from '@/ui/Slider';
import { given } from '../tools/given';
import type { Tool, ToolPointer } from '../tools/tool';
import { toolCommand, toolFeature } from '../tools/tool-feature';
import type { Workspace } from '../workspace';
import { ColorPick } from './color-pick';
import { sampleColor } from './sample-color';

const LARGEST_RADIUS = 50;
const settingsSchema = z.strictObject({
  sample: z.enum(['all', 'layer']),
  radius: z.int().check(z.gte(0), z.lte(LARGEST_RADIUS)),
});
type Settings = z.infer<typeof settingsSchema>;

const SAMPLES = [
  { value: 'all', label: 'All layers' },
  { value: 'layer', label: 'Active layer' },
] as const;

const EYEDROPPER = toolCommand('tool.eyedropper', 'Eyedropper', { keys: ['I'], icon: Pipette });
export const HOLD_EYEDROPPER = toolCommand('tool.holdEyedropper', 'Pick Color While Held', { keys: ['Alt'] });
const SET_EYEDROPPER = commandsOf('Color')('eyedropper.set', 'Set Eyedropper', {
  args: z.partial(settingsSchema),
});

function colorAt(
  { engine, layerView, session }: Workspace,
  { sample, radius }: Settings,
  point: Point,
): Color | undefined {
  const { document, frame, layerId } = session.getState();
  const scene =
    sample === 'all'
      ? sceneOf(layerView.shown(document.layers), frame)
      : sceneOfLayer(findLayer(document.layers, layerId).layer, frame);
  return sampleColor((area) => render(engine, scene, area), document, point, radius);
}

export function eyedropperFeatures(workspace: Workspace): Feature[] {
  const { canvas, colors, toolkit, viewport } = workspace;
  const settings = rememberedStore<Settings>(toolkit.preferences, 'eyedropper', settingsSchema.shape, {
    sample: 'all',
    radius: 0,
  });
  const set = (changes: Partial<Settings>): void => toolkit.commands.run(SET_EYEDROPPER, changes);

  function Options() {
    const { sample, radius } = useStore(settings);
    return (
      <>
        <Select aria-label="Sample" value={sample} choices={SAMPLES} onChange={(sample) => set({ sample })} />
        <Slider
          label="Radius"
          unit=" px"
          min={0}
          max={LARGEST_RADIUS}
          value={radius}
          onChange={(radius) => set({ radius: Math.round(radius) })}
        />
      </>
    );
  }

  const tool: Tool = {
    id: 'eyedropper',
    cursor: 'crosshair',
    Options,
    hint: () => 'Click or drag to pick a color from the picture',
    colorAt: (point) => colorAt(workspace, settings.getState(), point),

    place() {
      const primary = colorAt(workspace, settings.getState(), viewport.state.center);
      if (!primary) throw new Error('There is no paint in the middle of the view.');
      colors.setState({ primary });
    },

    begin(first) {
      const pick = new ColorPick(
        colors,
        canvas.element,
        2 * settings.getState().radius * viewport.state.scale,
      );
      const show = (pointer: ToolPointer): void =>
        pick.show(colorAt(workspace, settings.getState(), pointer), pointer.inView);
      show(first);
      return {
        move: (pointers) => show(pointers.at(-1)!),
        complete: () => pick.complete(),
        cancel: () => pick.cancel(),
      };
    },
  };

  return [
    toolFeature(workspace, { command: EYEDROPPER, holdCommand: HOLD_EYEDROPPER, section: 'paint', tool }),
    {
      bindShortcuts: (scope) =>
        void scope.bind(SET_EYEDROPPER, (changes) => settings.setState(given(changes))),
    },
  ];
}
