import { type Briefing, Crew, type Helper } from '../kernels/crew';
import type { Kernels } from '../kernels/kernels';
import {
  PACKING_BYTES,
  PLANE_BYTES,
  TEMPORARY_TILES,
  TILE_BYTES,
  TILE_IS_FLAT,
  TILE_IS_OPAQUE,
} from '../kernels/layout';
import { FixedPool, type Handle } from '../memory/fixed-pool';
import type { Heap } from '../memory/heap';
import { ScratchArena } from '../memory/scratch-arena';
import { ShrinkablePool } from '../memory/shrinkable-pool';
import { EMPTY_TILE, type FlatTile, type StoredTile, type Tile } from './tile';
import { TileTiers } from './tile-tiers';

const ARENA_BYTES = 2 * 2 ** 20;

/** A tile that one operation owns and may write, until it seals it. */
export interface DraftTile {
  readonly handle: Handle;
  readonly address: number;
}

/** Owns all pixel memory, and knows how each tile is kept. */
export class TileStore {
  readonly scratch: ScratchArena;
  readonly colors: FixedPool;
  /** Single planes. Whoever allocates one frees it. */
  readonly masks: FixedPool;
  /** Packed tiles. */
  readonly parcels: ShrinkablePool;
  readonly tiers: TileTiers;
  readonly crew: Crew;
  /** Counts the tiles ever made, to tell how much there may be to collect. */
  tilesMade = 0;
  /** The address of this thread's temporary tiles. */
  readonly temporaries: number;
  /** Never freed, since a helper that is being ended may write to its own for a moment longer. */
  private readonly helperTemporaries: number[] = [];
  private readonly drafts = new Set<DraftTile>();
  private readonly sealed = new Set<StoredTile>();

  constructor(
    readonly heap: Heap,
    readonly kernels: Kernels,
    module: WebAssembly.Module,
  ) {
    this.crew = new Crew(kernels, { module, memory: heap.memory });
    this.scratch = new ScratchArena(heap);
    this.colors = new FixedPool(heap, {
      cellBytes: TILE_BYTES,
      cellsPerArena: ARENA_BYTES / TILE_BYTES,
      maxSpareArenas: 8,
    });
    this.masks = new FixedPool(heap, { cellBytes: PLANE_BYTES, cellsPerArena: ARENA_BYTES / PLANE_BYTES });
    this.temporaries = heap.allocate(TEMPORARY_TILES * TILE_BYTES).address;
    this.parcels = new ShrinkablePool(heap, { arenaBytes: ARENA_BYTES, largestBytes: PACKING_BYTES });
    this.tiers = new TileTiers(heap, kernels, this.colors, this.parcels, this.temporaries);
  }

  get usedBytes(): number {
    return this.colors.usedBytes + this.masks.usedBytes + this.parcels.usedBytes;
  }

  get tileCount(): number {
    return this.sealed.size;
  }

  /** Sets the number of helper threads. */
  hire(count: number, start: (briefing: Briefing) => Helper): void {
    while (this.crew.canHire && this.helperTemporaries.length < count)
      this.helperTemporaries.push(this.heap.allocate(TEMPORARY_TILES * TILE_BYTES).address);
    this.crew.hire(this.helperTemporaries.slice(0, count), start);
  }

  /** Its pixels are undefined. Seal it before the next collection, which frees it otherwise. */
  draft(): DraftTile {
    const handle = this.colors.allocate();
    const draft = { handle, address: this.colors.address(handle) };
    this.drafts.add(draft);
    return draft;
  }

  seal(draft: DraftTile): Tile {
    if (!this.drafts.delete(draft)) throw new Error('This tile is sealed already.');
    const traits = this.kernels.classify(draft.address);
    if (!(traits & TILE_IS_FLAT))
      return this.register(this.tiers.addHot(draft.handle, (traits & TILE_IS_OPAQUE) !== 0));
    const tile = this.flatAt(draft.address);
    this.colors.free(draft.handle);
    return tile;
  }

  /** A cold tile from its packed form, or undefined if these bytes are not one. */
  adopt(bytes: Uint8Array): Tile | undefined {
    if (bytes.length === 0 || bytes.length > TILE_BYTES) return undefined;
    const { kernels, parcels, temporaries } = this;
    const packed = parcels.allocate(bytes.length);
    this.heap.bytes.set(bytes, parcels.address(packed));
    const traits = kernels.unpack(temporaries, parcels.address(packed), bytes.length)
      ? kernels.classify(temporaries)
      : undefined;
    if (traits !== undefined && !(traits & TILE_IS_FLAT))
      return this.register(this.tiers.addCold(packed, (traits & TILE_IS_OPAQUE) !== 0));
    parcels.free(packed);
    return traits === undefined ? undefined : this.flatAt(temporaries);
  }

  /** Where the tile's planes can be read during the current operation. Every reader comes through here. */
  address(tile: StoredTile): number {
    return this.tiers.warm(tile);
  }

  /** Frees a tile ahead of the next collection. Only for the code that made it and never shared it. */
  discard(tile: Tile): void {
    if (tile.kind === 'stored' && this.sealed.delete(tile)) this.tiers.release(tile);
  }

  abandon(draft: DraftTile): void {
    if (this.drafts.delete(draft)) this.colors.free(draft.handle);
  }

  /** Frees every tile that does not carry `mark`, and the drafts of operations that failed. */
  sweep(mark: number): void {
    for (const tile of this.sealed) if (tile.mark !== mark) this.discard(tile);
    for (const draft of this.drafts) this.abandon(draft);
  }

  private register(tile: StoredTile): StoredTile {
    this.sealed.add(tile);
    this.tilesMade++;
    return tile;
  }

  private flatAt(address: number): FlatTile {
    const first = (plane: number): number => this.heap.samples[(address + plane * PLANE_BYTES) / 2]!;
    return first(3) === 0 ? EMPTY_TILE : { kind: 'flat', r: first(0), g: first(1), b: first(2), a: first(3) };
  }
}
