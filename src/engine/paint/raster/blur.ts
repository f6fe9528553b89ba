import { TRANSPOSE } from '../../kernels/layout';
import { cellsUnder, grown, intersection, isEmpty, type Rect } from '../../pixels/geometry';
import { sameNode } from '../../pixels/quadtree';
import { TILE_SIZE, type Tile } from '../../pixels/tile';
import { type PlacedTile, TiledImage } from '../../pixels/tiled-image';
import { cropped } from './compose';
import { WINDOW_SLACK } from './raster-work';
import { transposedRect } from './resize';
import { contentBounds } from './survey';
import { type Making, type Workbench } from './workbench';

// The blur works within `area`, whose edges repeat outward, so that an opaque picture stays opaque.

const BOXES = 3;
/** A strip is one thread's work, so with fewer the threads would spend much of each batch waiting for the last. */
const STRIPS_PER_BATCH = 8;
const ROW_BYTES = 2 * TILE_SIZE;

/** The box, with a share of one more pixel at each end, of which three make a Gaussian with this deviation. */
function boxFor(sigma: number): { radius: number; end: number } {
  const variance = sigma ** 2 / BOXES;
  const radius = Math.floor((Math.sqrt(12 * variance + 1) - 1) / 2);
  const end =
    ((2 * radius + 1) * (variance - (radius * (radius + 1)) / 3)) / (2 * ((radius + 1) ** 2 - variance));
  return { radius, end };
}

export const blurReach = (sigma: number): number => BOXES * (boxFor(sigma).radius + 1);

/** Blurs down strips that are one tile wide, with running sums, whose cost does not depend on the radius. */
function* blurredAndTransposed(bench: Workbench, image: TiledImage, area: Rect, sigma: number): Making {
  const { radius, end } = boxFor(sigma);
  const { work } = bench;
  const reach = blurReach(sigma);
  const grid = cellsUnder(area);
  const rows = grid.height * TILE_SIZE + 2 * reach;
  const ys = Array.from({ length: grid.height }, (_, row) => grid.y + row);
  const xs = Array.from({ length: grid.width }, (_, column) => grid.x + column);
  // A strip that is like the one before it, as in flat areas, shares its result.
  const isRepeat = (x: number): boolean =>
    x > grid.x + 1 && x < xs.at(-1)! && ys.every((y) => sameNode(image.tile(x, y), image.tile(x - 1, y)));
  const distinct = xs.filter((x) => !isRepeat(x));
  const strips = new Map<number, Tile[]>();

  for (let done = 0; done < distinct.length; done += STRIPS_PER_BATCH) {
    const batch = distinct.slice(done, done + STRIPS_PER_BATCH);
    const tiles = bench.tiles(batch.length * grid.height, (targets) =>
      batch.forEach((x, strip) => {
        const window = bench.engine.store.scratch.allocate(4 * rows * ROW_BYTES + WINDOW_SLACK);
        work.gather(
          window,
          image,
          { x: x * TILE_SIZE, y: grid.y * TILE_SIZE - reach, width: TILE_SIZE, height: rows },
          area,
        );
        for (let plane = 0; plane < 4; plane++)
          for (let box = 0; box < BOXES; box++)
            work.boxBlur(window + plane * rows * ROW_BYTES, rows - 2 * box * (radius + 1), radius, end);
        for (let row = 0; row < grid.height; row++)
          work.orient(
            targets[strip * grid.height + row]!,
            window + row * TILE_SIZE * ROW_BYTES,
            TRANSPOSE,
            rows,
          );
        work.endGroup();
      }),
    );
    batch.forEach((x, strip) => strips.set(x, tiles.slice(strip * grid.height, (strip + 1) * grid.height)));
    yield done / distinct.length;
  }

  let strip: Tile[] = [];
  const placed = xs.flatMap((x) =>
    (strip = strips.get(x) ?? strip).map((tile, row): PlacedTile => ({ x: ys[row]!, y: x, tile })),
  );
  return bench.keep(TiledImage.EMPTY.with(placed));
}

export function* gaussianBlurred(bench: Workbench, image: TiledImage, area: Rect, sigma: number): Making {
  const reached = intersection(area, grown(contentBounds(bench.engine.store, image), blurReach(sigma)));
  if (isEmpty(reached) || image.isEmpty) return TiledImage.EMPTY;
  const half = yield* blurredAndTransposed(bench, image, reached, sigma);
  return yield* cropped(
    bench,
    yield* blurredAndTransposed(bench, half, transposedRect(reached), sigma),
    reached,
  );
}
