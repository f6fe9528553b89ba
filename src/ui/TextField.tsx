import { type ComponentProps, useRef, useState } from 'react';

interface TextFieldProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  label: string;
  value: string;
  /** Called on Enter or on leaving the field, if the text was changed. */
  onCommit: (text: string) => void;
  /** Called when editing ends, committed or not. */
  onDone?: () => void;
}

/** A field that applies its text when the user is done with it. Escape takes the typing back. */
export function TextField({ label, value, onCommit, onDone, className = '', ...rest }: TextFieldProps) {
  const [draft, setDraft] = useState<string>();
  const isCanceled = useRef(false);
  return (
    <input
      className={`input ${className}`}
      aria-label={label}
      spellCheck={false}
      autoComplete="off"
      value={draft ?? value}
      onChange={(event) => setDraft(event.target.value)}
      onFocus={(event) => {
        isCanceled.current = false;
        event.target.select();
      }}
      onBlur={() => {
        if (draft !== undefined && !isCanceled.current) onCommit(draft);
        setDraft(undefined);
        onDone?.();
      }}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
        event.preventDefault();
        isCanceled.current = event.key === 'Escape';
        event.currentTarget.blur();
      }}
      {...rest}
    />
  );
}
