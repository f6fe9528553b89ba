import { MOST_GAP, MOST_GROWTH } from '@/engine/paint/fill/fill';
import { Checkbox, Select } from '@/ui/fields';
import { PercentSlider, Slider } from '@/ui/Slider';
import type { SampleSettings } from './sample-settings';

const SOURCES = [
  { value: 'layer', label: 'This layer' },
  { value: 'all', label: 'All layers' },
  { value: 'reference', label: 'Reference layers' },
] as const;

export function SampleOptions({
  settings,
  onChange,
}: {
  settings: SampleSettings;
  onChange: (changes: Partial<SampleSettings>) => void;
}) {
  return (
    <>
      <Select
        aria-label="Look at"
        title="What to look at"
        value={settings.sample}
        choices={SOURCES}
        onChange={(sample) => onChange({ sample })}
      />
      <PercentSlider
        label="Tolerance"
        value={settings.tolerance}
        onChange={(tolerance) => onChange({ tolerance })}
      />
      <Slider
        label="Grow"
        unit=" px"
        min={0}
        max={MOST_GROWTH}
        value={settings.grow}
        onChange={(grow) => onChange({ grow })}
      />
      {settings.contiguous && (
        <Slider
          label="Close gaps"
          unit=" px"
          min={0}
          max={MOST_GAP}
          value={settings.gap}
          onChange={(gap) => onChange({ gap })}
        />
      )}
      <Checkbox
        label="Contiguous"
        checked={settings.contiguous}
        onChange={(contiguous) => onChange({ contiguous })}
      />
    </>
  );
}
