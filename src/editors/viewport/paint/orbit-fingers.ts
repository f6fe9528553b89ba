import { distance, type Point } from '@/engine/pixels/geometry';
import type { Orbit } from '../view/orbit';

/** Fingers that do not paint: one orbits, two orbit and pinch, and three pan. */
export class OrbitFingers {
  readonly places = new Map<number, Point>();

  constructor(private readonly orbit: Orbit) {}

  move(id: number, to: Point): void {
    const { orbit, places } = this;
    const from = places.get(id);
    if (!from) return;
    places.set(id, to);
    // Each finger has its share in the move of their middle.
    const [x, y] = [(to.x - from.x) / places.size, (to.y - from.y) / places.size];
    if (places.size > 2) return orbit.pan(x, y);
    orbit.turn(x, y);
    const other = [...places.values()].find((place) => place !== to);
    if (other && distance(other, from) >= 1) orbit.zoom(distance(other, to) / distance(other, from));
  }
}
