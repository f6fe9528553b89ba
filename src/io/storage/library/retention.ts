import type { Version } from './records';

const MINUTE = 60_000;
const AGES = [2 * MINUTE, 10 * MINUTE, 60 * MINUTE, 24 * 60 * MINUTE];

/**
 * The versions worth keeping, the newest first: the last two, and for each age the newest that has reached it and the
 * one that will reach it next.
 */
export function versionsToKeep(versions: readonly Version[], now: number): Version[] {
  const kept = new Set(versions.slice(0, 2));
  for (const age of AGES) {
    const found = versions.findIndex(({ time }) => now - time >= age);
    const border = found < 0 ? versions.length : found;
    for (const version of versions.slice(Math.max(0, border - 1), border + 1)) kept.add(version);
  }
  return versions.filter((version) => kept.has(version));
}
