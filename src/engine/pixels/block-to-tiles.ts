import { ONE } from '../kernels/layout';
import type { Block } from './block';
import { cellsUnder, rectOf } from './geometry';
import { type PixelFormat, RGBA8 } from './pixel-format';
import { TILE_SIZE } from './tile';
import type { DraftTile, TileStore } from './tile-store';
import { TiledImage } from './tiled-image';
import { WorkList } from './work-list';

const RGBA16: PixelFormat = { ...RGBA8, sample: 'u16' };
const PLANE_SAMPLES = TILE_SIZE * TILE_SIZE;

function readBand8(store: TileStore, block: Block, top: number, drafts: readonly DraftTile[]): void {
  const { heap, scratch } = store;
  const stride = drafts.length * TILE_SIZE * 4;
  const rowBytes = block.width * 4;
  scratch.during(() => {
    const band = scratch.allocate(stride * TILE_SIZE);
    heap.bytes.fill(0, band, band + stride * TILE_SIZE);
    for (let y = top; y < Math.min(block.height, top + TILE_SIZE); y++) {
      heap.bytes.set(block.data.subarray(y * rowBytes, (y + 1) * rowBytes), band + (y - top) * stride);
    }
    const work = new WorkList(store);
    drafts.forEach((draft, column) => {
      work.fromRgba8(draft.address, band + column * TILE_SIZE * 4, stride);
      work.endGroup();
    });
    work.run();
  });
}

function readBand16({ heap }: TileStore, block: Block, top: number, drafts: readonly DraftTile[]): void {
  const { samples } = heap;
  const { data, width, height } = block;
  for (const { address } of drafts) samples.fill(0, address / 2, address / 2 + 4 * PLANE_SAMPLES);
  for (let y = top; y < Math.min(height, top + TILE_SIZE); y++) {
    for (let x = 0; x < width; x++) {
      const from = (y * width + x) * 4;
      const to = drafts[Math.floor(x / TILE_SIZE)]!.address / 2 + (y - top) * TILE_SIZE + (x % TILE_SIZE);
      const alpha = Math.round((data[from + 3]! * ONE) / 65535);
      for (let channel = 0; channel < 3; channel++) {
        samples[to + channel * PLANE_SAMPLES] = Math.round((data[from + channel]! * alpha) / 65535);
      }
      samples[to + 3 * PLANE_SAMPLES] = alpha;
    }
  }
}

/**
 * Cuts a block of any format into tiles, with its corner at the origin. It yields the image so far after
 * each row of tiles, so that a caller can pause; one that does must keep that image from being collected.
 */
export function* blockToTiles(
  store: TileStore,
  source: Block,
): Generator<{ image: TiledImage; fraction: number }> {
  const block = source.has(RGBA8) ? source : source.to(RGBA16);
  const readBand = block.has(RGBA8) ? readBand8 : readBand16;
  const grid = cellsUnder(rectOf(block));
  let image = TiledImage.EMPTY;
  for (let y = 0; y < grid.height; y++) {
    const drafts = Array.from({ length: grid.width }, () => store.draft());
    readBand(store, block, y * TILE_SIZE, drafts);
    image = image.with(drafts.map((draft, x) => ({ x, y, tile: store.seal(draft) })));
    yield { image, fraction: (y + 1) / grid.height };
  }
}
