import { GapList } from './gap-list';
import type { Arena, ArenaUse, Heap } from './heap';

export interface ShrinkablePoolOptions {
  readonly arenaBytes: number;
  /** The most that one parcel can have. */
  readonly largestBytes: number;
  readonly fragmentationThreshold?: number;
}

/** Names some bytes wherever they move. Only the pool looks inside. */
export interface Parcel {
  readonly bytes: number;
}

interface Slot extends Parcel {
  bytes: number;
  address: number;
  arena: PoolArena | undefined;
}

interface PoolArena {
  readonly memory: Arena;
  readonly tenants: Set<Slot>;
  gaps: GapList;
  usedBytes: number;
}

/** Parcels of any size, for when the size is known only afterward: allocate the worst case, write, and shrink. */
export class ShrinkablePool {
  usedBytes = 0;
  private readonly arenas = new Set<PoolArena>();
  /** Those that may have a gap for the largest parcel, so that allocating never searches the full ones. */
  private readonly roomy = new Set<PoolArena>();

  constructor(
    private readonly heap: Heap,
    private readonly options: ShrinkablePoolOptions,
  ) {}

  get reservedBytes(): number {
    return this.arenas.size * this.options.arenaBytes;
  }

  /** The share of the arenas that defragmenting is sure to empty. */
  get fragmentation(): number {
    const { arenaBytes, largestBytes } = this.options;
    const needed = Math.ceil(this.usedBytes / (arenaBytes - largestBytes));
    return this.arenas.size === 0 ? 0 : Math.max(0, 1 - needed / this.arenas.size);
  }

  get isFragmented(): boolean {
    return this.fragmentation > (this.options.fragmentationThreshold ?? 1 / 3);
  }

  get map(): ArenaUse[] {
    return [...this.arenas].map(({ memory, usedBytes }) => ({ ...memory, usedBytes }));
  }

  /** The parcel holds whatever was there before. */
  allocate(bytes: number): Parcel {
    if (bytes < 1 || bytes > this.options.largestBytes)
      throw new RangeError(`A parcel cannot have ${bytes} bytes.`);
    const slot: Slot = { bytes, address: 0, arena: undefined };
    for (const arena of this.roomy) {
      if (this.moveIn(slot, arena)) return slot;
      this.roomy.delete(arena);
    }
    this.moveIn(slot, this.addArena());
    return slot;
  }

  /** Keeps the first `bytes` where they are, and frees the rest. */
  shrink(parcel: Parcel, bytes: number): void {
    const slot = this.slotOf(parcel);
    if (bytes < 1 || bytes > slot.bytes)
      throw new RangeError(`A parcel of ${slot.bytes} bytes cannot shrink to ${bytes}.`);
    this.vacate(slot.arena!, slot.address + bytes, slot.bytes - bytes);
    slot.bytes = bytes;
  }

  free(parcel: Parcel): void {
    const slot = this.slotOf(parcel);
    this.moveOut(slot, slot.arena!, slot.address);
    slot.arena = undefined;
  }

  /** Good until the next call of `defragment`. */
  address(parcel: Parcel): number {
    return this.slotOf(parcel).address;
  }

  /** Moves parcels from the emptiest arenas to the fullest. Returns whether it finished within `maxBytes` of copying. */
  defragment(maxBytes = Infinity): boolean {
    const { arenaBytes, largestBytes } = this.options;
    const arenas = [...this.arenas]
      .filter((arena) => arenaBytes - arena.usedBytes >= largestBytes)
      .sort((a, b) => a.usedBytes - b.usedBytes);
    for (let source = arenas.shift(); source && this.fragmentation > 0; source = arenas.shift()) {
      for (const slot of source.tenants) {
        while (arenas.length > 0 && arenaBytes - arenas.at(-1)!.usedBytes < slot.bytes) arenas.pop();
        const target = arenas.at(-1);
        if (!target) return true;
        if (maxBytes <= 0) return false;
        const from = slot.address;
        if (!this.moveIn(slot, target)) {
          maxBytes -= this.slideTogether(target);
          this.moveIn(slot, target);
        }
        this.heap.bytes.copyWithin(slot.address, from, from + slot.bytes);
        this.moveOut(slot, source, from);
        maxBytes -= slot.bytes;
      }
    }
    return true;
  }

  /** Leaves one gap, at the arena's end. Returns the bytes copied. */
  private slideTogether(arena: PoolArena): number {
    let { address } = arena.memory;
    for (const slot of [...arena.tenants].sort((a, b) => a.address - b.address)) {
      this.heap.bytes.copyWithin(address, slot.address, slot.address + slot.bytes);
      slot.address = address;
      address += slot.bytes;
    }
    arena.gaps = new GapList();
    arena.gaps.add({ address, bytes: this.options.arenaBytes - arena.usedBytes });
    this.roomy.add(arena);
    return arena.usedBytes;
  }

  private slotOf(parcel: Parcel): Slot {
    if (!(parcel as Slot).arena) throw new Error('Stale parcel: it was freed.');
    return parcel as Slot;
  }

  private addArena(): PoolArena {
    const memory = this.heap.allocate(this.options.arenaBytes);
    const arena: PoolArena = { memory, tenants: new Set(), gaps: new GapList(), usedBytes: 0 };
    arena.gaps.add({ address: memory.address, bytes: this.options.arenaBytes });
    this.arenas.add(arena);
    this.roomy.add(arena);
    return arena;
  }

  private moveIn(slot: Slot, arena: PoolArena): boolean {
    const address = arena.gaps.take(slot.bytes);
    if (address === undefined) return false;
    Object.assign(slot, { address, arena });
    arena.tenants.add(slot);
    arena.usedBytes += slot.bytes;
    this.usedBytes += slot.bytes;
    return true;
  }

  private moveOut(slot: Slot, arena: PoolArena, address: number): void {
    arena.tenants.delete(slot);
    this.vacate(arena, address, slot.bytes);
    if (arena.tenants.size > 0) return;
    this.arenas.delete(arena);
    this.roomy.delete(arena);
    this.heap.free(arena.memory);
  }

  private vacate(arena: PoolArena, address: number, bytes: number): void {
    arena.usedBytes -= bytes;
    this.usedBytes -= bytes;
    if (arena.gaps.add({ address, bytes }) >= this.options.largestBytes) this.roomy.add(arena);
  }
}
