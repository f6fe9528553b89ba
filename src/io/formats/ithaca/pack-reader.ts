import { ONE } from '@/engine/kernels/layout';
import type { Marker } from '@/engine/pixels/marker';
import type { PixelEngine, Root } from '@/engine/pixels/pixel-engine';
import { joined, type Node } from '@/engine/pixels/quadtree';
import { EMPTY_TILE } from '@/engine/pixels/tile';
import { ROOT_LEVEL, TiledImage } from '@/engine/pixels/tiled-image';
import { type Bytes, viewOf } from '../bytes';
import type { Ledger } from './ledger';
import { BRANCH, childIdsOf, DamageError, EMPTY_ID, FLAT, objectsOf, type PackObject, TILE } from './pack';

/** A node with tiles in it fits one level of the tree. One of flat colors fits that level and any above. */
interface Entry {
  readonly node: Node;
  readonly level: number;
  readonly hasTiles: boolean;
}

const fits = (entry: Entry, level: number): boolean =>
  entry.hasTiles ? entry.level === level : entry.level <= level;

/** Turns packs into nodes, with all tiles cold. It trusts nothing in them, and holds the tiles until it is disposed. */
export class PackReader implements Root {
  readonly dispose: () => void;
  private readonly entries = new Map<number, Entry>([
    [EMPTY_ID, { node: EMPTY_TILE, level: 0, hasTiles: false }],
  ]);
  private readonly images = new Map<number, TiledImage>();

  /** `ledger` learns the numbers of all that is read. */
  constructor(
    private readonly engine: PixelEngine,
    private readonly ledger?: Ledger,
  ) {
    this.dispose = engine.addRoot(this);
  }

  /** Yields after each object. */
  *read(pack: Bytes): Generator<void> {
    for (const object of objectsOf(pack)) {
      if (this.entries.has(object.id)) throw new DamageError(`object ${object.id} is there twice`);
      const entry = this.entryOf(object);
      this.entries.set(object.id, entry);
      this.ledger?.enter(entry.node, object.id);
      yield;
    }
  }

  image(id: number): TiledImage {
    const entry = this.find(id);
    if (!fits(entry, ROOT_LEVEL)) throw new DamageError(`object ${id} is not a whole image`);
    if (!this.images.has(id))
      this.images.set(id, id === EMPTY_ID ? TiledImage.EMPTY : new TiledImage(entry.node));
    return this.images.get(id)!;
  }

  markTiles(marker: Marker): void {
    for (const { node } of this.entries.values()) marker.keep(node);
  }

  private find(id: number): Entry {
    const entry = this.entries.get(id);
    if (!entry) throw new DamageError(`object ${id} is missing`);
    return entry;
  }

  private entryOf({ id, kind, content }: PackObject): Entry {
    if (kind === TILE) {
      const node = this.engine.store.adopt(content);
      if (node) return { node, level: 0, hasTiles: true };
    } else if (kind === FLAT && content.length === 8) {
      const sample = (index: number): number => viewOf(content).getUint16(2 * index, true);
      const node = { kind: 'flat', r: sample(0), g: sample(1), b: sample(2), a: sample(3) } as const;
      if (node.a <= ONE && Math.max(node.r, node.g, node.b) <= node.a)
        return { node, level: 0, hasTiles: false };
    } else if (kind === BRANCH && content.length === 16) {
      const children = childIdsOf(content).map((child) => this.find(child));
      const level = Math.max(...children.map((child) => child.level));
      const hasTiles = children.some((child) => child.hasTiles);
      if (level < ROOT_LEVEL && children.every((child) => fits(child, level)))
        return { node: joined((quadrant) => children[quadrant]!.node), level: level + 1, hasTiles };
    }
    throw new DamageError(`object ${id} is not valid`);
  }
}
