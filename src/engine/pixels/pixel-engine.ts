import { loadKernels } from '../kernels/kernels';
import { Heap } from '../memory/heap';
import { Marker } from './marker';
import { Pyramid } from './pyramid';
import { TileStore } from './tile-store';

/** Something that holds tiles. Those that no root holds are freed, so nobody counts references. */
export interface Root {
  markTiles?(marker: Marker): void;
  /** The pixel memory that it holds outside the heap, and that `dropCaches` gives back. */
  readonly cacheBytes?: number;
  dropCaches?(): void;
}

const LEAST_BYTES_BETWEEN_COLLECTIONS = 48 * 2 ** 20;
/** Each is about a millisecond of work. */
const MOVES_PER_SLICE = 128;
const BYTES_PER_SLICE = 2 ** 20;
const COOLINGS_PER_SLICE = 32;
/** A tile that has not been read for this long goes cold in idle time. */
export const COOL_AFTER_MS = 30_000;
/** The shares of the budget that hot tiles may take, and by which one operation may pass it. */
const HOT_SHARE = 1 / 4;
const OVERDRAFT = 1 / 2;

/** The tile store with its caches and housekeeping. */
export class PixelEngine {
  readonly pyramid: Pyramid;
  private readonly roots = new Set<Root>();
  private collections = 0;
  private bytesAfterCollection = 0;
  private tilesMadeAtCollection = 0;
  private budget = Infinity;

  private constructor(readonly store: TileStore) {
    this.pyramid = new Pyramid(store);
  }

  static async create(heap = new Heap()): Promise<PixelEngine> {
    const { kernels, module } = await loadKernels(heap.memory);
    return new PixelEngine(new TileStore(heap, kernels, module));
  }

  /** What pixels are meant to take, with history and caches. An operation that needs far more is refused. */
  get budgetBytes(): number {
    return this.budget;
  }

  set budgetBytes(bytes: number) {
    this.budget = bytes;
    this.store.heap.limitBytes = bytes * (1 + OVERDRAFT);
  }

  stats(): { usedBytes: number; reservedBytes: number } {
    const outside = [...this.roots].reduce((sum, root) => sum + (root.cacheBytes ?? 0), 0);
    return {
      usedBytes: this.store.usedBytes + outside,
      reservedBytes: this.store.heap.reservedBytes + outside,
    };
  }

  /** Returns the function that removes the root again. */
  addRoot(root: Root): () => void {
    this.roots.add(root);
    return () => void this.roots.delete(root);
  }

  /** Frees dead tiles. Only between operations: a tile held by a local variable alone counts as dead. */
  collect(): void {
    const marker = new Marker(++this.collections);
    for (const root of this.roots) root.markTiles?.(marker);
    this.pyramid.prune(marker);
    this.store.sweep(marker.mark);
    this.bytesAfterCollection = this.store.usedBytes;
    this.tilesMadeAtCollection = this.store.tilesMade;
  }

  /**
   * For work that leaves no idle time, between its operations. The threshold grows with the live data, so the cost
   * per tile stays level.
   */
  collectIfDue(): void {
    const { colors, tiers } = this.store;
    const allowance = Math.max(LEAST_BYTES_BETWEEN_COLLECTIONS, this.store.tileCount * 4096);
    if (this.store.usedBytes > this.bytesAfterCollection + Math.min(allowance, this.budget / 8))
      this.collect();
    const before = this.store.usedBytes;
    // Tiles that the last operation read are the last to go.
    for (const time of [tiers.now, Infinity]) {
      const cooling = tiers.cool(time);
      while (colors.usedBytes > this.budget * HOT_SHARE && !cooling.next().done);
    }
    this.bytesAfterCollection -= before - this.store.usedBytes;
    if (this.store.tilesMade - this.tilesMadeAtCollection > Math.max(8192, this.store.tileCount / 2))
      this.collect();
    tiers.now = Date.now();
  }

  /** The housekeeping of idle time, in slices. Unless `isThorough`, a large document is not searched for a few dead tiles. */
  *tidy(isThorough: boolean): Generator<void> {
    const { colors, masks, parcels, tiers, tileCount, tilesMade } = this.store;
    if (isThorough || 32 * (tilesMade - this.tilesMadeAtCollection) >= tileCount) this.collect();
    tiers.now = Date.now();
    const cooling = tiers.cool(tiers.now - COOL_AFTER_MS);
    for (let count = 0; !cooling.next().done; count++) if (count % COOLINGS_PER_SLICE === 0) yield;
    for (const pool of [colors, masks, parcels]) {
      if (!pool.isFragmented) continue;
      do yield;
      while (!pool.defragment(pool === parcels ? BYTES_PER_SLICE : MOVES_PER_SLICE));
    }
    this.bytesAfterCollection = Math.min(this.bytesAfterCollection, this.store.usedBytes);
  }

  dropCaches(): void {
    for (const root of this.roots) root.dropCaches?.();
    this.pyramid.clear();
    this.collect();
  }

  /** Gives back all the memory that can be given back. It yields now and then, so that a caller can pause. */
  *compacting(): Generator<void> {
    const { colors, heap, masks, parcels, scratch, tiers } = this.store;
    this.dropCaches();
    scratch.release();
    // Packing needs an arena before it frees any.
    for (const cooling = tiers.cool(Infinity); ; yield) {
      const endExemption = heap.exempt();
      const { done } = cooling.next();
      endExemption();
      if (done) break;
    }
    for (const pool of [colors, masks, parcels])
      while (!pool.defragment(pool === parcels ? BYTES_PER_SLICE : MOVES_PER_SLICE)) yield;
    for (const pool of [colors, masks]) pool.releaseSpares();
    this.bytesAfterCollection = this.store.usedBytes;
  }

  compact(): void {
    Array.from(this.compacting());
  }
}
