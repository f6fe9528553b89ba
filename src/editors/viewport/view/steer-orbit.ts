import { clamp, distance } from '@/engine/pixels/geometry';
import type { Steering } from '../../painter/input/touch-navigation';
import type { Orbit } from './orbit';

const PIXELS_PER_LINE = 33;
const KEY_STEP = 30;
const KEY_ZOOM = 1.25;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-KEY_STEP, 0],
  ArrowRight: [KEY_STEP, 0],
  ArrowUp: [0, -KEY_STEP],
  ArrowDown: [0, KEY_STEP],
};

export function steerByKey(orbit: Orbit, event: KeyboardEvent): void {
  const arrow = ARROWS[event.key];
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (arrow) orbit[event.shiftKey ? 'pan' : 'turn'](...arrow);
  else if (event.key === 'PageUp' || event.key === 'PageDown')
    orbit.zoom(KEY_ZOOM ** (event.key === 'PageUp' ? 1 : -1));
  else return;
  event.preventDefault();
}

export function steerByWheel(
  orbit: Orbit,
  { deltaMode, deltaX, deltaY, ctrlKey, shiftKey }: WheelEvent,
): void {
  const unit = deltaMode === 0 ? 1 : PIXELS_PER_LINE;
  if (shiftKey) orbit.pan(-deltaX * unit, -deltaY * unit);
  // Browsers report a pinch as scrolling with Ctrl, in small steps.
  else orbit.zoom(2 ** clamp((-deltaY * unit) / (ctrlKey ? 70 : 400), -1 / 3, 1 / 3));
}

/** One finger orbits, two orbit and pinch, and three pan. */
export const steerByFingers =
  (orbit: Orbit): Steering =>
  (fingers, moved, to) => {
    const from = fingers[moved]!;
    // Each finger has its share in the move of their middle.
    const [x, y] = [(to.x - from.x) / fingers.length, (to.y - from.y) / fingers.length];
    if (fingers.length > 2) return orbit.pan(x, y);
    orbit.turn(x, y);
    const other = fingers[1 - moved];
    if (other && distance(other, from) >= 1) orbit.zoom(distance(other, to) / distance(other, from));
  };
