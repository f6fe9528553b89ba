import { type CSSProperties, type KeyboardEvent, type PointerEvent, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { followDrag, hasLeft } from './drag';
import { parseNumber } from './parse-number';
import { TextField } from './TextField';

interface SliderProps {
  label: string;
  value: number;
  min: number;
  max: number;
  unit?: string;
  /** Gives small values more of the track. */
  logarithmic?: boolean;
  onChange: (value: number) => void;
  /** With this, a drag calls `onChange` only when it ends. It gets `undefined` when a drag is over. */
  onPreview?: (value: number | undefined) => void;
}

const KEY_STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity,
};

/**
 * A bar to drag, with its name and value on it. Clicking the value, or pressing Enter, takes a typed number.
 * In a form, Enter submits, and a number is simply typed.
 */
export function Slider({ label, value, min, max, unit = '', logarithmic, onChange, onPreview }: SliderProps) {
  const [dragged, setDragged] = useState<number>();
  const [isTyping, setTyping] = useState(false);
  const bar = useRef<HTMLDivElement>(null);
  const shown = Math.round((dragged ?? value) * 10) / 10;
  const filled = logarithmic ? Math.log(shown / min) / Math.log(max / min) : (shown - min) / (max - min);
  const limited = (wanted: number): number => Math.min(max, Math.max(min, wanted));

  function startDrag(down: PointerEvent<HTMLElement>): void {
    if (down.button !== 0) return;
    const { left, width } = down.currentTarget.getBoundingClientRect();
    const valueAt = (clientX: number): number => {
      const share = (clientX - left) / width;
      return limited(Math.round(logarithmic ? min * (max / min) ** share : min + share * (max - min)));
    };
    const show = (clientX: number): void => {
      setDragged(valueAt(clientX));
      (onPreview ?? onChange)(valueAt(clientX));
    };
    let isDragging = !(down.target as Element).matches('.slider-value');
    if (isDragging) show(down.clientX);
    followDrag(down, {
      move(event) {
        isDragging ||= hasLeft(down, event);
        if (isDragging) show(event.clientX);
      },
      end(event) {
        setDragged(undefined);
        onPreview?.(undefined);
        if (isDragging) onChange(event ? valueAt(event.clientX) : value);
        else if (event) setTyping(true);
      },
    });
  }

  function handleKey(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    const form = event.currentTarget.closest('form');
    // The field that replaces the bar is in time to receive this key. Outside a form, digits are shortcuts.
    if (form && /^[\d.,-]$/.test(event.key)) return flushSync(() => setTyping(true));
    if (step) onChange(limited(Math.round(value) + step * (event.shiftKey ? 10 : 1)));
    else if (event.key === 'Enter' && form) form.requestSubmit();
    else if (event.key === 'Enter') setTyping(true);
    else return;
    event.preventDefault();
  }

  return (
    <div className="slider-frame">
      {isTyping ? (
        <TextField
          autoFocus
          size={1}
          inputMode="decimal"
          label={label}
          value={String(shown)}
          onCommit={(text) => onChange(limited(Number.isNaN(parseNumber(text)) ? value : parseNumber(text)))}
          onDone={() => {
            flushSync(() => setTyping(false));
            queueMicrotask(() => document.activeElement === document.body && bar.current?.focus());
          }}
        />
      ) : (
        <div
          ref={bar}
          className="slider"
          role="slider"
          tabIndex={0}
          aria-label={label}
          aria-valuemin={min}
          aria-valuemax={max}
          aria-valuenow={shown}
          aria-valuetext={`${shown}${unit}`}
          style={{ '--filled': `${filled * 100}%` } as CSSProperties}
          onPointerDown={startDrag}
          onKeyDown={handleKey}
        >
          <span>{label}</span>
          <span className="slider-value">
            {shown}
            {unit}
          </span>
        </div>
      )}
    </div>
  );
}

type PercentSliderProps = Omit<SliderProps, 'min' | 'max' | 'unit' | 'logarithmic'> & {
  min?: number;
  max?: number;
};

/** A slider for a fraction, shown in percent. */
export function PercentSlider({ value, min = 0, max = 1, onChange, onPreview, label }: PercentSliderProps) {
  return (
    <Slider
      label={label}
      unit="%"
      value={value * 100}
      min={min * 100}
      max={max * 100}
      onChange={(percent) => onChange(percent / 100)}
      onPreview={onPreview && ((percent) => onPreview(percent === undefined ? undefined : percent / 100))}
    />
  );
}
