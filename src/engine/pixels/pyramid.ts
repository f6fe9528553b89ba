import type { Marker } from './marker';
import type { Branch, Node } from './quadtree';
import type { Tile } from './tile';
import type { TileStore } from './tile-store';
import { WorkList } from './work-list';

/** 128 MB. */
const MOST_TILES = 4096;

/** Remembers what each branch looks like shrunk to one tile, for zoomed-out views and thumbnails. */
export class Pyramid {
  /** Least recently used first. */
  private readonly reduced = new Map<Branch, Tile>();
  private readonly work: WorkList;

  constructor(private readonly store: TileStore) {
    this.work = new WorkList(store);
  }

  /** The result lasts until the next collection, unless a root keeps it. */
  reduce(node: Node): Tile {
    if (node.kind !== 'branch') return node;
    if (node.standIn) return node.standIn;
    const tile = this.reduced.get(node) ?? this.halveChildren(node);
    this.reduced.delete(node);
    this.reduced.set(node, tile);
    return tile;
  }

  /** To be called once all roots are marked: forgets dead branches and keeps the rest, within the budget. */
  prune(marker: Marker): void {
    for (const branch of this.reduced.keys()) if (branch.mark !== marker.mark) this.reduced.delete(branch);
    for (const [branch, tile] of this.reduced) {
      if (this.reduced.size > MOST_TILES) this.reduced.delete(branch);
      else marker.keep(tile);
    }
  }

  clear(): void {
    this.reduced.clear();
  }

  private halveChildren(branch: Branch): Tile {
    const children = branch.children.map((child) => this.reduce(child));
    const draft = this.store.draft();
    children.forEach((child, quadrant) => this.work.halve(draft.address, quadrant, child));
    this.work.endGroup();
    this.work.run();
    return this.store.seal(draft);
  }
}
