import { clamp } from '../pixels/geometry';

/** At least two points within the unit square, from left to right. */
export type ResponseCurve = readonly (readonly [input: number, output: number])[];

export const STRAIGHT: ResponseCurve = [
  [0, 0],
  [1, 1],
];

/** A smooth function through the points that never overshoots them. It is level beyond the first and the last. */
export function responseOf(curve: ResponseCurve): (input: number) => number {
  const chords = curve.slice(1).map(([x, y], index) => (y - curve[index]![1]) / (x - curve[index]![0]));
  // The harmonic mean is small enough beside both chords to keep each piece monotonic.
  const slopes = curve.map((_, index) => {
    const before = chords[index - 1] ?? chords[index]!;
    const after = chords[index] ?? before;
    return before * after > 0 ? (2 * before * after) / (before + after) : 0;
  });
  return (input) => {
    let index = 0;
    while (index < chords.length - 1 && input > curve[index + 1]![0]) index++;
    const [left, start] = curve[index]!;
    const span = curve[index + 1]![0] - left;
    const chord = chords[index]!;
    const t = clamp((input - left) / span, 0, 1);
    const bend = (1 - t) * (slopes[index]! - chord) - t * (slopes[index + 1]! - chord);
    return clamp(start + span * t * (chord + (1 - t) * bend), 0, 1);
  };
}
