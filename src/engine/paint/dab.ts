import type { Color } from '../pixels/color';
import type { Point } from '../pixels/geometry';

/** One print of the tip. */
export interface Dab extends Point {
  readonly radius: number;
  readonly roundness: number;
  /** In radians, clockwise. */
  readonly angle: number;
  readonly hardness: number;
  /** The coverage that it moves toward, and how much of the way it goes. */
  readonly ceiling: number;
  readonly flow: number;
  readonly color: Color;
  readonly pickup: number;
  /** How far the brush has come since the dab before, in diameters. */
  readonly travel: number;
  /** Which of a symmetrical stroke's copies it belongs to, and whether that is a mirror image. */
  readonly copy: number;
  readonly isMirrored: boolean;
}
