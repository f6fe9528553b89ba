import type { Rect } from './geometry';
import { childOf, joined, type Node, sameNode } from './quadtree';
import { EMPTY_TILE, isOpaqueTile, type Tile } from './tile';

/** The tree is 4,096 tiles a side and centered on the origin: four times the largest canvas each way. */
export const ROOT_LEVEL = 12;
const HALF = 2 ** (ROOT_LEVEL - 1);

/** The largest square that has a corner at the origin. */
export const TOP_LEVEL = ROOT_LEVEL - 1;

export interface PlacedTile {
  readonly x: number;
  readonly y: number;
  readonly tile: Tile;
}

const quadrantOf = (x: number, y: number, bit: number): number => ((x >> bit) & 1) | (((y >> bit) & 1) << 1);

function withTiles(node: Node, level: number, tiles: readonly PlacedTile[]): Node {
  if (tiles.length === 0) return node;
  if (level === 0) return tiles.at(-1)!.tile;
  const quadrantHolding = ({ x, y }: PlacedTile): number => quadrantOf(x + HALF, y + HALF, level - 1);
  // The tiles of a pen move lie together, and need no sorting on most of the way down.
  const only = quadrantHolding(tiles[0]!);
  if (tiles.every((placed) => quadrantHolding(placed) === only)) {
    const child = withTiles(childOf(node, only), level - 1, tiles);
    if (sameNode(child, childOf(node, only))) return node;
    return joined((quadrant) => (quadrant === only ? child : childOf(node, quadrant)));
  }
  const parts: PlacedTile[][] = [[], [], [], []];
  for (const placed of tiles) parts[quadrantHolding(placed)]!.push(placed);
  const children = parts.map((part, quadrant) => withTiles(childOf(node, quadrant), level - 1, part));
  const unchanged = children.every((child, quadrant) => sameNode(child, childOf(node, quadrant)));
  return unchanged ? node : joined((quadrant) => children[quadrant]!);
}

/** A persistent sparse map of tiles. Coordinates count tiles and may be negative. */
export class TiledImage {
  static readonly EMPTY = new TiledImage(EMPTY_TILE);

  /** `root` is a square of `ROOT_LEVEL`. */
  constructor(readonly root: Node) {}

  /** `root` is a square of `ROOT_LEVEL`, centered on the origin. */
  static fromRoot(root: Node): TiledImage {
    return new TiledImage(root);
  }

  /** The image that has `node`, a square of `TOP_LEVEL`, below and to the right of the origin. */
  static fromOrigin(node: Node): TiledImage {
    return new TiledImage(joined((quadrant) => (quadrant === 3 ? node : EMPTY_TILE)));
  }

  get isEmpty(): boolean {
    return sameNode(this.root, EMPTY_TILE);
  }

  /** The square of 2^level tiles a side at `x`, `y`, which count such squares. */
  node(level: number, x: number, y: number): Node {
    const column = x + (HALF >> level);
    const row = y + (HALF >> level);
    if ((column | row) >>> (ROOT_LEVEL - level) !== 0) return EMPTY_TILE;
    let node = this.root;
    for (let bit = ROOT_LEVEL - level - 1; node.kind === 'branch' && bit >= 0; bit--) {
      node = node.children[quadrantOf(column, row, bit)]!;
    }
    return node;
  }

  tile(x: number, y: number): Tile {
    return this.node(0, x, y) as Tile;
  }

  /** A new image that shares all but these tiles with this one, or this one if they change nothing. */
  with(tiles: readonly PlacedTile[]): TiledImage {
    if (tiles.some(({ x, y }) => ((x + HALF) | (y + HALF)) >>> ROOT_LEVEL !== 0)) {
      throw new RangeError('That is too far outside the canvas.');
    }
    const root = withTiles(this.root, ROOT_LEVEL, tiles);
    return root === this.root ? this : new TiledImage(root);
  }

  /** Whether all of the first `columns` × `rows` tiles are opaque. */
  isOpaqueOver(columns: number, rows: number): boolean {
    const covers = (node: Node, x: number, y: number, side: number): boolean => {
      if (x >= columns || y >= rows) return true;
      if (node.kind !== 'branch') return isOpaqueTile(node);
      const half = side / 2;
      return node.children.every((child, quadrant) =>
        covers(child, x + (quadrant & 1) * half, y + (quadrant >> 1) * half, half),
      );
    };
    return covers(this.node(TOP_LEVEL, 0, 0), 0, 0, HALF);
  }

  /** Visits the squares of `level` within `area` in which the two images may differ. Shared parts cost nothing. */
  forEachDifference(
    other: TiledImage,
    level: number,
    area: Rect,
    visit: (x: number, y: number) => void,
  ): void {
    const compare = (a: Node, b: Node, x: number, y: number, side: number): void => {
      if (x >= area.x + area.width || y >= area.y + area.height || x + side <= area.x || y + side <= area.y)
        return;
      if (sameNode(a, b)) return;
      if (side === 1) return visit(x, y);
      const half = side / 2;
      for (let quadrant = 0; quadrant < 4; quadrant++) {
        compare(
          childOf(a, quadrant),
          childOf(b, quadrant),
          x + (quadrant & 1) * half,
          y + (quadrant >> 1) * half,
          half,
        );
      }
    };
    const corner = -(HALF >> level);
    compare(this.root, other.root, corner, corner, -2 * corner);
  }
}
