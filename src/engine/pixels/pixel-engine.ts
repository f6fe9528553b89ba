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
/** About a millisecond of copying. */
const MOVES_PER_SLICE = 128;

/** The tile store with its caches and housekeeping. */
export class PixelEngine {
  readonly pyramid: Pyramid;
  private readonly roots = new Set<Root>();
  private collections = 0;
  private bytesAfterCollection = 0;

  private constructor(readonly store: TileStore) {
    this.pyramid = new Pyramid(store);
  }

  static async create(heap = new Heap()): Promise<PixelEngine> {
    return new PixelEngine(new TileStore(heap, await loadKernels(heap.memory)));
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
  }

  /** For work that leaves no idle time. The threshold grows with the live data, so the cost per tile stays level. */
  collectIfDue(): void {
    const allowance = Math.max(LEAST_BYTES_BETWEEN_COLLECTIONS, this.bytesAfterCollection / 4);
    if (this.store.usedBytes > this.bytesAfterCollection + allowance) this.collect();
  }

  /** The housekeeping of idle time, in slices. */
  *tidy(): Generator<void> {
    this.collect();
    for (const pool of [this.store.colors, this.store.masks]) {
      if (!pool.isFragmented) continue;
      do yield;
      while (!pool.defragment(MOVES_PER_SLICE));
    }
  }

  /** Gives back all the memory that can be given back. */
  compact(): void {
    for (const root of this.roots) root.dropCaches?.();
    this.pyramid.clear();
    this.collect();
    this.store.scratch.release();
    for (const pool of [this.store.colors, this.store.masks]) {
      pool.defragment();
      pool.releaseSpares();
    }
  }
}
