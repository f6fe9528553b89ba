import { type Arena, type ArenaUse, type Heap, OutOfMemoryError } from './heap';

/** Names a cell wherever it moves: a slot in the low bits, and above them how often that slot was reused. */
export type Handle = number & { readonly brand: 'Handle' };

const SLOT_COUNT = 2 ** 22;

export interface FixedPoolOptions {
  readonly cellBytes: number;
  readonly cellsPerArena: number;
  /** Above this size the pool keeps no spare arena, and with `growth: 'refuse'` it takes no new one. */
  readonly targetBytes?: number;
  readonly growth?: 'grow' | 'refuse';
  readonly maxSpareArenas?: number;
  readonly fragmentationThreshold?: number;
}

interface PoolArena {
  readonly memory: Arena;
  readonly freeAddresses: number[];
  readonly tenants: Set<Slot>;
}

interface Slot {
  handle: Handle;
  address: number;
  arena: PoolArena | undefined;
}

/** Equal cells with O(1) allocation and freeing. Callers hold handles, so cells are free to move. */
export class FixedPool {
  usedCells = 0;
  private readonly options: Required<FixedPoolOptions>;
  private readonly slots: Slot[] = [];
  private readonly freeSlots: Slot[] = [];
  private readonly partlyFull = new Set<PoolArena>();
  private readonly spares: PoolArena[] = [];
  private readonly arenas = new Set<PoolArena>();

  constructor(
    private readonly heap: Heap,
    options: FixedPoolOptions,
  ) {
    this.options = {
      targetBytes: Infinity,
      growth: 'grow',
      maxSpareArenas: 2,
      fragmentationThreshold: 1 / 3,
      ...options,
    };
  }

  get totalCells(): number {
    return this.arenas.size * this.options.cellsPerArena;
  }

  get freeCells(): number {
    return this.totalCells - this.usedCells;
  }

  get usedBytes(): number {
    return this.usedCells * this.options.cellBytes;
  }

  get reservedBytes(): number {
    return this.totalCells * this.options.cellBytes;
  }

  get map(): ArenaUse[] {
    return [...this.arenas].map(({ memory, tenants }) => ({
      ...memory,
      usedBytes: tenants.size * this.options.cellBytes,
    }));
  }

  /** The share of the occupied arenas that defragmenting would empty. */
  get fragmentation(): number {
    const occupied = this.arenas.size - this.spares.length;
    return occupied === 0 ? 0 : 1 - Math.ceil(this.usedCells / this.options.cellsPerArena) / occupied;
  }

  get isFragmented(): boolean {
    return this.fragmentation > this.options.fragmentationThreshold;
  }

  /** The cell holds whatever was there before. */
  allocate(): Handle {
    const arena = this.partlyFull.values().next().value ?? this.spares.pop() ?? this.addArena();
    const slot = this.freeSlots.pop() ?? this.addSlot();
    this.moveIn(slot, arena);
    this.usedCells++;
    return slot.handle;
  }

  free(handle: Handle): void {
    const slot = this.slotOf(handle);
    this.moveOut(slot);
    slot.handle = (handle + SLOT_COUNT) as Handle;
    this.freeSlots.push(slot);
    this.usedCells--;
  }

  /** Good until the next call of `defragment`. */
  address(handle: Handle): number {
    return this.slotOf(handle).address;
  }

  /** Moves cells from the emptiest arenas to the fullest. Returns whether it finished within `maxMoves`. */
  defragment(maxMoves = Infinity): boolean {
    const arenas = [...this.partlyFull].sort((a, b) => a.tenants.size - b.tenants.size);
    for (let source = arenas.shift(); source && this.fragmentation > 0; source = arenas.shift()) {
      for (const slot of source.tenants) {
        const target = arenas.at(-1);
        if (!target) return true;
        if (maxMoves-- <= 0) return false;
        const from = slot.address;
        this.moveOut(slot);
        this.moveIn(slot, target);
        this.heap.bytes.copyWithin(slot.address, from, from + this.options.cellBytes);
        if (target.freeAddresses.length === 0) arenas.pop();
      }
    }
    return true;
  }

  releaseSpares(): void {
    for (const arena of this.spares.splice(0)) this.release(arena);
  }

  private slotOf(handle: Handle): Slot {
    const slot = this.slots[handle & (SLOT_COUNT - 1)];
    if (slot?.handle !== handle || !slot.arena)
      throw new Error(`Stale handle ${handle}: its cell was freed.`);
    return slot;
  }

  private addSlot(): Slot {
    const slot: Slot = { handle: this.slots.length as Handle, address: 0, arena: undefined };
    this.slots.push(slot);
    return slot;
  }

  private addArena(): PoolArena {
    const { cellBytes, cellsPerArena, growth, targetBytes } = this.options;
    if (growth === 'refuse' && (this.totalCells + cellsPerArena) * cellBytes > targetBytes) {
      throw new OutOfMemoryError();
    }
    const memory = this.heap.allocate(cellBytes * cellsPerArena);
    const freeAddresses = Array.from(
      { length: cellsPerArena },
      (_, cell) => memory.address + cell * cellBytes,
    );
    const arena: PoolArena = { memory, freeAddresses: freeAddresses.reverse(), tenants: new Set() };
    this.arenas.add(arena);
    return arena;
  }

  private moveIn(slot: Slot, arena: PoolArena): void {
    slot.arena = arena;
    slot.address = arena.freeAddresses.pop()!;
    arena.tenants.add(slot);
    if (arena.freeAddresses.length > 0) this.partlyFull.add(arena);
    else this.partlyFull.delete(arena);
  }

  private moveOut(slot: Slot): void {
    const arena = slot.arena!;
    slot.arena = undefined;
    arena.tenants.delete(slot);
    arena.freeAddresses.push(slot.address);
    if (arena.tenants.size > 0) this.partlyFull.add(arena);
    else this.retire(arena);
  }

  private retire(arena: PoolArena): void {
    const { cellBytes, maxSpareArenas, targetBytes } = this.options;
    this.partlyFull.delete(arena);
    if (this.spares.length < maxSpareArenas && this.totalCells * cellBytes <= targetBytes)
      this.spares.push(arena);
    else this.release(arena);
  }

  private release(arena: PoolArena): void {
    this.heap.free(arena.memory);
    this.arenas.delete(arena);
  }
}
