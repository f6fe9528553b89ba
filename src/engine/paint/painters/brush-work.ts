import * as layout from '../../kernels/layout';
import type { Point } from '../../pixels/geometry';
import { type FlatTile, type Tile, toSample } from '../../pixels/tile';
import { type Address, type TileArea, WorkList } from '../../pixels/work-list';
import type { AlphaMode } from '../brush';

const ALPHA_CODES = {
  opaque: layout.ALPHA_OPAQUE,
  keep: layout.ALPHA_KEEP,
  source: layout.ALPHA_SOURCE,
  add: layout.ALPHA_ADD,
  subtract: layout.ALPHA_SUBTRACT,
  multiply: layout.ALPHA_MULTIPLY,
  min: layout.ALPHA_MIN,
  max: layout.ALPHA_MAX,
};

/** One byte a pixel, in a border of zeros: one to the left and above, and two to the right and below. */
export interface PaddedImage {
  readonly address: Address;
  readonly width: number;
  readonly height: number;
}

/** A dab of any shape, placed from a tile's corner. */
export interface Stamp extends Point {
  readonly shape: 'round' | 'square' | PaddedImage;
  /** Half its length, and half its width, which is negative for a mirror image. */
  readonly length: number;
  readonly width: number;
  readonly angle: number;
  readonly hardness: number;
  readonly flow: number;
  readonly ceiling: number;
  readonly aliased: boolean;
}

/** Where a tile lies in the load of a wet brush, and the part of the tile that they share. */
export interface LoadWindow {
  readonly corner: Address;
  readonly stride: number;
  readonly planeBytes: number;
  readonly area: TileArea;
}

/** The operations that only brushes need. */
export class BrushWork extends WorkList {
  dab(
    mask: Address,
    x: number,
    y: number,
    radius: number,
    hardness: number,
    flow: number,
    ceiling = 1,
  ): void {
    // A small dab is far less than a pass over the tile.
    this.cost -= 1 - Math.min(1, (radius / layout.TILE_SIZE) ** 2 * 4);
    this.begin(layout.OP_DAB, 8, mask).real(x).real(y).real(radius).real(hardness);
    this.word(toSample(flow)).word(toSample(ceiling));
  }

  stamp(mask: Address, { x, y, shape, length, width, angle, hardness, flow, ceiling, aliased }: Stamp): void {
    const image = typeof shape === 'string' ? { address: 0, width: 0, height: 0 } : shape;
    this.begin(layout.OP_STAMP, 15, mask).real(x).real(y).real(length).real(width);
    this.real(Math.cos(angle))
      .real(Math.sin(angle))
      .real(hardness)
      .word(toSample(flow))
      .word(toSample(ceiling));
    this.word((shape === 'square' ? layout.STAMP_SQUARE : 0) | (aliased ? layout.STAMP_ALIASED : 0));
    this.word(image.address).real(image.width).real(image.height);
  }

  paper(target: Address, coverage: Address, depths: Address, grain: number, wetEdge: number): void {
    this.begin(layout.OP_PAPER, 6, target)
      .word(coverage)
      .word(depths)
      .word(toSample(grain))
      .word(toSample(wetEdge));
  }

  /** A flat `backdrop` takes the first temporary. */
  setAlpha(
    target: Address,
    backdrop: Tile | Address,
    mask: Address,
    opacity: number,
    mode: Exclude<AlphaMode, 'normal' | 'erase'> | 'opaque',
  ): void {
    const from = this.readable(backdrop);
    this.begin(layout.OP_SET_ALPHA, 6, target)
      .word(from)
      .word(mask)
      .word(toSample(opacity))
      .word(ALPHA_CODES[mode]);
  }

  /** Moves the load by `uptake` toward the tile's first `width` columns. A flat tile takes the first temporary. */
  pickUp(tile: Tile | Address, load: LoadWindow, width: number, uptake: number): void {
    this.begin(layout.OP_PICK_UP, 8, this.readable(tile)).window(load).word(width).word(toSample(uptake));
  }

  /** The paint is `pickup` parts of the load, and the rest `ink`. `blur` is the way to one of the four places to read. */
  layDown(tile: Address, load: LoadWindow, mask: Address, pickup: number, ink: FlatTile, blur: Point): void {
    // Where there is nothing to pick up, a brush that is at least half its own paint covers fully.
    const bareShare = Math.min(1, 2 * (1 - pickup));
    this.begin(layout.OP_LAY_DOWN, 13, tile)
      .window(load)
      .word(mask)
      .word(toSample(pickup))
      .word(toSample(bareShare));
    this.color(ink)
      .word(blur.y * load.stride + 2 * blur.x)
      .word(blur.x * load.stride - 2 * blur.y);
  }

  private window({ corner, stride, planeBytes, area }: LoadWindow): this {
    return this.word(corner).word(stride).word(planeBytes).word(area);
  }
}
