/** A number from 0 up to 1 that depends on its arguments alone. */
export function hashed(seed: number, a: number, b = 0): number {
  let bits = Math.imul(seed + 0x6d2b79f5, 0x9e3779b1) ^ Math.imul(a, 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d) + Math.imul(b, 0xc2b2ae35);
  bits = Math.imul(bits ^ (bits >>> 13), 0x297a2d39);
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
}

/** A run of such numbers. */
export function randomRun(seed: number, run = 0): () => number {
  let drawn = 0;
  return () => hashed(seed, run, drawn++);
}
