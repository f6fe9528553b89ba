import { ONE } from '../kernels/layout';
import type { Block } from './block';
import { cellsUnder, type Point } from './geometry';
import { RGBA16, RGBA8 } from './pixel-format';
import { TILE_SIZE } from './tile';
import type { DraftTile, TileStore } from './tile-store';
import { TiledImage } from './tiled-image';
import { WorkList } from './work-list';

const PLANE_SAMPLES = TILE_SIZE * TILE_SIZE;

/** The band's first row is the block's row `top`, and its first `left` columns lie ahead of the block. */
function readBand8(
  store: TileStore,
  block: Block,
  left: number,
  top: number,
  drafts: readonly DraftTile[],
): void {
  const { heap, scratch } = store;
  const stride = drafts.length * TILE_SIZE * 4;
  const rowBytes = block.width * 4;
  scratch.during(() => {
    const band = scratch.allocate(stride * TILE_SIZE);
    heap.bytes.fill(0, band, band + stride * TILE_SIZE);
    for (let y = Math.max(0, top); y < Math.min(block.height, top + TILE_SIZE); y++) {
      heap.bytes.set(
        block.data.subarray(y * rowBytes, (y + 1) * rowBytes),
        band + (y - top) * stride + 4 * left,
      );
    }
    const work = new WorkList(store);
    drafts.forEach((draft, column) => {
      work.fromRgba8(draft.address, band + column * TILE_SIZE * 4, stride);
      work.endGroup();
    });
    work.run();
  });
}

function readBand16(
  { heap }: TileStore,
  block: Block,
  left: number,
  top: number,
  drafts: readonly DraftTile[],
): void {
  const { samples } = heap;
  const { data, width, height } = block;
  for (const { address } of drafts) samples.fill(0, address / 2, address / 2 + 4 * PLANE_SAMPLES);
  for (let y = Math.max(0, top); y < Math.min(height, top + TILE_SIZE); y++) {
    for (let x = 0; x < width; x++) {
      const from = (y * width + x) * 4;
      const to =
        drafts[Math.floor((left + x) / TILE_SIZE)]!.address / 2 +
        (y - top) * TILE_SIZE +
        ((left + x) % TILE_SIZE);
      const alpha = Math.round((data[from + 3]! * ONE) / 65535);
      for (let channel = 0; channel < 3; channel++) {
        samples[to + channel * PLANE_SAMPLES] = Math.round((data[from + channel]! * alpha) / 65535);
      }
      samples[to + 3 * PLANE_SAMPLES] = alpha;
    }
  }
}

/**
 * Cuts a block of any format into tiles, which replace those of `base`. It yields the image so far after
 * each row of tiles, so that a caller can pause; one that does must keep that image from being collected.
 */
export function* blockToTiles(
  store: TileStore,
  source: Block,
  corner: Point = { x: 0, y: 0 },
  base = TiledImage.EMPTY,
): Generator<{ image: TiledImage; fraction: number }> {
  const block = source.has(RGBA8) ? source : source.to(RGBA16);
  const readBand = block.has(RGBA8) ? readBand8 : readBand16;
  const grid = cellsUnder({ ...corner, width: block.width, height: block.height });
  let image = base;
  for (let y = 0; y < grid.height; y++) {
    const drafts = Array.from({ length: grid.width }, () => store.draft());
    readBand(store, block, corner.x - grid.x * TILE_SIZE, (grid.y + y) * TILE_SIZE - corner.y, drafts);
    image = image.with(drafts.map((draft, x) => ({ x: grid.x + x, y: grid.y + y, tile: store.seal(draft) })));
    yield { image, fraction: (y + 1) / grid.height };
  }
}
