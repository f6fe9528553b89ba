import { cellsUnder, type Rect, rectOf, type Size } from '../../pixels/geometry';
import { TILE_SIZE } from '../../pixels/tile';
import type { TileStore } from '../../pixels/tile-store';
import { TiledImage } from '../../pixels/tiled-image';

const TILE_PIXELS = TILE_SIZE ** 2;
export const ALPHA = 3;

/** A stroke as it lies on the screen, in plain arrays that can be read between pixels. */
export class ScreenPaint {
  /** Premultiplied red, green, blue and alpha, of which only those asked for are kept. */
  private readonly planes: Uint16Array[] = [];
  private readonly stride: number;
  private readonly tiles: Rect;
  /** Compared by pointer and never read. */
  private image = TiledImage.EMPTY;

  constructor(
    private readonly store: TileStore,
    private readonly size: Size,
    private readonly channels: readonly number[],
  ) {
    this.tiles = cellsUnder(rectOf(size));
    this.stride = this.tiles.width * TILE_SIZE;
    for (const channel of channels)
      this.planes[channel] = new Uint16Array(this.tiles.width * this.tiles.height * TILE_PIXELS);
  }

  /** Returns the areas that have changed. */
  update(image: TiledImage): Rect[] {
    const changed: Rect[] = [];
    image.forEachDifference(this.image, 0, this.tiles, (x, y) => {
      const area = this.readTile(image, x, y);
      if (area) changed.push(area);
    });
    this.image = image;
    return changed;
  }

  /** The point must be on the screen. */
  sample(channel: number, x: number, y: number): number {
    const plane = this.planes[channel]!;
    const fromX = Math.max(0, x - 0.5);
    const fromY = Math.max(0, y - 0.5);
    const column = fromX | 0;
    const row = fromY | 0;
    const at = row * this.stride + column;
    const right = column + 1 < this.size.width ? 1 : 0;
    const below = row + 1 < this.size.height ? at + this.stride : at;
    const upper = plane[at]! + (plane[at + right]! - plane[at]!) * (fromX - column);
    const lower = plane[below]! + (plane[below + right]! - plane[below]!) * (fromX - column);
    return Math.round(upper + (lower - upper) * (fromY - row));
  }

  private readTile(image: TiledImage, column: number, row: number): Rect | undefined {
    const tile = image.tile(column, row);
    const start = tile.kind === 'stored' ? this.store.address(tile) / 2 : 0;
    const { samples } = this.store.heap;
    let [left, top, right, bottom] = [TILE_SIZE, TILE_SIZE, -1, -1];
    for (const channel of this.channels) {
      const plane = this.planes[channel]!;
      const flat = tile.kind === 'flat' ? [tile.r, tile.g, tile.b, tile.a][channel] : undefined;
      for (let y = 0; y < TILE_SIZE; y++) {
        const from = start + channel * TILE_PIXELS + y * TILE_SIZE;
        const to = (row * TILE_SIZE + y) * this.stride + column * TILE_SIZE;
        for (let x = 0; x < TILE_SIZE; x++) {
          const value = flat ?? samples[from + x]!;
          if (plane[to + x] === value) continue;
          plane[to + x] = value;
          left = Math.min(left, x);
          right = Math.max(right, x);
          top = Math.min(top, y);
          bottom = Math.max(bottom, y);
        }
      }
    }
    if (right < 0) return undefined;
    const [x, y] = [column * TILE_SIZE + left, row * TILE_SIZE + top];
    return { x, y, width: right - left + 1, height: bottom - top + 1 };
  }
}
