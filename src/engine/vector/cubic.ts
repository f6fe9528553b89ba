/** One coordinate of a cubic Bézier curve. */
export function cubicAt(start: number, first: number, second: number, end: number, t: number): number {
  const rest = 1 - t;
  return rest * rest * (rest * start + 3 * t * first) + t * t * (3 * rest * second + t * end);
}

/** The values of one coordinate where a cubic turns back, between its ends. */
export function cubicExtremes(start: number, first: number, second: number, end: number): number[] {
  const quadratic = end - start + 3 * (first - second);
  const halfLinear = start - 2 * first + second;
  const constant = first - start;
  // This form of the roots holds when the quadratic term vanishes. Roots that do not exist come out as NaN.
  const root = Math.sqrt(halfLinear * halfLinear - quadratic * constant);
  const pivot = -halfLinear - (halfLinear < 0 ? -root : root);
  return [pivot / quadratic, constant / pivot]
    .filter((t) => t > 0 && t < 1)
    .map((t) => cubicAt(start, first, second, end, t));
}
