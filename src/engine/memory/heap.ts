export const PAGE_BYTES = 65536;

/** Low addresses stand for "none" and for temporary tiles, so the first page is never handed out. */
const FIRST_ADDRESS = PAGE_BYTES;
/** One page short of 4 GiB, so that the end of any arena is still a 32-bit address. */
const MOST_BYTES = 2 ** 32 - PAGE_BYTES;
const LEAST_GROWTH = 16 * 2 ** 20;

export class OutOfMemoryError extends Error {
  constructor() {
    super('There is not enough memory for that. Nothing was changed.');
  }
}

export interface Arena {
  readonly address: number;
  readonly bytes: number;
}

/** Hands out one WebAssembly memory in arenas of whole pages. */
export class Heap {
  readonly memory = new WebAssembly.Memory({ initial: 1 });
  /** Growing the memory detaches these views. Read them from here at each use and never keep them. */
  bytes = new Uint8Array(this.memory.buffer);
  samples = new Int16Array(this.memory.buffer);
  words = new Int32Array(this.memory.buffer);

  reservedBytes = 0;
  /** In address order, and never adjacent. */
  private readonly gaps: Arena[] = [];

  constructor(private readonly limitBytes = MOST_BYTES) {}

  allocate(leastBytes: number): Arena {
    const bytes = Math.ceil(leastBytes / PAGE_BYTES) * PAGE_BYTES;
    const index = this.gaps.findIndex((gap) => gap.bytes >= bytes);
    const gap = this.gaps[index];
    if (!gap) {
      this.grow(bytes);
      return this.allocate(bytes);
    }
    if (gap.bytes === bytes) this.gaps.splice(index, 1);
    else this.gaps[index] = { address: gap.address + bytes, bytes: gap.bytes - bytes };
    this.reservedBytes += bytes;
    return { address: gap.address, bytes };
  }

  free(arena: Arena): void {
    this.reservedBytes -= arena.bytes;
    this.addGap(arena);
  }

  private addGap({ address, bytes }: Arena): void {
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
  }

  private grow(leastBytes: number): void {
    const end = this.bytes.length;
    const room = FIRST_ADDRESS + this.limitBytes - end;
    const bytes = Math.min(Math.max(leastBytes, LEAST_GROWTH), room, MOST_BYTES - end);
    if (bytes < PAGE_BYTES) throw new OutOfMemoryError();
    try {
      this.memory.grow(Math.floor(bytes / PAGE_BYTES));
    } catch {
      throw new OutOfMemoryError();
    }
    const { buffer } = this.memory;
    this.bytes = new Uint8Array(buffer);
    this.samples = new Int16Array(buffer);
    this.words = new Int32Array(buffer);
    this.addGap({ address: end, bytes: buffer.byteLength - end });
  }
}
