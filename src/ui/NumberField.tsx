import { parseNumber } from './parse-number';
import { TextField } from './TextField';

interface NumberFieldProps {
  label: string;
  /** Stands in front of the number. Screen readers get the label. */
  sign: string;
  value: number;
  onChange: (value: number) => void;
}

/** A small field for a number that has no natural range. */
export function NumberField({ label, sign, value, onChange }: NumberFieldProps) {
  return (
    <label className="number-field" title={label}>
      <span aria-hidden>{sign}</span>
      <TextField
        label={label}
        inputMode="decimal"
        value={String(Math.round(value * 10) / 10)}
        onCommit={(text) => Number.isFinite(parseNumber(text)) && onChange(parseNumber(text))}
      />
    </label>
  );
}
