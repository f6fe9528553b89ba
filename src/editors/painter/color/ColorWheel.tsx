import type { CSSProperties, KeyboardEvent, PointerEvent } from 'react';
import { clamp, modulo, type Point } from '@/engine/pixels/geometry';
import { followDrag } from '@/ui/drag';
import { ARROWS } from '../arrows';

/** Handlers that report the pointer as fractions of the element's box, and arrow keys as steps. */
function picking(onPoint: (point: Point) => void, onStep: (step: Point) => void) {
  return {
    role: 'slider',
    tabIndex: 0,
    onPointerDown(down: PointerEvent<HTMLElement>): void {
      if (down.button !== 0) return;
      const { left, top, width, height } = down.currentTarget.getBoundingClientRect();
      const move = ({ clientX, clientY }: { clientX: number; clientY: number }): void =>
        onPoint({ x: (clientX - left) / width, y: (clientY - top) / height });
      move(down);
      followDrag(down, { move });
    },
    onKeyDown(event: KeyboardEvent): void {
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      const size = event.shiftKey ? 10 : 2;
      onStep({ x: arrow.x * size, y: arrow.y * size });
    },
  };
}

interface ColorWheelProps {
  /** Hue in degrees, saturation and value in percent. */
  hsv: readonly number[];
  /** The CSS color that they make. */
  color: string;
  onChange: (hsv: number[]) => void;
}

/** A ring for the hue, around a square for saturation and brightness. */
export function ColorWheel({ hsv: [h = 0, s = 0, v = 0], color, onChange }: ColorWheelProps) {
  const choose = (hue: number, saturation: number, value: number): void =>
    onChange([modulo(hue, 360), clamp(saturation, 0, 100), clamp(value, 0, 100)]);

  return (
    <div className="color-wheel-frame">
      <div className="color-wheel" style={{ '--hue': h } as CSSProperties}>
        <div
          className="hue-ring"
          aria-label="Hue"
          aria-valuemax={360}
          aria-valuenow={Math.round(h)}
          {...picking(
            ({ x, y }) => choose((Math.atan2(x - 0.5, 0.5 - y) * 180) / Math.PI, s, v),
            ({ x, y }) => choose(h + x - y, s, v),
          )}
        >
          <span className="color-handle" />
        </div>
        <div
          className="shade-square"
          aria-label="Saturation and brightness"
          aria-valuenow={Math.round(s)}
          aria-valuetext={`Saturation ${Math.round(s)}%, brightness ${Math.round(v)}%`}
          {...picking(
            ({ x, y }) => choose(h, x * 100, (1 - y) * 100),
            ({ x, y }) => choose(h, s + x, v - y),
          )}
        >
          <span className="color-handle" style={{ left: `${s}%`, top: `${100 - v}%`, background: color }} />
        </div>
      </div>
    </div>
  );
}
