import type { Node } from './quadtree';

/** One collection's record of what is still in use. */
export class Marker {
  private readonly visited = new Set<object>();

  constructor(readonly mark: number) {}

  keep(node: Node): void {
    if (node.kind === 'flat' || node.mark === this.mark) return;
    node.mark = this.mark;
    if (node.kind !== 'branch') return;
    for (const child of node.children) this.keep(child);
    if (node.standIn) this.keep(node.standIn);
  }

  /** Lets a root skip the parts of its own structure that many versions share. */
  isFirstVisit(part: object): boolean {
    return this.visited.size < this.visited.add(part).size;
  }
}
