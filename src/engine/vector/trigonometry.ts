// Math.sin and its kin differ between JavaScript engines. These use only operations that IEEE 754 pins down.

import type { Point } from '../pixels/geometry';

export const QUARTER_TURN = Math.PI / 2;
export const FULL_TURN = Math.PI * 2;

/** `Math.hypot`, which also differs. */
export const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y);

/** The cosine and sine of an angle in radians, as x and y. They are exact at quarter turns. */
export function direction(angle: number): Point {
  const withinTurn = angle % FULL_TURN;
  const quarters = Math.round(withinTurn / QUARTER_TURN);
  const rest = withinTurn - quarters * QUARTER_TURN;
  const square = rest * rest;
  let cosine = 1;
  let sine = 1;
  for (let power = 16; power > 0; power -= 2) {
    cosine = 1 - cosine * (square / (power * (power - 1)));
    sine = 1 - sine * (square / (power * (power + 1)));
  }
  sine *= rest;
  const sign = quarters & 2 ? -1 : 1;
  return quarters & 1 ? { x: -sign * sine, y: sign * cosine } : { x: sign * cosine, y: sign * sine };
}

/** The angle from the x axis to a vector that is not zero, from −π to π. */
export function angleOf(x: number, y: number): number {
  if (x < 0) return (y < 0 ? -Math.PI : Math.PI) - angleOf(-x, y);
  // Halving the angle three times leaves a tangent so small that its series is short.
  let run = x;
  for (let halvings = 0; halvings < 3; halvings++) run += lengthOf(run, y);
  const tangent = y / run;
  let sum = 0;
  for (let power = 21; power > 0; power -= 2) sum = 1 / power - sum * tangent * tangent;
  return 8 * tangent * sum;
}
