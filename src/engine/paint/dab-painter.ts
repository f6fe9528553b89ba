import type { Handle } from '../memory/fixed-pool';
import type { PaintMode } from '../pixels/blend-modes';
import type { Color } from '../pixels/color';
import type { Size } from '../pixels/geometry';
import type { Marker } from '../pixels/marker';
import type { PixelEngine, Root } from '../pixels/pixel-engine';
import { type FlatTile, flatTile, isEmptyTile, TILE_SIZE, type Tile } from '../pixels/tile';
import type { DraftTile } from '../pixels/tile-store';
import type { TiledImage } from '../pixels/tiled-image';
import { type Address, temporary, WorkList } from '../pixels/work-list';
import type { Dab } from './brush';

export interface Paint {
  readonly color: Color;
  readonly mode: PaintMode;
  readonly opacity: number;
  readonly hardness: number;
}

/** The stroke's state within one tile. */
interface Cell {
  readonly x: number;
  readonly y: number;
  readonly base: Tile;
  tile: Tile;
  mask: Handle | undefined;
  dabs: Dab[];
  tail: Dab[];
}

/**
 * The stroke buffer. Dabs build up in a mask, and the paint goes onto the untouched image through that
 * mask, so a stroke never exceeds its opacity where it crosses itself.
 */
export class DabPainter implements Root {
  /** Only the latest image is valid: its forerunners' tiles are freed as they are replaced. */
  image: TiledImage;
  private readonly cells = new Map<number, Cell>();
  private readonly dirty = new Set<Cell>();
  private readonly ink: FlatTile;
  private readonly work: WorkList;
  private readonly removeRoot: () => void;

  constructor(
    private readonly engine: PixelEngine,
    private readonly base: TiledImage,
    private readonly canvas: Size,
    private readonly paint: Paint,
  ) {
    this.image = base;
    this.ink = flatTile(paint.mode === 'erase' ? { ...paint.color, a: 1 } : paint.color);
    this.work = new WorkList(engine.store);
    this.removeRoot = engine.addRoot(this);
  }

  /** Paints `dabs` for good, and `tail` only until the next call. */
  add(dabs: readonly Dab[], tail: readonly Dab[] = []): void {
    for (const dab of dabs) this.queue(dab, 'dabs');
    for (const dab of tail) this.queue(dab, 'tail');

    const { store } = this.engine;
    const cells = [...this.dirty];
    const drafts = cells.map((cell) => this.plan(cell));
    this.work.run();
    cells.forEach((cell, index) => {
      const draft = drafts[index];
      if (cell.tile !== cell.base) store.discard(cell.tile);
      cell.tile = draft ? store.seal(draft) : cell.base;
      // A cell with a tail stays dirty, because the tail has to come off again.
      if (cell.tail.length === 0) this.dirty.delete(cell);
      cell.dabs.length = cell.tail.length = 0;
    });
    this.image = this.image.with(cells);
  }

  markTiles(marker: Marker): void {
    marker.keep(this.base.root);
    marker.keep(this.image.root);
  }

  dispose(): void {
    for (const { mask } of this.cells.values()) if (mask !== undefined) this.engine.store.masks.free(mask);
    this.cells.clear();
    this.removeRoot();
  }

  private queue(dab: Dab, list: 'dabs' | 'tail'): void {
    const reach = Math.max(dab.radius, 0.5);
    const right = Math.min(dab.x + reach, this.canvas.width) / TILE_SIZE;
    const bottom = Math.min(dab.y + reach, this.canvas.height) / TILE_SIZE;
    for (let y = Math.max(0, Math.floor((dab.y - reach) / TILE_SIZE)); y < bottom; y++) {
      const gapY = Math.max(0, y * TILE_SIZE - dab.y, dab.y - (y + 1) * TILE_SIZE);
      for (let x = Math.max(0, Math.floor((dab.x - reach) / TILE_SIZE)); x < right; x++) {
        const gapX = Math.max(0, x * TILE_SIZE - dab.x, dab.x - (x + 1) * TILE_SIZE);
        if (gapX * gapX + gapY * gapY >= reach * reach) continue;
        const cell = this.cellAt(x, y);
        if (this.paint.mode === 'erase' && isEmptyTile(cell.base)) continue;
        cell[list].push(dab);
        this.dirty.add(cell);
      }
    }
  }

  private cellAt(x: number, y: number): Cell {
    const key = (y << 12) | x;
    let cell = this.cells.get(key);
    if (!cell) {
      const base = this.base.tile(x, y);
      cell = { x, y, base, tile: base, mask: undefined, dabs: [], tail: [] };
      this.cells.set(key, cell);
    }
    return cell;
  }

  private plan(cell: Cell): DraftTile | undefined {
    const { store } = this.engine;
    const { work } = this;
    if (cell.mask === undefined && cell.dabs.length > 0) {
      cell.mask = store.masks.allocate();
      work.clearPlane(store.masks.address(cell.mask));
    }
    let mask = cell.mask === undefined ? undefined : store.masks.address(cell.mask);
    if (mask) this.stamp(mask, cell, cell.dabs);
    if (cell.tail.length > 0) {
      if (mask) work.copyPlane(temporary(0), mask);
      else work.clearPlane(temporary(0));
      mask = temporary(0);
      this.stamp(mask, cell, cell.tail);
    }
    if (!mask) return undefined;

    const draft = store.draft();
    work.copy(draft.address, cell.base);
    work.composite(draft.address, this.ink, this.paint.opacity, this.paint.mode, mask);
    work.endGroup();
    return draft;
  }

  private stamp(mask: Address, cell: Cell, dabs: readonly Dab[]): void {
    const left = cell.x * TILE_SIZE;
    const top = cell.y * TILE_SIZE;
    for (const dab of dabs)
      this.work.dab(mask, dab.x - left, dab.y - top, dab.radius, this.paint.hardness, dab.flow);
    const width = Math.min(TILE_SIZE, this.canvas.width - left);
    const height = Math.min(TILE_SIZE, this.canvas.height - top);
    if (width < TILE_SIZE || height < TILE_SIZE) this.work.cropPlane(mask, width, height);
  }
}
