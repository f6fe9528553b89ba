import type { Node } from '@/engine/pixels/quadtree';
import { isEmptyTile } from '@/engine/pixels/tile';
import { EMPTY_ID } from './pack';

/** Knows which nodes and attachments a file or a stored document has already, and by which numbers. */
export class Ledger {
  private readonly ofObjects = new WeakMap<object, number>();
  private readonly ofColors = new Map<string, number>();
  private readonly forgotten = new Set<number>();

  constructor(public nextId = EMPTY_ID + 1) {}

  idOf(part: Node | Blob): number | undefined {
    let id: number | undefined;
    if (part instanceof Blob || part.kind === 'branch') id = this.ofObjects.get(part);
    else if (part.kind === 'stored') id = this.ofObjects.get(part.body);
    else id = isEmptyTile(part) ? EMPTY_ID : this.ofColors.get([part.r, part.g, part.b, part.a].join());
    return id !== undefined && this.forgotten.has(id) ? undefined : id;
  }

  /** A tile must have been packed, since that decides which equal tiles it shares its body with. */
  enter(part: Node | Blob, id = this.nextId++): number {
    if (part instanceof Blob || part.kind === 'branch') this.ofObjects.set(part, id);
    else if (part.kind === 'stored') this.ofObjects.set(part.body, id);
    else this.ofColors.set([part.r, part.g, part.b, part.a].join(), id);
    return id;
  }

  /** For what was never written after all, or has been removed. It gets a new number if it is needed again. */
  forget(ids: Iterable<number>): void {
    for (const id of ids) this.forgotten.add(id);
  }
}
