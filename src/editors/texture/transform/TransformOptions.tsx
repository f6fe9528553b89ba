import { SlidersHorizontal } from 'lucide-react';
import { type StoreApi, useStore } from 'zustand';
import type { Resampling } from '@/engine/paint/raster/raster-work';
import { modulo } from '@/engine/pixels/geometry';
import { CommandButton } from '@/shell/commands/CommandButton';
import { useShell } from '@/shell/shell-context';
import { IconButton } from '@/ui/Button';
import { Checkbox, Field, Select } from '@/ui/fields';
import { NumberField } from '@/ui/NumberField';
import { Popover } from '@/ui/Popover';
import { Slider } from '@/ui/Slider';
import type { HandleEditor } from '../../painter/tools/handles/handle-editor';
import { LiveButtons } from '../../painter/tools/LiveButtons';
import type { Pose } from './pose';
import type { HandleMode } from './pose-handles';
import { FLIP_ACROSS, FLIP_DOWN, RESAMPLING_CHOICES, SET_TRANSFORM, TURN } from './transform-commands';

export interface TransformSettings {
  readonly mode: HandleMode;
  readonly snaps: boolean;
  readonly filter: Resampling;
}

const MODES = [
  { value: 'scale', label: 'Scale' },
  { value: 'skew', label: 'Skew' },
  { value: 'perspective', label: 'Perspective' },
] as const;

const degrees = (radians: number): number => 180 - modulo(180 - (radians * 180) / Math.PI, 360);

export function TransformOptions({
  editor,
  settings,
}: {
  editor: HandleEditor<Pose>;
  settings: StoreApi<TransformSettings>;
}) {
  const { commands } = useShell();
  const pose = useStore(editor.live.store);
  const { mode, snaps, filter } = useStore(settings);
  const setter =
    (name: string, unit = 1) =>
    (value: number) =>
      commands.run(SET_TRANSFORM, { [name]: value / unit });
  return (
    <>
      <Select
        aria-label="Handles"
        value={mode}
        choices={MODES}
        onChange={(chosen) => settings.setState({ mode: chosen })}
      />
      {pose && (
        <>
          <NumberField
            sign="X"
            label="Move right, in pixels"
            value={pose.at.x - pose.pivot.x}
            onChange={setter('x')}
          />
          <NumberField
            sign="Y"
            label="Move down, in pixels"
            value={pose.at.y - pose.pivot.y}
            onChange={setter('y')}
          />
          <NumberField
            sign="W%"
            label="Width, in percent"
            value={100 * pose.scale.x}
            onChange={setter('scaleX', 100)}
          />
          <NumberField
            sign="H%"
            label="Height, in percent"
            value={100 * pose.scale.y}
            onChange={setter('scaleY', 100)}
          />
          <NumberField
            sign="∠"
            label="Angle, in degrees"
            value={degrees(pose.angle)}
            onChange={setter('angle')}
          />
        </>
      )}
      {[FLIP_ACROSS, FLIP_DOWN, TURN].map((command) => (
        <CommandButton key={command.id} command={command} />
      ))}
      <Popover label="More Options" trigger={<IconButton icon={SlidersHorizontal} label="More Options" />}>
        {pose && (
          <Slider
            label="Skew sideways"
            unit="°"
            min={-85}
            max={85}
            value={degrees(Math.atan(pose.shear.x))}
            onChange={setter('skewX')}
          />
        )}
        {pose && (
          <Slider
            label="Skew up and down"
            unit="°"
            min={-85}
            max={85}
            value={degrees(Math.atan(pose.shear.y))}
            onChange={setter('skewY')}
          />
        )}
        <Field label="Resampling">
          <Select
            value={filter}
            choices={RESAMPLING_CHOICES}
            onChange={(chosen) => settings.setState({ filter: chosen })}
          />
        </Field>
        <Checkbox
          label="Snap to the canvas's edges and middle"
          checked={snaps}
          onChange={(checked) => settings.setState({ snaps: checked })}
        />
      </Popover>
      <LiveButtons />
    </>
  );
}
