import { ChevronDown } from 'lucide-react';
import { type StoreApi, useStore } from 'zustand';
import { CommandButton } from '@/shell/commands/CommandButton';
import { useShell } from '@/shell/shell-context';
import { Button } from '@/ui/Button';
import { Checkbox, Select } from '@/ui/fields';
import { Icon } from '@/ui/Icon';
import { Popover } from '@/ui/Popover';
import { Ramp } from '@/ui/Ramp';
import { PercentSlider } from '@/ui/Slider';
import type { Colors } from '../color/colors';
import { HandleToolBar } from '../tools/handles/HandleToolBar';
import { CHOOSE_GRADIENT, REVERSE_GRADIENT, SET_GRADIENT } from './gradient-commands';
import { GRADIENT_KINDS, type GradientSettings } from './gradient-settings';
import { GRADIENT_PRESETS, PRESET_NAMES } from './presets';
import { StopEditor } from './StopEditor';
import { cssGradient } from './stops';
import './gradient.css';

const EXTENDS = [
  { value: 'pad', label: 'No repeat' },
  { value: 'repeat', label: 'Repeat' },
  { value: 'reflect', label: 'Reflect' },
] as const;

function Presets({ colors }: { colors: Colors }) {
  const { commands } = useShell();
  return (
    <div className="gradient-presets" role="group" aria-label="Presets">
      {PRESET_NAMES.map((preset) => {
        const { label, stops } = GRADIENT_PRESETS[preset];
        return (
          <button
            key={preset}
            type="button"
            aria-label={label}
            title={label}
            onClick={() => commands.run(SET_GRADIENT, { preset })}
          >
            <Ramp image={cssGradient(stops, colors)} />
          </button>
        );
      })}
    </div>
  );
}

export function GradientOptions(stores: { settings: StoreApi<GradientSettings>; colors: StoreApi<Colors> }) {
  const { commands } = useShell();
  const { kind, stops, extend, opacity, dither } = useStore(stores.settings);
  const colors = useStore(stores.colors);
  const set = (changes: Partial<GradientSettings>): void => commands.run(SET_GRADIENT, changes);
  return (
    <HandleToolBar>
      {GRADIENT_KINDS.map((each) => (
        <CommandButton key={each} command={CHOOSE_GRADIENT[each]} />
      ))}
      <span className="bar-divider" />
      <Popover
        label="Gradient Colors"
        trigger={
          <Button className="gradient-button" aria-label="Gradient Colors" title="Presets and stops">
            <Ramp image={cssGradient(stops, colors)} />
            <Icon source={ChevronDown} size={14} />
          </Button>
        }
      >
        <Presets colors={colors} />
        <StopEditor stops={stops} colors={colors} />
      </Popover>
      <CommandButton command={REVERSE_GRADIENT} />
      {kind !== 'conic' && (
        <Select
          aria-label="Past the ends"
          value={extend}
          choices={EXTENDS}
          onChange={(chosen) => set({ extend: chosen })}
        />
      )}
      <PercentSlider
        label="Opacity"
        min={0.01}
        value={opacity}
        onChange={(chosen) => set({ opacity: chosen })}
      />
      <Checkbox label="Dither" checked={dither} onChange={(chosen) => set({ dither: chosen })} />
    </HandleToolBar>
  );
}
