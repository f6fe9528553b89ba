import { distance, type Point } from '@/engine/pixels/geometry';

const LONGEST_TAP_MS = 400;
const FARTHEST_TAP = 10;

/** Moves a view as one of the fingers moves. They are given in the order in which they came down. */
export type Steering = (fingers: readonly Point[], moved: number, to: Point) => void;

interface Finger {
  readonly start: Point;
  at: Point;
}

/** Fingers that do not paint: they steer the view, or tap. */
export class TouchNavigation {
  private readonly fingers = new Map<number, Finger>();
  /** From the first finger down until the last is up. */
  private spell: { startedAt: number; mostFingers: number; steer?: Steering } = {
    startedAt: 0,
    mostFingers: 0,
  };

  constructor(
    private readonly beginSteering: () => Steering,
    private readonly onTap: (fingers: number) => void,
  ) {}

  get isActive(): boolean {
    return this.fingers.size > 0;
  }

  down(id: number, at: Point, time: number): void {
    if (!this.isActive) this.spell = { startedAt: time, mostFingers: 0 };
    this.fingers.set(id, { start: at, at });
    this.spell.mostFingers = Math.max(this.spell.mostFingers, this.fingers.size);
  }

  move(id: number, to: Point): void {
    const finger = this.fingers.get(id);
    if (!finger) return;
    if (distance(finger.start, to) > FARTHEST_TAP) this.spell.steer ??= this.beginSteering();
    if (!this.spell.steer) return;
    const fingers = [...this.fingers.values()];
    this.spell.steer(
      fingers.map(({ at }) => at),
      fingers.indexOf(finger),
      to,
    );
    finger.at = to;
  }

  up(id: number, time: number): void {
    if (!this.fingers.delete(id) || this.isActive) return;
    if (!this.spell.steer && time - this.spell.startedAt < LONGEST_TAP_MS) this.onTap(this.spell.mostFingers);
  }

  /** The fingers that are down count for nothing until they lift. */
  abandon(): void {
    this.fingers.clear();
  }
}
