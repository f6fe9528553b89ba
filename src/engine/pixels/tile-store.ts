import type { Kernels } from '../kernels/kernels';
import { PLANE_BYTES, TEMPORARY_TILES, TILE_BYTES, TILE_IS_FLAT, TILE_IS_OPAQUE } from '../kernels/layout';
import { FixedPool, type Handle } from '../memory/fixed-pool';
import type { Heap } from '../memory/heap';
import { ScratchArena } from '../memory/scratch-arena';
import { EMPTY_TILE, type StoredTile, type Tile } from './tile';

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
  /** The address of this thread's temporary tiles. */
  readonly temporaries: number;
  private readonly drafts = new Set<DraftTile>();
  private readonly sealed = new Set<StoredTile>();

  constructor(
    readonly heap: Heap,
    readonly kernels: Kernels,
  ) {
    this.scratch = new ScratchArena(heap);
    this.colors = new FixedPool(heap, {
      cellBytes: TILE_BYTES,
      cellsPerArena: ARENA_BYTES / TILE_BYTES,
      maxSpareArenas: 8,
    });
    this.masks = new FixedPool(heap, { cellBytes: PLANE_BYTES, cellsPerArena: ARENA_BYTES / PLANE_BYTES });
    this.temporaries = heap.allocate(TEMPORARY_TILES * TILE_BYTES).address;
  }

  get usedBytes(): number {
    return this.colors.usedBytes + this.masks.usedBytes;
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
    if (traits & TILE_IS_FLAT) {
      const first = (plane: number): number => this.heap.samples[(draft.address + plane * PLANE_BYTES) / 2]!;
      const tile: Tile =
        first(3) === 0 ? EMPTY_TILE : { kind: 'flat', r: first(0), g: first(1), b: first(2), a: first(3) };
      this.colors.free(draft.handle);
      return tile;
    }
    const tile: StoredTile = {
      kind: 'stored',
      handle: draft.handle,
      opaque: (traits & TILE_IS_OPAQUE) !== 0,
      mark: 0,
    };
    this.sealed.add(tile);
    return tile;
  }

  /** Where the tile's planes can be read during the current operation. Every reader comes through here. */
  address(tile: StoredTile): number {
    return this.colors.address(tile.handle);
  }

  /** Frees a tile ahead of the next collection. Only for the code that made it and never shared it. */
  discard(tile: Tile): void {
    if (tile.kind === 'stored' && this.sealed.delete(tile)) this.colors.free(tile.handle);
  }

  /** Frees every tile that does not carry `mark`, and the drafts of operations that failed. */
  sweep(mark: number): void {
    for (const tile of this.sealed) if (tile.mark !== mark) this.discard(tile);
    for (const draft of this.drafts) this.colors.free(draft.handle);
    this.drafts.clear();
  }
}
