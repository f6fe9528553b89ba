import * as layout from '../../kernels/layout';
import { cellsUnder, clamp, type Rect, type Size } from '../../pixels/geometry';
import { type FlatTile, TILE_SIZE, type Tile, toSample } from '../../pixels/tile';
import { type Address, WorkList } from '../../pixels/work-list';

export const FILTERS = {
  nearest: { code: layout.FILTER_NEAREST, reach: 0.5 },
  bilinear: { code: layout.FILTER_BILINEAR, reach: 1 },
  bicubic: { code: layout.FILTER_BICUBIC, reach: 2 },
  lanczos: { code: layout.FILTER_LANCZOS, reach: 3 },
  area: { code: layout.FILTER_AREA, reach: 1 },
};

export type Resampling = keyof typeof FILTERS;

const ADJUSTMENTS = {
  tables: layout.ADJUST_TABLES,
  map: layout.ADJUST_MAP,
  hue: layout.ADJUST_HUE,
  colorToAlpha: layout.ADJUST_COLOR_TO_ALPHA,
  replace: layout.ADJUST_REPLACE,
  sharpen: layout.ADJUST_SHARPEN,
  noise: layout.ADJUST_NOISE,
};

export type Adjustment = keyof typeof ADJUSTMENTS;

export interface TileSource {
  tile(x: number, y: number): Tile;
}

/** The cost of an operation that does much for each pixel. */
const HEAVY = 12;

/** What `gather` writes too far, and then some. */
export const WINDOW_SLACK = 16;

/** The part of `bounds` that is read for `rect`, when all beyond it repeats its edge. */
export function clampedTo(rect: Rect, bounds: Rect): Rect {
  const within = (value: number, start: number, length: number): number =>
    clamp(value, start, start + length - 1);
  const x = within(rect.x, bounds.x, bounds.width);
  const y = within(rect.y, bounds.y, bounds.height);
  const width = within(rect.x + rect.width - 1, bounds.x, bounds.width) - x + 1;
  return { x, y, width, height: within(rect.y + rect.height - 1, bounds.y, bounds.height) - y + 1 };
}

/** The operations of fills, transforms and filters. A window is a rectangle of an image in one piece of memory. */
export class RasterWork extends WorkList {
  /** Beyond `bounds` the image repeats its edge. `firstPlane` 3 gathers the alpha alone. */
  gather(window: Address, source: TileSource, rect: Rect, bounds = rect, firstPlane = 0): void {
    const grid = cellsUnder(clampedTo(rect, bounds));
    this.begin(layout.OP_GATHER, 12 + 3 * grid.width * grid.height, window);
    this.word(rect.x).word(rect.y).word(rect.width).word(rect.height).word(firstPlane);
    this.word(bounds.x)
      .word(bounds.y)
      .word(bounds.x + bounds.width)
      .word(bounds.y + bounds.height)
      .word(grid.width);
    for (let y = grid.y; y < grid.y + grid.height; y++) {
      for (let x = grid.x; x < grid.x + grid.width; x++) {
        const tile = source.tile(x, y);
        if (tile.kind === 'flat') this.word(0).color(tile);
        else this.word(this.addressOf(tile)).word(0).word(0);
      }
    }
  }

  /** `window` is one tile wide, and its planes are `rows` high. `flags` are `TRANSPOSE`, `MIRROR_X` and `MIRROR_Y`. */
  orient(tile: Address, window: Address, flags: number, rows = TILE_SIZE): void {
    this.begin(layout.OP_ORIENT, 5, tile)
      .word(window)
      .word(2 * TILE_SIZE * rows)
      .word(flags);
  }

  /** `kept` is measured from the tile's corner. */
  clearOutside(tile: Address, kept: Rect): void {
    this.begin(layout.OP_CLEAR_OUTSIDE, 6, tile)
      .word(kept.x)
      .word(kept.y)
      .word(kept.x + kept.width)
      .word(kept.y + kept.height);
  }

  approach(tile: Address, other: Address, share: number): void {
    this.begin(layout.OP_APPROACH, 4, tile).word(other).word(toSample(share));
  }

  /** It takes the first temporary. */
  boxBlur(plane: Address, rows: number, radius: number, end: number): void {
    this.cost += HEAVY;
    this.begin(layout.OP_BOX_BLUR, 5, plane).word(rows).word(radius).real(end);
  }

  resampleRows(
    tile: Address,
    window: Address,
    rows: number,
    center: number,
    step: number,
    filter: Resampling,
    spare: Address,
  ): void {
    this.cost += HEAVY;
    this.begin(layout.OP_RESAMPLE_ROWS, 8, tile)
      .word(window)
      .word(rows)
      .real(center)
      .real(step)
      .word(FILTERS[filter].code)
      .word(spare);
  }

  /** `toWindow` is a 3 × 3 matrix, row by row. The kernel needs as much room again after the window, and 2 KB. */
  warp(
    tile: Address,
    window: Address,
    size: Size,
    filter: Resampling,
    mostStep: number,
    toWindow: readonly number[],
  ): void {
    this.cost += HEAVY;
    this.begin(layout.OP_WARP, 16, tile)
      .word(window)
      .word(size.width)
      .word(size.height)
      .word(FILTERS[filter].code)
      .real(mostStep);
    for (const entry of toWindow) this.real(entry);
  }

  dilate(tile: Address, window: Address, radius: number): void {
    this.cost += HEAVY;
    this.begin(layout.OP_DILATE, 4, tile).word(window).word(radius);
  }

  match(bits: Address, tile: Tile, color: FlatTile, tolerance: number): void {
    const from = this.readable(tile);
    this.begin(layout.OP_MATCH, 6, bits).word(from).color(color).word(toSample(tolerance));
  }

  /** `bits` has two words for each row. */
  bitsToMask(mask: Address, bits: Int32Array): void {
    this.begin(layout.OP_BITS_TO_MASK, 2 + bits.length, mask);
    for (const word of bits) this.word(word);
  }

  /** A flat tile as `other` takes the first temporary. */
  adjust(tile: Address, kind: Adjustment, other: Tile | Address, numbers: readonly number[] = []): void {
    const from = this.readable(other);
    this.cost += HEAVY;
    this.begin(layout.OP_ADJUST, 11, tile).word(from).word(ADJUSTMENTS[kind]);
    for (let index = 0; index < 7; index++) this.real(numbers[index] ?? 0);
  }

  /** The tile's alpha as a mask. A flat tile takes the first temporary. */
  maskOf(tile: Tile): Address {
    if (tile.kind === 'stored') return this.addressOf(tile) + 3 * layout.PLANE_BYTES;
    return this.readable({ ...tile, r: tile.a });
  }
}
