import type { Position } from './entries';

/** Puts items in order. One whose anchor does not exist goes last, so the order of adding never matters for that. */
export function arrange<T extends { at?: Position }>(items: readonly T[], idOf: (item: T) => string): T[] {
  const placed = items.filter((item) => !item.at);
  const place = (item: T): boolean => {
    const at = item.at!;
    if (at === 'first') return placed.unshift(item) > 0;
    const anchor = placed.findIndex((other) => idOf(other) === ('before' in at ? at.before : at.after));
    if (anchor >= 0) placed.splice('before' in at ? anchor : anchor + 1, 0, item);
    return anchor >= 0;
  };

  let waiting = items.filter((item) => item.at);
  while (waiting.length > 0) {
    const unplaced = waiting.filter((item) => !place(item));
    if (unplaced.length === waiting.length) placed.push(unplaced.shift()!);
    waiting = unplaced;
  }
  return placed;
}
