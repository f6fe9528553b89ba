/** Packs values from the lowest bit up. */
export class BitWriter {
  private bytes = new Uint8Array(2 ** 16);
  private length = 0;
  private pending = 0;
  private pendingBits = 0;

  /** `bits` is at most 24. */
  write(value: number, bits: number): void {
    this.pending |= value << this.pendingBits;
    for (this.pendingBits += bits; this.pendingBits >= 8; this.pendingBits -= 8) {
      if (this.length === this.bytes.length) {
        const larger = new Uint8Array(2 * this.length);
        larger.set(this.bytes);
        this.bytes = larger;
      }
      this.bytes[this.length++] = this.pending;
      this.pending >>>= 8;
    }
  }

  finish(): Uint8Array<ArrayBuffer> {
    this.write(0, 7);
    return this.bytes.subarray(0, this.length);
  }
}

export type WriteSymbol = (symbol: number) => void;

const LONGEST_CODE = 15;
const LONGEST_LENGTH_CODE = 7;
const LENGTH_CODE_ORDER = [17, 18, 0, 1, 2, 3, 4, 5, 16, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/** Huffman's lengths. Where they come out too long, rare symbols count as commoner until they fit. */
function lengthsFor(counts: Uint32Array, longest: number, least = 1): Uint8Array {
  const lengths = new Uint8Array(counts.length);
  const trees = [...counts].flatMap((count, symbol) =>
    count > 0 ? [{ weight: Math.max(count, least), symbols: [symbol] }] : [],
  );
  if (trees.length <= 1) lengths[trees[0]?.symbols[0] ?? 0] = 1;
  while (trees.length > 1) {
    trees.sort((a, b) => b.weight - a.weight);
    const [a, b] = [trees.pop()!, trees.pop()!];
    const symbols = [...a.symbols, ...b.symbols];
    for (const symbol of symbols) lengths[symbol]!++;
    trees.push({ weight: a.weight + b.weight, symbols });
  }
  return Math.max(...lengths) > longest ? lengthsFor(counts, longest, 2 * least) : lengths;
}

/** The canonical code of some lengths. A code with one symbol takes no bits. */
function symbolWriter(out: BitWriter, lengths: Uint8Array): WriteSymbol {
  if (lengths.filter((length) => length > 0).length === 1) return () => undefined;
  const reversed = new Uint16Array(lengths.length);
  for (let length = 1, code = 0; length <= LONGEST_CODE; length++, code *= 2) {
    for (
      let symbol = lengths.indexOf(length);
      symbol >= 0;
      symbol = lengths.indexOf(length, symbol + 1), code++
    )
      for (let bit = 0; bit < length; bit++) reversed[symbol]! |= ((code >> bit) & 1) << (length - 1 - bit);
  }
  return (symbol) => out.write(reversed[symbol]!, lengths[symbol]!);
}

/** Writes the code that suits these counts of symbols, and returns the function that writes a symbol in it. */
export function writePrefixCode(out: BitWriter, counts: Uint32Array): WriteSymbol {
  const lengths = lengthsFor(counts, LONGEST_CODE);
  const lengthCounts = new Uint32Array(LENGTH_CODE_ORDER.length);
  for (const length of lengths) lengthCounts[length]!++;
  const lengthLengths = lengthsFor(lengthCounts, LONGEST_LENGTH_CODE);
  // The long form of a code, with all of the lengths of its length code, and a length for every symbol.
  out.write(0, 1);
  out.write(LENGTH_CODE_ORDER.length - 4, 4);
  for (const length of LENGTH_CODE_ORDER) out.write(lengthLengths[length]!, 3);
  out.write(0, 1);
  lengths.forEach(symbolWriter(out, lengthLengths));
  return symbolWriter(out, lengths);
}
