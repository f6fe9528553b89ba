import type { Bytes } from './bytes';

const LONGEST_RUN = 128;

/** Returns how many bytes the source stands for, as far as the target reaches. */
export function expandPackBits(source: Bytes, target: Bytes): number {
  let written = 0;
  for (let at = 0; at < source.length && written < target.length;) {
    const header = source[at++]!;
    if (header > 128) {
      target.fill(source[at++] ?? 0, written, (written += 257 - header));
    } else if (header < 128) {
      const literal = source.subarray(at, (at += header + 1)).subarray(0, target.length - written);
      target.set(literal, written);
      written += literal.length;
    }
  }
  return written;
}

/** Returns the packed length, which is at most one byte more for each 128. */
export function packBits(source: Bytes, target: Bytes): number {
  const repeatsAt = (at: number): boolean => source[at] === source[at + 1] && source[at] === source[at + 2];
  let written = 0;
  for (let start = 0, end = 0; start < source.length; start = end) {
    const limit = Math.min(source.length, start + LONGEST_RUN);
    if (repeatsAt(start)) {
      while (end < limit && source[end] === source[start]) end++;
      target[written++] = 257 - (end - start);
      target[written++] = source[start]!;
    } else {
      const header = written++;
      while (end < limit && !repeatsAt(end)) target[written++] = source[end++]!;
      target[header] = end - start - 1;
    }
  }
  return written;
}
