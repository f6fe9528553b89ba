export interface Span {
  readonly address: number;
  readonly bytes: number;
}

/** The free parts of a stretch of memory. Neighbors merge. */
export class GapList {
  /** In address order, and never adjacent. */
  private readonly gaps: Span[] = [];

  /** The address of `bytes` from the first gap that has them, if any has. */
  take(bytes: number): number | undefined {
    const index = this.gaps.findIndex((gap) => gap.bytes >= bytes);
    const gap = this.gaps[index];
    if (!gap) return undefined;
    if (gap.bytes === bytes) this.gaps.splice(index, 1);
    else this.gaps[index] = { address: gap.address + bytes, bytes: gap.bytes - bytes };
    return gap.address;
  }

  /** Returns the size of the gap that the span has become a part of. */
  add({ address, bytes }: Span): number {
    if (bytes === 0) return 0;
    let index = this.gaps.findLastIndex((gap) => gap.address < address) + 1;
    const next = this.gaps[index];
    if (next?.address === address + bytes) {
      bytes += next.bytes;
      this.gaps.splice(index, 1);
    }
    const previous = this.gaps[index - 1];
    if (previous && previous.address + previous.bytes === address) {
      address = previous.address;
      bytes += previous.bytes;
      this.gaps.splice(--index, 1);
    }
    this.gaps.splice(index, 0, { address, bytes });
    return bytes;
  }
}
