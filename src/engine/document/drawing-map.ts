import type { Marker } from '../pixels/marker';
import { TiledImage } from '../pixels/tiled-image';

export type DrawingId = number;

type Trie = readonly (Trie | TiledImage | undefined)[];

const BITS = 5;
const TOP_SHIFT = 25;

const digit = (id: DrawingId, shift: number): number => (id >> shift) & (2 ** BITS - 1);

function put(trie: Trie, shift: number, id: DrawingId, image: TiledImage | undefined): Trie {
  const copy = [...trie];
  const index = digit(id, shift);
  copy[index] = shift === 0 ? image : put((trie[index] ?? []) as Trie, shift - BITS, id, image);
  return copy;
}

function mark(entry: Trie[number], marker: Marker): void {
  if (entry instanceof TiledImage) marker.keep(entry.root);
  else if (entry && marker.isFirstVisit(entry)) for (const child of entry) mark(child, marker);
}

/** A layer's drawings by id. It is a persistent trie, so that a stroke costs the same in a film of any length. */
export class DrawingMap {
  static readonly EMPTY = new DrawingMap([], 0);

  private constructor(
    private readonly trie: Trie,
    /** An id that no drawing of this layer has had. */
    readonly nextId: DrawingId,
  ) {}

  get(id: DrawingId): TiledImage {
    let entry: Trie[number] = this.trie;
    for (let shift = TOP_SHIFT; entry && !(entry instanceof TiledImage); shift -= BITS)
      entry = entry[digit(id, shift)];
    return entry ?? TiledImage.EMPTY;
  }

  with(id: DrawingId, image: TiledImage): DrawingMap {
    return new DrawingMap(put(this.trie, TOP_SHIFT, id, image), Math.max(this.nextId, id + 1));
  }

  without(id: DrawingId): DrawingMap {
    return new DrawingMap(put(this.trie, TOP_SHIFT, id, undefined), this.nextId);
  }

  markTiles(marker: Marker): void {
    mark(this.trie, marker);
  }
}
