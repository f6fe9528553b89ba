import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { toHex } from '@/engine/pixels/color';
import { useShell } from '@/shell/shell-context';
import { Button } from '@/ui/Button';
import { Input, Select } from '@/ui/fields';
import { PercentSlider } from '@/ui/Slider';
import { StopBar } from '@/ui/StopBar';
import { TextField } from '@/ui/TextField';
import type { Colors } from '../color/colors';
import { SET_GRADIENT } from './gradient-commands';
import { colorOf, cssGradient, followsColors, roomiestOffset, type Stop, stopAt, withStop } from './stops';

const SOURCES = [
  { value: 'primary', label: 'First color' },
  { value: 'secondary', label: 'Second color' },
  { value: 'fixed', label: 'Fixed color' },
] as const;

export function StopEditor({ stops, colors }: { stops: Stop[]; colors: Colors }) {
  const { commands } = useShell();
  const [wanted, choose] = useState(0);
  const chosen = Math.min(wanted, stops.length - 1);
  const stop = stops[chosen]!;
  const hex = toHex({ ...colorOf(stop, colors), a: 1 });

  const set = (changed: Stop[]): void => commands.run(SET_GRADIENT, { stops: changed });
  const change = (changes: Partial<Stop>): void => set(withStop(stops, chosen, changes));
  const remove = (index: number): void => set(stops.filter((_, place) => place !== index));
  function add(offset: number): void {
    set([...stops, stopAt(stops, offset, colors)]);
    choose(stops.length);
  }

  return (
    <>
      <StopBar
        gradient={cssGradient(stops, colors)}
        stops={stops.map((each) => ({ offset: each.offset, color: toHex(colorOf(each, colors)) }))}
        chosen={chosen}
        onChoose={choose}
        onMove={(index, offset) => set(withStop(stops, index, { offset }))}
        onAdd={add}
        onRemove={remove}
      />
      <div className="row">
        <Input
          type="color"
          aria-label="Color of the stop"
          value={hex}
          onChange={(color) => change({ color })}
        />
        <TextField
          className="hex-field"
          label="Hex color of the stop"
          value={hex}
          onCommit={(color) => change({ color })}
        />
        <Select
          className="grow"
          aria-label="Source of the stop's color"
          value={followsColors(stop.color) ? stop.color : 'fixed'}
          choices={SOURCES}
          onChange={(source) => change({ color: source === 'fixed' ? hex : source })}
        />
      </div>
      <div className="row stop-controls">
        <PercentSlider label="Position" value={stop.offset} onChange={(offset) => change({ offset })} />
        <PercentSlider label="Opacity" value={stop.opacity} onChange={(opacity) => change({ opacity })} />
      </div>
      <div className="row stop-controls">
        <Button icon={Plus} onClick={() => add(roomiestOffset(stops))}>
          Add stop
        </Button>
        <Button icon={Trash2} onClick={() => remove(chosen)}>
          Remove stop
        </Button>
      </div>
    </>
  );
}
