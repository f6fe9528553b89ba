import { GapList, type Span } from './gap-list';

export const PAGE_BYTES = 65536;

/** One page short of 4 GiB, so that the end of any arena is still a 32-bit address. */
const MOST_BYTES = 2 ** 32 - PAGE_BYTES;
const MOST_PAGES = 2 ** 16;
const LEAST_GROWTH = 16 * 2 ** 20;

export class OutOfMemoryError extends Error {
  constructor() {
    super('There is not enough memory for that. Nothing was changed. The memory budget is in Preferences.');
  }
}

export type Arena = Span;

export interface ArenaUse extends Arena {
  readonly usedBytes: number;
}

/** Shared memory sets aside addresses for its maximum at once, which small devices refuse. Below 1 GB, helpers are not worth it. */
function largestMemory(shared: boolean): WebAssembly.Memory {
  for (let maximum = MOST_PAGES; ; maximum /= 2) {
    try {
      return new WebAssembly.Memory({ initial: 1, maximum, shared });
    } catch (error) {
      if (shared && maximum * PAGE_BYTES <= 2 ** 30) return largestMemory(false);
      if (maximum * PAGE_BYTES <= LEAST_GROWTH) throw error;
    }
  }
}

/** Hands out one WebAssembly memory in arenas of whole pages. */
export class Heap {
  /** Low addresses stand for "none" and for temporary tiles, so the first page is never handed out. */
  readonly memory: WebAssembly.Memory;
  /** Growing the memory outdates these views. Read them from here at each use and never keep them. */
  bytes!: Uint8Array;
  samples!: Int16Array;
  words!: Int32Array;

  reservedBytes = 0;
  /** The most that may be reserved, apart from work that is `exempt`. */
  limitBytes = Infinity;
  private exemptions = 0;
  private readonly gaps = new GapList();

  constructor({ isShared = false } = {}) {
    // WebKit on Linux isolates a page and still has no SharedArrayBuffer.
    this.memory = largestMemory(isShared && 'SharedArrayBuffer' in globalThis);
    this.renewViews();
  }

  allocate(leastBytes: number): Arena {
    const bytes = Math.ceil(leastBytes / PAGE_BYTES) * PAGE_BYTES;
    if (this.exemptions === 0 && this.reservedBytes + bytes > this.limitBytes) throw new OutOfMemoryError();
    let address = this.gaps.take(bytes);
    for (; address === undefined; address = this.gaps.take(bytes)) this.grow(bytes);
    this.reservedBytes += bytes;
    return { address, bytes };
  }

  free(arena: Arena): void {
    this.reservedBytes -= arena.bytes;
    this.gaps.add(arena);
  }

  /** Lifts the limit until the returned function is called, for showing and saving what exists already. */
  exempt(): () => void {
    this.exemptions++;
    return () => void this.exemptions--;
  }

  private grow(leastBytes: number): void {
    const end = this.bytes.length;
    const bytes = Math.min(Math.max(leastBytes, LEAST_GROWTH), MOST_BYTES - end);
    if (bytes < PAGE_BYTES) throw new OutOfMemoryError();
    try {
      this.memory.grow(Math.floor(bytes / PAGE_BYTES));
    } catch {
      throw new OutOfMemoryError();
    }
    this.renewViews();
    this.gaps.add({ address: end, bytes: this.bytes.length - end });
  }

  private renewViews(): void {
    const { buffer } = this.memory;
    this.bytes = new Uint8Array(buffer);
    this.samples = new Int16Array(buffer);
    this.words = new Int32Array(buffer);
  }
}
