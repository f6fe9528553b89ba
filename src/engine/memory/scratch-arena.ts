import { type Arena, type Heap, PAGE_BYTES } from './heap';

const ALIGNMENT = 16;
/** How much of the recent peak is remembered from one operation to the next. */
const PEAK_DECAY = 0.99;

/** A bump allocator for the length of one operation. Its chunks never move. */
export class ScratchArena {
  private chunks: Arena[] = [];
  private next = 0;
  private end = 0;
  private usedBytes = 0;
  private recentPeak = 0;
  private depth = 0;

  constructor(private readonly heap: Heap) {}

  /** Runs an operation. All that it allocated is taken back when the outermost one ends. */
  during<T>(operation: () => T): T {
    this.depth++;
    try {
      return operation();
    } finally {
      if (--this.depth === 0) this.reset();
    }
  }

  allocate(leastBytes: number): number {
    if (this.depth === 0) throw new Error('Scratch memory is only available inside during().');
    const bytes = Math.ceil(leastBytes / ALIGNMENT) * ALIGNMENT;
    if (this.next + bytes > this.end) {
      const chunk = this.heap.allocate(Math.max(bytes, this.usedBytes, this.recentPeak));
      this.chunks.push(chunk);
      this.startAt(chunk);
    }
    this.usedBytes += bytes;
    this.next += bytes;
    return this.next - bytes;
  }

  /** Gives all chunks back to the heap. Not for use during an operation. */
  release(): void {
    this.recentPeak = 0;
    this.dropChunks();
  }

  private reset(): void {
    this.recentPeak = Math.max(this.usedBytes, this.recentPeak * PEAK_DECAY);
    this.usedBytes = 0;
    const [first] = this.chunks;
    const fitsRecentUse =
      this.chunks.length === 1 && first && first.bytes <= 4 * this.recentPeak + PAGE_BYTES;
    // Otherwise the next allocation makes a first chunk of the right size.
    if (fitsRecentUse) this.startAt(first);
    else this.dropChunks();
  }

  private startAt(chunk: Arena): void {
    this.next = chunk.address;
    this.end = chunk.address + chunk.bytes;
  }

  private dropChunks(): void {
    for (const chunk of this.chunks) this.heap.free(chunk);
    this.chunks = [];
    this.next = this.end = 0;
  }
}
