import { PLANE_BYTES } from '../../kernels/layout';
import { intersection, isEmpty, type Rect } from '../../pixels/geometry';
import { type Node, sameNode } from '../../pixels/quadtree';
import { type FlatTile, type StoredTile, TILE_SIZE, type Tile } from '../../pixels/tile';
import type { TileStore } from '../../pixels/tile-store';
import type { TiledImage } from '../../pixels/tiled-image';
import { EVERYWHERE } from './workbench';

// Questions about an image that its tree mostly answers without a look at any pixel.

/** Visits the leaves in the squares that `enters` accepts. */
export function forEachLeaf(
  image: TiledImage,
  enters: (square: Rect) => boolean,
  visit: (tile: Tile, square: Rect) => void,
): void {
  const descend = (node: Node, square: Rect): void => {
    if (!enters(square)) return;
    if (node.kind !== 'branch') return visit(node, square);
    const side = square.width / 2;
    node.children.forEach((child, quadrant) =>
      descend(child, {
        x: square.x + (quadrant & 1) * side,
        y: square.y + (quadrant >> 1) * side,
        width: side,
        height: side,
      }),
    );
  };
  descend(image.root, EVERYWHERE);
}

const overlap = (a: Rect, b: Rect): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** The one flat color that fills `rect`, if there is one. */
export function flatWithin(image: TiledImage, rect: Rect): FlatTile | undefined {
  let found: FlatTile | undefined;
  let isMixed = false;
  forEachLeaf(
    image,
    (square) => !isMixed && overlap(square, rect),
    (tile) => {
      if (tile.kind === 'flat' && sameNode((found ??= tile), tile)) return;
      isMixed = true;
    },
  );
  return isMixed ? undefined : found;
}

/** The node that is exactly this square of the tree. */
export const nodeAt = (image: TiledImage, { x, y, width }: Rect): Node =>
  width === EVERYWHERE.width ? image.root : image.node(Math.log2(width / TILE_SIZE), x / width, y / width);

/** Good until the engine is next used. */
export function alphasOf(store: TileStore, tile: StoredTile): Int16Array {
  const start = (store.address(tile) + 3 * PLANE_BYTES) / 2;
  return store.heap.samples.subarray(start, start + TILE_SIZE ** 2);
}

export function union(a: Rect, b: Rect): Rect {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) ? b : a;
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

export const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

function boundsInTile(alphas: Int16Array, corner: Rect): Rect {
  let [left, top, right, bottom] = [TILE_SIZE, TILE_SIZE, 0, 0];
  for (let at = 0; at < alphas.length; at++) {
    if (alphas[at] === 0) continue;
    left = Math.min(left, at % TILE_SIZE);
    right = Math.max(right, (at % TILE_SIZE) + 1);
    top = Math.min(top, Math.floor(at / TILE_SIZE));
    bottom = Math.floor(at / TILE_SIZE) + 1;
  }
  return { x: corner.x + left, y: corner.y + top, width: right - left, height: bottom - top };
}

const knownBounds = new WeakMap<TiledImage, Rect>();

/** The smallest rectangle around all that is not transparent. */
export function contentBounds(store: TileStore, image: TiledImage): Rect {
  const known = knownBounds.get(image);
  if (known) return known;
  let bounds = NOWHERE;
  let rough = NOWHERE;
  const stored: [StoredTile, Rect][] = [];
  forEachLeaf(
    image,
    () => true,
    (tile, square) => {
      if (tile.kind === 'stored') stored.push([tile, square]);
      else if (tile.a > 0) bounds = union(bounds, square);
      if (tile.kind === 'stored' || tile.a > 0) rough = union(rough, square);
    },
  );
  // Only the outermost tiles can hold an edge.
  const inner = { x: rough.x + 1, y: rough.y + 1, width: rough.width - 2, height: rough.height - 2 };
  for (const [tile, square] of stored) {
    const { width, height } = intersection(square, inner);
    if (width < TILE_SIZE || height < TILE_SIZE)
      bounds = union(bounds, boundsInTile(alphasOf(store, tile), square));
  }
  knownBounds.set(image, bounds);
  return bounds;
}
