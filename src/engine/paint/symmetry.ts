import type { Point } from '../pixels/geometry';
import type { Dab } from './dab';

/** Copies of a stroke around a center. */
export interface Symmetry {
  readonly center: Point;
  /** The copies that are turned evenly around it, the stroke itself among them. */
  readonly turns: number;
  /** If given, each copy is also mirrored in the line at this angle, in radians from the horizontal. */
  readonly mirrorAngle?: number;
}

export function symmetricDabs(dab: Dab, { center, turns, mirrorAngle }: Symmetry): Dab[] {
  const x = dab.x - center.x;
  const y = dab.y - center.y;
  return Array.from({ length: mirrorAngle === undefined ? turns : 2 * turns }, (_, copy) => {
    const isMirrored = copy >= turns;
    const side = isMirrored ? -1 : 1;
    const turn = (2 * Math.PI * copy) / turns + (isMirrored ? 2 * mirrorAngle! : 0);
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    return {
      ...dab,
      x: center.x + x * cos - side * y * sin,
      y: center.y + x * sin + side * y * cos,
      angle: turn + side * dab.angle,
      copy,
      isMirrored,
    };
  });
}
