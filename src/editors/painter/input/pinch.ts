import { distance, type Point } from '@/engine/pixels/geometry';
import type { Viewport } from '../view/viewport';
import type { Steering } from './touch-navigation';

/** A pinch has to twist this far before it turns the view, and it snaps to right angles from this near. */
const TWIST_TO_TURN = 12;
const SNAP_DEGREES = 4;

const midpoint = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
const bearing = (a: Point, b: Point): number => (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;

/** One finger pans a flat view, and the first two pinch and twist it. */
export function pinching(viewport: Viewport): Steering {
  let { degrees } = viewport.state;
  let isTurning = false;
  return (fingers, moved, to) => {
    if (moved > 1) return;
    const [from, fixed] = [fingers[moved]!, fingers[1 - moved]];
    if (!fixed) return viewport.move({}, from, to);
    if (distance(fixed, from) < 1) return;
    degrees += ((bearing(fixed, to) - bearing(fixed, from) + 540) % 360) - 180;
    isTurning ||= Math.abs(degrees - viewport.state.degrees) > TWIST_TO_TURN;
    const square = Math.round(degrees / 90) * 90;
    const turned = Math.abs(degrees - square) < SNAP_DEGREES ? square : degrees;
    const scale = (viewport.state.scale * distance(fixed, to)) / distance(fixed, from);
    viewport.move(
      { scale, degrees: isTurning ? turned : undefined },
      midpoint(fixed, from),
      midpoint(fixed, to),
    );
  };
}
