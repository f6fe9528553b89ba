import { cellsUnder, type Rect, scaled } from '../../pixels/geometry';
import { joined, type Node } from '../../pixels/quadtree';
import { EMPTY_TILE, TILE_SIZE } from '../../pixels/tile';
import { TiledImage, TOP_LEVEL } from '../../pixels/tiled-image';
import type { Making, Workbench } from './workbench';

// A preview works on the picture as small as the screen shows it, so its cost does not depend on the document's size.

/** The image at a level of detail, as an image of its own. `area` is in the pixels of that level. */
export function* reducedTo(bench: Workbench, image: TiledImage, level: number, area: Rect): Making {
  if (level === 0) return image;
  return yield* bench.generate(
    scaled(cellsUnder(area), TILE_SIZE),
    ({ x, y, width }) => {
      const own = Math.log2(width / TILE_SIZE) + level;
      const node = own <= TOP_LEVEL ? image.node(own, x / width, y / width) : undefined;
      return node && (node.kind === 'flat' || width === TILE_SIZE)
        ? bench.engine.pyramid.reduce(node)
        : undefined;
    },
    () => undefined,
  );
}

/** An image that looks like `reduced` at that level of detail and coarser ones. It is empty at finer ones. */
export function standInFor(reduced: TiledImage, level: number): TiledImage {
  if (level === 0) return reduced;
  const square = (own: number, x: number, y: number): Node => {
    const node = reduced.node(own - level, x, y);
    if (node.kind === 'flat') return node;
    if (node.kind === 'stored')
      return {
        kind: 'branch',
        children: [EMPTY_TILE, EMPTY_TILE, EMPTY_TILE, EMPTY_TILE],
        standIn: node,
        mark: 0,
      };
    return joined((quadrant) => square(own - 1, 2 * x + (quadrant & 1), 2 * y + (quadrant >> 1)));
  };
  return TiledImage.fromRoot(
    joined((quadrant) => square(TOP_LEVEL, (quadrant & 1) - 1, (quadrant >> 1) - 1)),
  );
}
