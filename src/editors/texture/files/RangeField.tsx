import type { ReactNode } from 'react';
import { Input } from '@/ui/fields';

interface RangeFieldProps {
  label: string;
  /** The names of the two inputs. */
  names: readonly [string, string];
  value: readonly [string, string];
  onChange: (value: [string, string]) => void;
  /** Follows the inputs. */
  children: ReactNode;
}

export function RangeField({ label, names, value: [from, to], onChange, children }: RangeFieldProps) {
  return (
    <div className="field">
      <span>{label}</span>
      <span className="row range-field">
        <Input
          aria-label={names[0]}
          inputMode="decimal"
          value={from}
          onChange={(text) => onChange([text, to])}
        />
        to
        <Input
          aria-label={names[1]}
          inputMode="decimal"
          value={to}
          onChange={(text) => onChange([from, text])}
        />
        <span className="muted truncated">{children}</span>
      </span>
    </div>
  );
}
