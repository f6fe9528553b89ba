import type { Brush } from '@/engine/paint/brush';
import { Slider } from '@/ui/Slider';
import { BRUSH_RANGES } from '../brush-schema';
import type { BrushInHand } from '../use-brush';

export type NumberName = { [Name in keyof Brush]: Brush[Name] extends number ? Name : never }[keyof Brush];

/** Without a unit a setting is shown in percent. */
const LOOKS: Record<NumberName, { label: string; unit?: string; logarithmic?: boolean; least?: number }> = {
  size: { label: 'Size', unit: ' px', logarithmic: true },
  hardness: { label: 'Hardness' },
  opacity: { label: 'Opacity', least: 0.01 },
  flow: { label: 'Flow', least: 0.01 },
  roundness: { label: 'Roundness' },
  angle: { label: 'Angle', unit: '°' },
  spacing: { label: 'Spacing', logarithmic: true },
  scatter: { label: 'Scatter' },
  count: { label: 'Dabs at each step', unit: '', logarithmic: true },
  dabSize: { label: 'Size of each dab', logarithmic: true },
  sizeJitter: { label: 'Size jitter' },
  angleJitter: { label: 'Angle jitter' },
  hueJitter: { label: 'Hue jitter' },
  lightnessJitter: { label: 'Lightness jitter' },
  grain: { label: 'Grain' },
  grainScale: { label: 'Grain size', logarithmic: true },
  wetEdge: { label: 'Wet edge' },
  taperIn: { label: 'Taper at the start', unit: '× size' },
  taperOut: { label: 'Taper at the end', unit: '× size' },
  rate: { label: 'Airbrush rate', unit: '/s' },
  pickup: { label: 'Color pickup' },
  smudgeLength: { label: 'Smudge length' },
  blur: { label: 'Blur' },
  stabilizer: { label: 'Stabilizer' },
};

const RANGES: Partial<Record<NumberName, readonly [number, number]>> = BRUSH_RANGES;

export function NumberSetting({ brush, name }: { brush: BrushInHand; name: NumberName }) {
  const { label, unit, logarithmic, least } = LOOKS[name];
  const [min, max] = RANGES[name] ?? [least ?? 0, 1];
  const scale = unit === undefined ? 100 : 1;
  return (
    <Slider
      {...{ label, logarithmic }}
      unit={unit ?? '%'}
      min={min * scale}
      max={max * scale}
      value={brush.settings[name] * scale}
      onChange={(shown) => brush.change({ [name]: shown / scale })}
    />
  );
}
