import type { Color } from '../../pixels/color';
import { modulo, type Point, type Size } from '../../pixels/geometry';
import type { Marker } from '../../pixels/marker';
import type { PixelEngine, Root } from '../../pixels/pixel-engine';
import { isOpaqueTile, TILE_SIZE, type Tile } from '../../pixels/tile';
import type { TiledImage } from '../../pixels/tiled-image';
import { type Address, type TileArea, tileArea } from '../../pixels/work-list';
import type { Brush } from '../brush';
import type { Dab } from '../dab';
import { BrushWork } from './brush-work';
import { Nib } from './nib';

/** A dab that is many times the size of a wrapping canvas comes round only this often each way. */
const MOST_WRAPS = 3;

export interface Paint {
  readonly brush: Brush;
  readonly color: Color;
  readonly canvas: Size;
  readonly wraps?: boolean;
  readonly keepsAlpha?: boolean;
  readonly selection?: TiledImage;
}

/** The stroke's state within one tile. */
export interface Cell {
  readonly x: number;
  readonly y: number;
  /** The part that is on the canvas. */
  readonly size: Size;
  readonly base: Tile;
  /** Undefined where nothing holds the paint back. */
  readonly selected: Tile | undefined;
  tile: Tile;
}

function repeatsOf(center: number, reach: number, side: number): number[] {
  const home = modulo(center, side);
  return Array.from({ length: 2 * MOST_WRAPS + 1 }, (_, lap) => home + (lap - MOST_WRAPS) * side).filter(
    (place) => place + reach > 0 && place - reach < side,
  );
}

/** Puts dabs on an image. Only the latest image is valid: its forerunners' tiles are freed as they are replaced. */
export abstract class Painter<State extends object = object> implements Root {
  image: TiledImage;
  protected readonly cells = new Map<number, Cell & State>();
  protected readonly work: BrushWork;
  protected readonly nib: Nib;
  private readonly removeRoot: () => void;

  constructor(
    protected readonly engine: PixelEngine,
    private readonly base: TiledImage,
    protected readonly paint: Paint,
  ) {
    this.image = base;
    this.work = new BrushWork(engine.store);
    this.nib = new Nib(engine.store.heap, paint.brush);
    this.removeRoot = engine.addRoot(this);
  }

  /** Paints `dabs` for good. A painter that can take paint off again shows `tail` until the next call. */
  abstract add(dabs: readonly Dab[], tail: readonly Dab[]): void;

  protected abstract freshState(): State;

  markTiles(marker: Marker): void {
    marker.keep(this.base.root);
    marker.keep(this.image.root);
  }

  dispose(): void {
    this.cells.clear();
    this.nib.dispose();
    this.removeRoot();
  }

  /** Visits the cells within `reach` of a point, with the point as measured from each one's corner. */
  protected forEachCell(
    center: Point,
    reach: number,
    visit: (cell: Cell & State, x: number, y: number) => void,
  ): void {
    const { canvas, wraps } = this.paint;
    for (const centerY of wraps ? repeatsOf(center.y, reach, canvas.height) : [center.y]) {
      for (const centerX of wraps ? repeatsOf(center.x, reach, canvas.width) : [center.x]) {
        // The last cells run on past the canvas. There `areaNear` would be inside out, which no kernel survives.
        if (centerX - reach >= canvas.width || centerY - reach >= canvas.height) continue;
        const right = Math.min(centerX + reach, canvas.width) / TILE_SIZE;
        const bottom = Math.min(centerY + reach, canvas.height) / TILE_SIZE;
        for (let row = Math.max(0, Math.floor((centerY - reach) / TILE_SIZE)); row < bottom; row++) {
          const y = centerY - row * TILE_SIZE;
          for (
            let column = Math.max(0, Math.floor((centerX - reach) / TILE_SIZE));
            column < right;
            column++
          ) {
            const x = centerX - column * TILE_SIZE;
            const gapSquared = Math.max(0, -x, x - TILE_SIZE) ** 2 + Math.max(0, -y, y - TILE_SIZE) ** 2;
            if (gapSquared < reach * reach) visit(this.cellAt(column, row), x, y);
          }
        }
      }
    }
  }

  /** The part of a cell that is within `reach` of a point and on the canvas. */
  protected areaNear({ size }: Cell, x: number, y: number, reach: number): TileArea {
    const left = Math.max(0, Math.floor(x - reach));
    const top = Math.max(0, Math.floor(y - reach));
    return tileArea(
      left,
      top,
      Math.min(size.width, Math.ceil(x + reach)),
      Math.min(size.height, Math.ceil(y + reach)),
    );
  }

  protected cropToCanvas(mask: Address, { size }: Cell): void {
    if (size.width < TILE_SIZE || size.height < TILE_SIZE) this.work.cropPlane(mask, size.width, size.height);
  }

  protected replaceTile(cell: Cell, tile: Tile): void {
    if (cell.tile !== cell.base) this.engine.store.discard(cell.tile);
    cell.tile = tile;
  }

  private cellAt(x: number, y: number): Cell & State {
    const key = (y << 12) | x;
    let cell = this.cells.get(key);
    if (!cell) {
      const { width, height } = this.paint.canvas;
      const size = {
        width: Math.min(TILE_SIZE, width - x * TILE_SIZE),
        height: Math.min(TILE_SIZE, height - y * TILE_SIZE),
      };
      const base = this.base.tile(x, y);
      const selected = this.paint.selection?.tile(x, y);
      cell = {
        x,
        y,
        size,
        base,
        selected: selected && isOpaqueTile(selected) ? undefined : selected,
        tile: base,
        ...this.freshState(),
      };
      this.cells.set(key, cell);
    }
    return cell;
  }
}
