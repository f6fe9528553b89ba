// Arithmetic on four floats at a time.

/** Stands in for zero as a divisor. */
const TINY: f32 = 1e-20;

/** @inline */
export function ratio(value: v128, divisor: v128): v128 {
  return f32x4.div(value, f32x4.pmax(divisor, f32x4.splat(TINY)));
}

/** @inline */
export function rest(fraction: v128): v128 {
  return f32x4.sub(f32x4.splat(1), fraction);
}

/** @inline */
export function toward(from: v128, to: v128, t: v128): v128 {
  return f32x4.add(from, f32x4.mul(f32x4.sub(to, from), t));
}
