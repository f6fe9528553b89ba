import { useState } from 'react';
import * as z from 'zod/mini';
import { type ResponseCurve, responseOf, STRAIGHT } from '@/engine/paint/response';
import { parseColor, toHex } from '@/engine/pixels/color';
import { Checkbox, type Choice, Field, Input, Select } from '@/ui/fields';
import { onFirstUse } from '@/ui/on-first-use';
import { Slider } from '@/ui/Slider';
import { curveSchema } from '../../painter/brush/brush-schema';
import type { ControlProps, Setting } from './filter';

const CurveEditor = onFirstUse(async () => (await import('@/ui/CurveEditor')).CurveEditor);

interface NumberLook {
  /** Without one, the number is a fraction that is shown in percent. */
  readonly unit?: string;
  readonly logarithmic?: boolean;
}

export function numberSetting(
  label: string,
  value: number,
  min: number,
  max: number,
  { unit, logarithmic }: NumberLook = {},
): Setting<number> {
  const scale = unit === undefined ? 100 : 1;
  return {
    value,
    schema: z.number().check(z.gte(min), z.lte(max)),
    Control: ({ value: current, onChange }) => (
      <Slider
        {...{ label, logarithmic }}
        unit={unit ?? '%'}
        min={min * scale}
        max={max * scale}
        value={current * scale}
        onChange={(shown) => onChange(shown / scale)}
      />
    ),
  };
}

export const flagSetting = (label: string, value: boolean): Setting<boolean> => ({
  value,
  schema: z.boolean(),
  Control: ({ value: checked, onChange }) => <Checkbox {...{ label, checked, onChange }} />,
});

/** Any CSS color. */
export const colorSetting = (label: string, value: string): Setting<string> => ({
  value,
  schema: z.string(),
  Control: ({ value: color, onChange }) => (
    <Field label={label}>
      <Input type="color" value={toHex({ ...parseColor(color), a: 1 })} onChange={onChange} />
    </Field>
  ),
});

export const choiceSetting = <Value extends string>(
  label: string,
  value: Value,
  choices: readonly Choice<Value>[],
): Setting<Value> => ({
  value,
  schema: z.enum(choices.map((choice) => choice.value)),
  Control: ({ value: current, onChange }) => (
    <Field label={label}>
      <Select value={current} choices={choices} onChange={onChange} />
    </Field>
  ),
});

const CHANNELS = [
  { value: 'all', label: 'All channels' },
  { value: 'red', label: 'Red' },
  { value: 'green', label: 'Green' },
  { value: 'blue', label: 'Blue' },
] as const;

export type Curves = Partial<Record<(typeof CHANNELS)[number]['value'], ResponseCurve>>;

function CurvesControl({ value, onChange }: ControlProps<Curves>) {
  const [channel, setChannel] = useState<keyof Curves>('all');
  const curve = value[channel] ?? STRAIGHT;
  return (
    <>
      <CurveEditor
        label="Curve"
        points={curve}
        heightAt={responseOf(curve)}
        onChange={(points) => onChange({ ...value, [channel]: points })}
      />
      <Select aria-label="Channel" value={channel} choices={CHANNELS} onChange={setChannel} />
    </>
  );
}

export const CURVES_SETTING: Setting<Curves> = {
  value: {},
  schema: z.partial(
    z.strictObject({ all: curveSchema, red: curveSchema, green: curveSchema, blue: curveSchema }),
  ),
  Control: CurvesControl,
};
