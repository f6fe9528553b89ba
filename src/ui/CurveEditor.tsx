import { type KeyboardEvent, type PointerEvent, useRef } from 'react';
import { MOST_CURVE_POINTS } from './curve-points';
import { followDrag } from './drag';
import './curve-editor.css';

type Knot = readonly [x: number, y: number];

interface CurveEditorProps {
  label: string;
  /** At least two, in the unit square, from left to right. */
  points: readonly Knot[];
  /** The height of the curve through them. */
  heightAt: (x: number) => number;
  onChange: (points: readonly Knot[]) => void;
}

const LEAST_GAP = 0.02;
const LINE_PIECES = 48;
/** A point that is dragged this far above or below the frame is removed. */
const REMOVING_DISTANCE = 0.5;
const ARROWS: Record<string, Knot> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

const percent = (value: number): string => `${Math.round(value * 100)}%`;
const within = (value: number, least: number, most: number): number =>
  Math.round(Math.min(most, Math.max(least, value)) * 1000) / 1000;

function withPointAt(points: readonly Knot[], index: number, [x, y]: Knot): readonly Knot[] {
  const left = (points[index - 1]?.[0] ?? -LEAST_GAP) + LEAST_GAP;
  const right = (points[index + 1]?.[0] ?? 1 + LEAST_GAP) - LEAST_GAP;
  return points.with(index, [left <= right ? within(x, left, right) : points[index]![0], within(y, 0, 1)]);
}

/** A press adds a point or takes one. With a point in focus, the arrows move it, + adds one and Delete removes it. */
export function CurveEditor({ label, points, heightAt, onChange }: CurveEditorProps) {
  const frame = useRef<HTMLDivElement>(null);
  const without = (all: readonly Knot[], index: number) => (all.length > 2 ? all.toSpliced(index, 1) : all);
  const hasRoomAt = (x: number): boolean =>
    points.length < MOST_CURVE_POINTS && points.every(([other]) => Math.abs(other - x) >= LEAST_GAP);

  function placeOf({ clientX, clientY }: { clientX: number; clientY: number }): Knot {
    const { left, bottom, width, height } = frame.current!.getBoundingClientRect();
    return [(clientX - left) / width, (bottom - clientY) / height];
  }

  function drag(down: PointerEvent, all: readonly Knot[], index: number): void {
    followDrag(down, {
      move(event) {
        const place = placeOf(event);
        const isPulledOff = Math.abs(place[1] - 0.5) > 0.5 + REMOVING_DISTANCE && all.length > 2;
        onChange(isPulledOff ? without(all, index) : withPointAt(all, index, place));
      },
      end: (event) => event ?? onChange(points),
    });
  }

  function add([x, y]: Knot): [readonly Knot[], number] {
    const index = points.filter(([other]) => other < x).length;
    const all = points.toSpliced(index, 0, [within(x, 0, 1), within(y, 0, 1)]);
    onChange(all);
    return [all, index];
  }

  function handleKey(event: KeyboardEvent, index: number): void {
    const [x, y] = points[index]!;
    const arrow = ARROWS[event.key];
    const step = event.shiftKey ? 0.1 : 0.02;
    const halfway = (x + (points[index + 1] ?? points[index - 1]!)[0]) / 2;
    if (arrow) onChange(withPointAt(points, index, [x + arrow[0] * step, y + arrow[1] * step]));
    else if (event.key === 'Delete' || event.key === 'Backspace') onChange(without(points, index));
    else if (event.key !== '+') return;
    else if (hasRoomAt(halfway)) add([halfway, heightAt(halfway)]);
    event.preventDefault();
  }

  const line = Array.from(
    { length: LINE_PIECES + 1 },
    (_, piece) => `${piece / LINE_PIECES},${1 - heightAt(piece / LINE_PIECES)}`,
  );
  return (
    <div
      className="curve-editor"
      role="group"
      aria-label={label}
      title="Press to add a point. Drag one far off, or press Delete, to remove it."
      onPointerDown={(down) =>
        down.button === 0 && hasRoomAt(within(placeOf(down)[0], 0, 1)) && drag(down, ...add(placeOf(down)))
      }
    >
      <div ref={frame}>
        <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden>
          <path d="M0 .5H1M.25 0V1M.5 0V1M.75 0V1M0 0H1V1H0z" />
          <polyline points={line.join(' ')} />
        </svg>
        {points.map(([x, y], index) => (
          <button
            key={index}
            type="button"
            aria-label={`Point ${index + 1}: ${percent(x)} gives ${percent(y)}`}
            style={{ left: `${x * 100}%`, bottom: `${y * 100}%` }}
            onKeyDown={(event) => handleKey(event, index)}
            onPointerDown={(down) => {
              down.stopPropagation();
              if (down.button === 0) drag(down, points, index);
            }}
          />
        ))}
      </div>
    </div>
  );
}
