import { Plus, X } from 'lucide-react';
import type { BrushInput, DrivenSetting, Driver } from '@/engine/paint/brush';
import { responseOf, STRAIGHT } from '@/engine/paint/response';
import { Button, IconButton } from '@/ui/Button';
import { CurveEditor } from '@/ui/CurveEditor';
import { type Choice, Select } from '@/ui/fields';
import { MOST_DRIVERS } from '../brush-schema';

const INPUTS: Record<BrushInput, string> = {
  pressure: 'Pressure',
  tilt: 'Tilt',
  tiltDirection: 'Tilt direction',
  direction: 'Direction',
  speed: 'Speed',
  random: 'Chance',
};

const SETTINGS: Record<DrivenSetting, string> = {
  size: 'Size',
  flow: 'Flow',
  opacity: 'Opacity',
  angle: 'Angle',
  roundness: 'Roundness',
  hardness: 'Hardness',
  spacing: 'Spacing',
  scatter: 'Scatter',
  pickup: 'Pickup',
  hue: 'Hue',
};

const choicesOf = <T extends string>(labels: Record<T, string>): Choice<T>[] =>
  (Object.keys(labels) as T[]).map((value) => ({ value, label: labels[value] }));

interface DriversProps {
  drivers: readonly Driver[];
  onChange: (drivers: readonly Driver[]) => void;
}

/** What the pen drives, each through its own curve. */
export function Drivers({ drivers, onChange }: DriversProps) {
  const unused = choicesOf(SETTINGS).find(({ value }) => drivers.every(({ setting }) => setting !== value));
  const added: Driver = { input: 'pressure', setting: unused?.value ?? 'size', curve: STRAIGHT };
  return (
    <>
      {drivers.map((driver, index) => {
        const name = `${INPUTS[driver.input]} drives ${SETTINGS[driver.setting].toLowerCase()}`;
        const change = (changes: Partial<Driver>): void =>
          onChange(drivers.with(index, { ...driver, ...changes }));
        return (
          <div key={index} className="driver" role="group" aria-label={name}>
            <Select
              aria-label="Input"
              value={driver.input}
              choices={choicesOf(INPUTS)}
              onChange={(input) => change({ input })}
            />
            <span aria-hidden>→</span>
            <Select
              aria-label="Setting"
              value={driver.setting}
              choices={choicesOf(SETTINGS)}
              onChange={(setting) => change({ setting })}
            />
            <IconButton icon={X} label="Remove Curve" onClick={() => onChange(drivers.toSpliced(index, 1))} />
            <CurveEditor
              label="Curve"
              points={driver.curve}
              heightAt={responseOf(driver.curve)}
              onChange={(curve) => change({ curve })}
            />
          </div>
        );
      })}
      <Button
        icon={Plus}
        disabled={drivers.length >= MOST_DRIVERS}
        onClick={() => onChange([...drivers, added])}
      >
        Add a curve
      </Button>
    </>
  );
}
