import {
  OP_CLEAR,
  OP_COMPOSITE,
  OP_COPY,
  OP_CROP,
  OP_FILL,
  OP_FROM_RGBA8,
  OP_GRADIENT,
  OP_HALVE,
  OP_MAKE_OPAQUE,
  OP_PATTERN,
  OP_RASTERIZE,
  OP_RECOLOR,
  OP_REVEAL,
  OP_STENCIL,
  OP_TINT,
  OP_TO_RGBA8,
  OP_UNPACK,
  PLANE_BYTES,
  TILE_BYTES,
  WHOLE_TILE,
} from '../kernels/layout';
import { PAINT_MODES, type PaintMode } from './blend-modes';
import type { Point } from './geometry';
import { type FlatTile, type StoredTile, type Tile, toSample } from './tile';
import type { TileStore } from './tile-store';

/** An address in the heap, or the number of a temporary tile. */
export type Address = number;

/** A tile's worth of working space whose contents last until the end of a group. */
export const temporary = (index: number): Address => index + 1;

export const NO_MASK: Address = 0;

const FIRST_TILE: Point = { x: 0, y: 0 };

/** A rectangle within a tile, packed into a word. */
export type TileArea = number;

/** Kernels take eight pixels at a time, so the area is widened to multiples of that. */
export const tileArea = (left: number, top: number, right: number, bottom: number): TileArea =>
  (left & ~7) | (top << 8) | (((right + 7) & ~7) << 16) | (bottom << 24);

/** About 0.2 ms. Less is done before a helper has woken. */
const LEAST_SHARED_COST = 48;

/**
 * Work for the kernels, as a flat list. Operations come in groups, one for each output tile. Groups never
 * depend on each other, so any thread can run any of them.
 */
export class WorkList {
  private words = new Int32Array(1024);
  private reals = new Float32Array(this.words.buffer);
  private length = 0;
  /** Roughly, in passes over one tile. */
  protected cost = 0;
  private groupEnds: number[] = [];

  constructor(private readonly store: TileStore) {}

  copy(target: Address, source: Tile | Address): void {
    if (typeof source !== 'number' && source.kind === 'flat') {
      this.begin(OP_FILL, 4, target).color(source);
    } else {
      this.begin(OP_COPY, 4, target).word(this.addressOf(source)).word(TILE_BYTES);
    }
  }

  copyPlane(target: Address, source: Address): void {
    this.begin(OP_COPY, 4, target).word(source).word(PLANE_BYTES);
  }

  clearPlane(plane: Address): void {
    this.begin(OP_CLEAR, 3, plane).word(PLANE_BYTES);
  }

  /** Clears all of a plane but its top left `width` × `height` samples. */
  cropPlane(plane: Address, width: number, height: number): void {
    this.begin(OP_CROP, 4, plane).word(width).word(height);
  }

  /** `place` is the target's column and row among the tiles. It gives each tile its own grain in 'dissolve'. */
  composite(
    target: Address,
    source: Tile | Address,
    opacity: number,
    mode: PaintMode,
    mask = NO_MASK,
    area: TileArea = WHOLE_TILE,
    place: Point = FIRST_TILE,
  ): void {
    this.begin(OP_COMPOSITE, 10, target);
    if (typeof source !== 'number' && source.kind === 'flat') this.word(0).color(source);
    else this.word(this.addressOf(source)).word(0).word(0);
    this.word(mask).word(toSample(opacity)).word(PAINT_MODES[mode]).word(area);
    this.word((place.x & 0xffff) | (place.y << 16));
  }

  compositeTinted(target: Address, source: StoredTile | Address, opacity: number, tint: FlatTile): void {
    this.begin(OP_TINT, 6, target).word(this.addressOf(source)).color(tint).word(toSample(opacity));
  }

  /** Writes a shape's coverage into `mask`, using `spare` as working space. `corner` is the tile's, in pixels. */
  rasterize(
    mask: Address,
    spare: Address,
    edges: Address,
    count: number,
    flags: number,
    corner: Point,
    area: TileArea,
  ): void {
    this.begin(OP_RASTERIZE, 9, mask).word(spare).word(edges).word(count).word(flags).place(corner, area);
  }

