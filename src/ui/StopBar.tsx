import { type KeyboardEvent, type PointerEvent, useRef } from 'react';
import { followDrag, hasLeft } from './drag';
import { Ramp } from './Ramp';
import './stop-bar.css';

interface StopBarProps {
  /** A CSS image. */
  gradient: string;
  /** Offsets are from 0 to 1, and colors are CSS. */
  stops: readonly { readonly offset: number; readonly color: string }[];
  chosen: number;
  onChoose: (index: number) => void;
  onMove: (index: number, offset: number) => void;
  onAdd: (offset: number) => void;
  onRemove: (index: number) => void;
}

const PERCENT_STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  Home: -100,
  End: 100,
};

const offsetOf = (percent: number): number => Math.min(100, Math.max(0, Math.round(percent))) / 100;

/** A gradient with its stops under it. A click on the gradient adds a stop, and each stop is a slider. */
export function StopBar({ gradient, stops, chosen, onChoose, onMove, onAdd, onRemove }: StopBarProps) {
  const ramp = useRef<HTMLElement>(null);

  function percentAt(clientX: number): number {
    const { left, width } = ramp.current!.getBoundingClientRect();
    return (100 * (clientX - left)) / width;
  }

  function startDrag(down: PointerEvent, index: number): void {
    if (down.button !== 0) return;
    const { offset } = stops[index]!;
    const lead = 100 * offset - percentAt(down.clientX);
    let isDragging = false;
    onChoose(index);
    followDrag(down, {
      move(event) {
        isDragging ||= hasLeft(down, event);
        if (isDragging) onMove(index, offsetOf(percentAt(event.clientX) + lead));
      },
      end: (event) => event ?? onMove(index, offset),
    });
  }

  function handleKey(event: KeyboardEvent<HTMLElement>, index: number): void {
    const step = PERCENT_STEPS[event.key];
    if (step) {
      onMove(index, offsetOf(100 * stops[index]!.offset + step * (event.shiftKey ? 10 : 1)));
    } else if (event.key === 'Delete' || event.key === 'Backspace') {
      // The last element is the one that goes, and the focus must not go with it.
      if (index === stops.length - 1) (event.currentTarget.previousElementSibling as HTMLElement).focus();
      onRemove(index);
    } else {
      return;
    }
    event.preventDefault();
  }

  return (
    <div className="stop-bar" role="group" aria-label="Stops">
      <Ramp
        ref={ramp}
        image={gradient}
        title="Click to add a stop"
        onClick={({ clientX }) => onAdd(offsetOf(percentAt(clientX)))}
      />
      {stops.map(({ offset, color }, index) => (
        <div
          key={index}
          className="stop"
          role="slider"
          tabIndex={0}
          aria-label={`Stop ${index + 1}`}
          aria-valuenow={Math.round(offset * 100)}
          aria-valuetext={`${Math.round(offset * 100)}%, ${color}`}
          aria-current={index === chosen}
          style={{ left: `${offset * 100}%` }}
          onFocus={() => onChoose(index)}
          onPointerDown={(down) => startDrag(down, index)}
          onKeyDown={(event) => handleKey(event, index)}
        >
          <Ramp image={`linear-gradient(${color} 0 0)`} />
        </div>
      ))}
    </div>
  );
}
