import { convertHsvToRgb, convertRgbToHsv } from 'culori/fn';
import { type CSSProperties, type KeyboardEvent, type PointerEvent, useState } from 'react';
import { parseColor, toHex } from '@/engine/pixels/color';
import { clamp, modulo, type Point } from '@/engine/pixels/geometry';
import { followDrag } from '@/ui/drag';

interface Hsv {
  readonly h: number;
  readonly s: number;
  readonly v: number;
}

const hexOf = (hsv: Hsv): string => toHex({ ...convertHsvToRgb(hsv), a: 1 });

/** A gray has no hue and black no saturation, so those stay as they were. */
function hsvOf(hex: string, previous: Hsv): Hsv {
  if (hex === hexOf(previous)) return previous;
  const { h = previous.h, s, v } = convertRgbToHsv(parseColor(hex));
  return { h, s: v > 0 ? s : previous.s, v };
}

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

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

/** A ring for the hue, around a square for saturation and brightness. */
export function ColorWheel({ hex, onChange }: { hex: string; onChange: (hex: string) => void }) {
  const [remembered, remember] = useState<Hsv>({ h: 15, s: 0, v: 0 });
  const hsv = hsvOf(hex, remembered);
  if (hsv.h !== remembered.h) remember(hsv);
  const { h, s, v } = hsv;

  function choose(chosen: Hsv): void {
    const limited = { h: modulo(chosen.h, 360), s: clamp(chosen.s, 0, 1), v: clamp(chosen.v, 0, 1) };
    remember(limited);
    onChange(hexOf(limited));
  }

  return (
    <div className="color-wheel-frame">
      <div className="color-wheel" style={{ '--hue': h } as CSSProperties}>
        <div
          className="hue-ring"
          aria-label="Hue"
          aria-valuemax={360}
          aria-valuenow={Math.round(h)}
          {...picking(
            ({ x, y }) => choose({ ...hsv, h: (Math.atan2(x - 0.5, 0.5 - y) * 180) / Math.PI }),
            ({ x, y }) => choose({ ...hsv, h: h + x + y }),
          )}
        >
          <span className="color-handle" />
        </div>
        <div
          className="shade-square"
          aria-label="Saturation and brightness"
          aria-valuenow={Math.round(s * 100)}
          aria-valuetext={`Saturation ${Math.round(s * 100)}%, brightness ${Math.round(v * 100)}%`}
          {...picking(
            ({ x, y }) => choose({ h, s: x, v: 1 - y }),
            ({ x, y }) => choose({ h, s: s + x / 100, v: v + y / 100 }),
          )}
        >
          <span
            className="color-handle"
            style={{ left: `${s * 100}%`, top: `${(1 - v) * 100}%`, background: hex }}
          />
        </div>
      </div>
    </div>
  );
}
