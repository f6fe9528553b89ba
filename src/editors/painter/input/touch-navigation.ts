import { distance, type Point } from '@/engine/pixels/geometry';
import type { Viewport } from '../view/viewport';

const LONGEST_TAP_MS = 400;
const FARTHEST_TAP = 10;
/** A pinch has to twist this far before it turns the view, and it snaps to right angles from this near. */
const TWIST_TO_TURN = 12;
const SNAP_DEGREES = 4;

const midpoint = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
const bearing = (a: Point, b: Point): number => (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;

interface Finger {
  readonly start: Point;
  at: Point;
}

/** Fingers that pan, pinch, twist and tap. */
export class TouchNavigation {
  private readonly fingers = new Map<number, Finger>();
  private spell = { startedAt: 0, mostFingers: 0, hasMoved: false, isTurning: false, degrees: 0 };

  constructor(
    private readonly viewport: Viewport,
    private readonly onTap: (fingers: number) => void,
  ) {}

  get isActive(): boolean {
    return this.fingers.size > 0;
  }

  down(id: number, at: Point, time: number): void {
    if (!this.isActive) {
      this.spell = {
        startedAt: time,
        mostFingers: 0,
        hasMoved: false,
        isTurning: false,
        degrees: this.viewport.state.degrees,
      };
    }
    this.fingers.set(id, { start: at, at });
    this.spell.mostFingers = Math.max(this.spell.mostFingers, this.fingers.size);
  }

  move(id: number, to: Point): void {
    const finger = this.fingers.get(id);
    if (!finger) return;
    this.spell.hasMoved ||= distance(finger.start, to) > FARTHEST_TAP;
    if (!this.spell.hasMoved) return;
    const from = finger.at;
    finger.at = to;
    const leading = [...this.fingers.values()].slice(0, 2);
    if (!leading.includes(finger)) return;
    const other = leading.find((candidate) => candidate !== finger)?.at;
    if (other) this.pinch(other, from, to);
    else this.viewport.move({}, from, to);
  }

  up(id: number, time: number): void {
    if (!this.fingers.delete(id) || this.isActive) return;
    if (!this.spell.hasMoved && time - this.spell.startedAt < LONGEST_TAP_MS)
      this.onTap(this.spell.mostFingers);
  }

  /** The fingers that are down count for nothing until they lift. */
  abandon(): void {
    this.fingers.clear();
  }

  private pinch(fixed: Point, from: Point, to: Point): void {
    const { spell, viewport } = this;
    if (distance(fixed, from) < 1) return;
    spell.degrees += ((bearing(fixed, to) - bearing(fixed, from) + 540) % 360) - 180;
    spell.isTurning ||= Math.abs(spell.degrees - viewport.state.degrees) > TWIST_TO_TURN;
    const square = Math.round(spell.degrees / 90) * 90;
    const turned = Math.abs(spell.degrees - square) < SNAP_DEGREES ? square : spell.degrees;
    const scale = (viewport.state.scale * distance(fixed, to)) / distance(fixed, from);
    viewport.move(
      { scale, degrees: spell.isTurning ? turned : undefined },
      midpoint(fixed, from),
      midpoint(fixed, to),
    );
  }
}
