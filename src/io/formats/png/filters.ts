import { damaged } from '../decoder';
import { subtractBytes } from '../pixel-words';

const Filter = { none: 0, left: 1, up: 2, average: 3, paeth: 4 } as const;

function paeth(left: number, up: number, corner: number): number {
  const leftError = Math.abs(up - corner);
  const upError = Math.abs(left - corner);
  const cornerError = Math.abs(left + up - 2 * corner);
  if (leftError <= upError && leftError <= cornerError) return left;
  return upError <= cornerError ? up : corner;
}

/** Restores a row in place. `step` is the distance in bytes to the pixel on the left. */
export function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  switch (filter) {
    case Filter.none:
      return;
    case Filter.left:
      for (let at = step; at < row.length; at++) row[at]! += row[at - step]!;
      return;
    case Filter.up:
      for (let at = 0; at < row.length; at++) row[at]! += above[at]!;
      return;
    case Filter.average:
      for (let at = 0; at < step; at++) row[at]! += above[at]! >> 1;
      for (let at = step; at < row.length; at++) row[at]! += (row[at - step]! + above[at]!) >> 1;
      return;
    case Filter.paeth:
      for (let at = 0; at < step; at++) row[at]! += above[at]!;
      for (let at = step; at < row.length; at++)
        row[at]! += paeth(row[at - step]!, above[at]!, above[at - step]!);
      return;
    default:
      throw damaged(`a row has the unknown filter ${filter}`);
  }
}

/**
 * Filters a row of RGBA pixels by whichever neighbor, left or upper, it repeats more often, and returns
 * the filter. Both work on whole pixels, which is several times faster than trying all five on bytes.
 * `step` is the number of words in a pixel.
 */
export function filterPixels(row: Int32Array, above: Int32Array, filtered: Int32Array, step: number): number {
  let leftLead = 0;
  for (let x = step; x < row.length; x++) leftLead += +(row[x] === row[x - step]) - +(row[x] === above[x]);
  const filter = leftLead > 0 ? Filter.left : Filter.up;
  if (filter === Filter.up) {
    for (let x = 0; x < row.length; x++) filtered[x] = subtractBytes(row[x]!, above[x]!);
  } else {
    filtered.set(row.subarray(0, step));
    for (let x = step; x < row.length; x++) filtered[x] = subtractBytes(row[x]!, row[x - step]!);
  }
  return filter;
}
