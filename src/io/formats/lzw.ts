import { damaged } from './decoder';

const MOST_BITS = 12;
const TABLE_SIZE = 2 ** MOST_BITS;

/** GIF packs codes from the lowest bit up. TIFF packs from the highest down, and widens them one code early. */
export type LzwDialect = 'gif' | 'tiff';

/** Fills `target` as far as the codes reach, and returns how far that is. */
export function expandLzw(
  source: Uint8Array,
  target: Uint8Array,
  symbolBits: number,
  dialect: LzwDialect,
): number {
  const clear = 2 ** symbolBits;
  const isTiff = dialect === 'tiff';
  // Each entry of the table is a stretch of what has been written already.
  const starts = new Int32Array(TABLE_SIZE);
  const lengths = new Int32Array(TABLE_SIZE);
  let [next, bits, previousLength] = [clear + 2, symbolBits + 1, 0];
  let [read, written, buffer, buffered] = [0, 0, 0, 0];
  while (written < target.length) {
    for (; buffered < bits; buffered += 8) {
      if (read === source.length) return written;
      buffer = isTiff ? (buffer << 8) | source[read++]! : buffer | (source[read++]! << buffered);
    }
    buffered -= bits;
    const code = (isTiff ? buffer >>> buffered : buffer) & ((1 << bits) - 1);
    if (!isTiff) buffer >>>= bits;
    if (code === clear + 1) break;
    if (code === clear) {
      [next, bits, previousLength] = [clear + 2, symbolBits + 1, 0];
      continue;
    }
    if (previousLength > 0 && next < TABLE_SIZE) {
      starts[next] = written - previousLength;
      lengths[next++] = previousLength + 1;
    }
    if (code >= next) throw damaged('its pixels cannot be decompressed');
    if (next + Number(isTiff) >= 1 << bits && bits < MOST_BITS) bits++;
    if (code < clear) {
      target[written++] = code;
      previousLength = 1;
    } else {
      previousLength = lengths[code]!;
      const end = Math.min(target.length, written + previousLength);
      for (let from = starts[code]!; written < end;) target[written++] = target[from++]!;
    }
  }
  return written;
}
