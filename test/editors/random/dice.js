import { randomFrom } from '../../engine/support.js';

export function diceOf(seed) {
  // Neighboring seeds would start alike.
  const next = randomFrom(Math.imul(seed, 0x9e3779b1));
  const pick = (list) => list[Math.floor(next() * list.length)];
  return {
    next,
    pick,
    chance: (share) => next() < share,
    between: (least, most) => Math.round((least + next() * (most - least)) * 100) / 100,
    several: (least, most, make) =>
      Array.from({ length: least + Math.floor(next() * (most - least + 1)) }, make),
  };
}
