import type { PixelEngine } from '../pixels/pixel-engine';
import { childOf, joined, type Node } from '../pixels/quadtree';
import { EMPTY_TILE } from '../pixels/tile';
import { ROOT_LEVEL, TiledImage } from '../pixels/tiled-image';
import { Compositor } from './compositor';
import { imagesOf, type Scene } from './scene';

/** Gets all new tiles, to keep them from being collected while the work pauses. */
export type KeepNode = (node: Node) => void;

const isBlank = (node: Node): boolean => node.kind === 'flat' && node.a === 0;

/**
 * A scene as one image, with what lies off the canvas. It shares the tiles that need no blending, and a flat area
 * of any size costs one tile's work. Yields the fraction done after each tile.
 */
export function* flattenScene(
  engine: PixelEngine,
  scene: Scene,
  keep: KeepNode,
): Generator<number, TiledImage> {
  const compositor = new Compositor(engine);

  /** `nodes` are the scene's images within the square of `level` whose first tile is at `x`, `y`. */
  function* square(
    nodes: Node[],
    level: number,
    x: number,
    y: number,
    done: number,
    share: number,
  ): Generator<number, Node> {
    if (nodes.length === 0) return EMPTY_TILE;
    if (nodes.every((node) => node.kind !== 'branch')) {
      const tile = compositor.flatten(compositor.stackAt(scene, 0, x, y));
      // Flat images give a flat picture, unless a blend mode dithers them.
      if (level === 0 || tile.kind === 'flat') {
        keep(tile);
        yield done + share;
        return tile;
      }
    }
    const half = 2 ** (level - 1);
    const parts = [0, 1, 2, 3].map((quadrant) =>
      nodes.map((node) => childOf(node, quadrant)).filter((node) => !isBlank(node)),
    );
    const step = share / parts.filter((part) => part.length > 0).length;
    const children: Node[] = [];
    for (const [quadrant, part] of parts.entries()) {
      children.push(
        yield* square(part, level - 1, x + (quadrant & 1) * half, y + (quadrant >> 1) * half, done, step),
      );
      if (part.length > 0) done += step;
    }
    return joined((quadrant) => children[quadrant]!);
  }

  const corner = -(2 ** (ROOT_LEVEL - 1));
  const roots = imagesOf(scene).map(({ root }) => root);
  return TiledImage.fromRoot(yield* square(roots, ROOT_LEVEL, corner, corner, 0, 1));
}
