import type { Size } from '@/engine/pixels/geometry';
import { scaledSize } from '@/io/formats/film/catalog';
import { Checkbox, Field, Input, Select } from '@/ui/fields';
import { Slider } from '@/ui/Slider';
import { type ExportChoices, SCALES } from './choices';
import type { ExportSettings, ExportTarget } from './targets';

const DEPTHS = [
  { value: '8', label: '8 bits a channel' },
  { value: '16', label: '16 bits a channel' },
];

export const scaleChoices = (size: Size, scales: readonly number[]) =>
  scales.map((scale) => {
    const { width, height } = scaledSize(size, scale);
    return { value: String(scale), label: `${Number((scale * 100).toFixed(1))}% (${width} × ${height})` };
  });

interface ChoiceFieldsProps {
  size: Size;
  target: ExportTarget;
  choices: ExportChoices;
  choose: (changes: Partial<ExportChoices>) => void;
}

/** A control for each choice that the format offers. */
export function ChoiceFields({ size, target, choices, choose }: ChoiceFieldsProps) {
  const offers = (choice: keyof ExportSettings): boolean => target.choices.includes(choice);
  const backgrounds = [
    { value: 'keep', label: target.hasAlpha ? 'Transparent' : 'White' },
    { value: 'color', label: 'Color' },
  ] as const;
  return (
    <>
      {offers('scale') && (
        <Field label="Scale">
          <Select
            value={String(choices.scale)}
            choices={scaleChoices(size, SCALES)}
            onChange={(scale) => choose({ scale: Number(scale) })}
          />
        </Field>
      )}
      {offers('depth') && (
        <Field label="Depth">
          <Select
            value={String(choices.depth)}
            choices={DEPTHS}
            onChange={(depth) => choose({ depth: depth === '16' ? 16 : 8 })}
          />
        </Field>
      )}
      {offers('quality') && (
        <div className="field">
          <span>Compression</span>
          <Slider
            label="Quality"
            min={1}
            max={100}
            unit="%"
            value={Math.round(choices.quality * 100)}
            onChange={(percent) => choose({ quality: percent / 100 })}
          />
        </div>
      )}
      {offers('background') && (
        <>
          <Field label="Background">
            <span className="row">
              <Select
                className="grow"
                value={choices.background}
                choices={backgrounds}
                onChange={(background) => choose({ background })}
              />
              {choices.background === 'color' && (
                <Input
                  type="color"
                  aria-label="Background color"
                  value={choices.color}
                  onChange={(color) => choose({ color })}
                />
              )}
            </span>
          </Field>
          <p className="beside-labels muted">It shows where the layers are transparent.</p>
        </>
      )}
      {offers('loop') && (
        <div className="row beside-labels export-switches">
          <Checkbox label="Loop" checked={choices.loop} onChange={(loop) => choose({ loop })} />
          {offers('dither') && (
            <Checkbox label="Dither" checked={choices.dither} onChange={(dither) => choose({ dither })} />
          )}
        </div>
      )}
    </>
  );
}
