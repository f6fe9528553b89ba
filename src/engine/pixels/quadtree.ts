import type { Tile } from './tile';

/** A square of 2^level tiles a side. A flat tile can stand for a square of any size. */
export type Node = Tile | Branch;

export interface Branch {
  readonly kind: 'branch';
  /** In reading order. */
  readonly children: readonly [Node, Node, Node, Node];
  /** In a preview, what the branch looks like shrunk to one tile. Its children are then empty. */
  readonly standIn?: Tile;
  /** The last collection that found this branch in use. */
  mark: number;
}

/** Whether two nodes are known to hold the same pixels, without looking at any. */
export function sameNode(a: Node, b: Node): boolean {
  if (a === b) return true;
  return a.kind === 'flat' && b.kind === 'flat' && a.a === b.a && a.r === b.r && a.g === b.g && a.b === b.b;
}

export const childOf = (node: Node, quadrant: number): Node =>
  node.kind === 'branch' ? node.children[quadrant]! : node;

/** Makes a node from its quadrants. Four equal flat ones collapse. */
export function joined(quadrantAt: (quadrant: number) => Node): Node {
  const children = [quadrantAt(0), quadrantAt(1), quadrantAt(2), quadrantAt(3)] as const;
  const [first] = children;
  if (first.kind === 'flat' && children.every((child) => sameNode(child, first))) return first;
  return { kind: 'branch', children, mark: 0 };
}