  /** Writes the colors that `record` describes, at least wherever `mask` lets any through. */
  shade(
    target: Address,
    kind: 'gradient' | 'pattern',
    record: Address,
    mask: Address,
    corner: Point,
    area: TileArea,
  ): void {
    this.begin(kind === 'gradient' ? OP_GRADIENT : OP_PATTERN, 7, target)
      .word(record)
      .word(mask)
      .place(corner, area);
  }

  /** Multiplies a mask by the alpha of `source`. A flat tile takes the first temporary. */
  stencil(mask: Address, source: Tile | Address): void {
    const from = this.readable(source);
    this.begin(OP_STENCIL, 3, mask).word(from);
  }

  /** Writes what a layer mask lets through, times `opacity`, into a plane. That may be the mask's own first one. */
  reveal(plane: Address, mask: StoredTile | Address, opacity: number): void {
    this.begin(OP_REVEAL, 4, plane).word(this.addressOf(mask)).word(toSample(opacity));
  }

  makeOpaque(target: Address): void {
    this.begin(OP_MAKE_OPAQUE, 2, target);
  }

  /** Lays `source` on `target` and leaves the alpha of `target` as it is. */
  recolor(target: Address, source: Address): void {
    this.begin(OP_RECOLOR, 3, target).word(source);
  }

  halve(target: Address, quadrant: number, source: Tile): void {
    // A zoomed-out view reads each tile once, so a cold one stays cold.
    const packed = source.kind === 'stored' && source.body.planes === undefined && source.body.packed;
    if (packed)
      this.begin(OP_UNPACK, 4, temporary(0)).word(this.store.parcels.address(packed)).word(packed.bytes);
    const from = packed ? temporary(0) : this.readable(source);
    this.begin(OP_HALVE, 4, target).word(quadrant).word(from);
  }

  toRgba8(target: Address, stride: number, source: Tile | Address): void {
    const from = this.readable(source);
    this.begin(OP_TO_RGBA8, 4, target).word(stride).word(from);
  }

  fromRgba8(target: Address, source: Address, stride: number): void {
    this.begin(OP_FROM_RGBA8, 4, target).word(source).word(stride);
  }

  endGroup(): void {
    this.groupEnds.push(this.length);
  }

  /** Runs all ended groups and empties the list. `meanwhile` is as for `Crew.run`. */
  run(meanwhile?: () => void): void {
    const { crew, heap, scratch, temporaries } = this.store;
    const { groupEnds, length, cost } = this;
    this.groupEnds = [];
    this.length = this.cost = 0;
    scratch.during(() => {
      const list = scratch.allocate(4 * (length + groupEnds.length + 1));
      const table = list + 4 * length;
      heap.words.set(this.words.subarray(0, length), list / 4);
      heap.words[table / 4] = list;
      groupEnds.forEach((end, group) => (heap.words[table / 4 + group + 1] = list + 4 * end));
      crew.run(
        table,
        groupEnds.length,
        temporaries,
        groupEnds.length > 1 && cost >= LEAST_SHARED_COST,
        meanwhile,
      );
    });
  }

  /** For kernels that need planes: a flat tile is spread over the first temporary. */
  protected readable(source: Tile | Address): Address {
    if (typeof source === 'number' || source.kind === 'stored') return this.addressOf(source);
    this.copy(temporary(0), source);
    return temporary(0);
  }

  protected addressOf(source: StoredTile | Address): Address {
    return typeof source === 'number' ? source : this.store.address(source);
  }

  protected begin(opcode: number, length: number, target: Address): this {
    while (this.length + length > this.words.length) {
      const longer = new Int32Array(this.words.length * 2);
      longer.set(this.words);
      this.words = longer;
      this.reals = new Float32Array(longer.buffer);
    }
    this.cost++;
    return this.word(opcode | (length << 8)).word(target);
  }

  protected word(value: number): this {
    this.words[this.length++] = value;
    return this;
  }

  protected real(value: number): this {
    this.reals[this.length++] = value;
    return this;
  }

  private place({ x, y }: Point, area: TileArea): this {
    return this.word(x).word(y).word(area);
  }

  protected color({ r, g, b, a }: FlatTile): this {
    return this.word(r | (g << 16)).word(b | (a << 16));
  }
}
