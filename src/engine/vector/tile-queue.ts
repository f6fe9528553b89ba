import { BLEND_NORMAL, TILE_BYTES, WHOLE_TILE } from '../kernels/layout';
import { PAINT_MODES, type PaintMode } from '../pixels/blend-modes';
import type { Marker } from '../pixels/marker';
import { sameNode } from '../pixels/quadtree';
import { EMPTY_TILE, isOpaqueTile, TILE_SIZE, type Tile } from '../pixels/tile';
import type { DraftTile, TileStore } from '../pixels/tile-store';
import type { TiledImage } from '../pixels/tiled-image';
import { type Address, NO_MASK, temporary, type TileArea, WorkList } from '../pixels/work-list';
import { Records } from './records';
import { type Shader, type Source, Sources } from './sources';

/** How one shape is painted. */
export interface Ink {
  readonly source: Source;
  readonly opacity: number;
  readonly mode: PaintMode;
  /** `RASTER_EVEN_ODD` and `RASTER_ALIASED`. */
  readonly rasterFlags: number;
  /** A pattern whose alpha the shape's coverage is multiplied by. */
  readonly stencil: Shader | undefined;
}

/** A shape's share of one tile. Without edges it covers all of the tile. */
export interface Step {
  readonly ink: Ink;
  readonly area: TileArea;
  /** An index into the records. */
  readonly edges: number;
  readonly edgeCount: number;
}

interface Cell {
  readonly x: number;
  readonly y: number;
  readonly base: Tile;
  tile: Tile;
  steps: Step[];
}

// A flush copies each tile that it touches, but a long queue leaves the cache and has to fault in new pages.
const MOST_STEPS = 16_384;
const MOST_RECORD_WORDS = 2 ** 18;

/** Enough to share among threads, and few enough to be in the cache still when they are sealed. */
const TILES_AT_ONCE = 24;

const COVERAGE = temporary(0);
const COLORS = temporary(1);

function hidesBackdrop({ source, opacity, mode }: Ink): boolean {
  const isOpaque = source.kind === 'flat' ? isOpaqueTile(source) : source.isOpaque;
  return mode === 'copy' || (PAINT_MODES[mode] === BLEND_NORMAL && opacity === 1 && isOpaque);
}

const isUniform = ({ ink, edgeCount }: Step): boolean =>
  edgeCount === 0 && ink.source.kind === 'flat' && ink.mode !== 'dissolve';

const sameInks = (a: readonly Step[], b: readonly Step[]): boolean =>
  a.length === b.length && a.every((step, index) => step.ink === b[index]!.ink);

/**
 * Gathers drawing by tile, and runs a tile's steps together while it is in the processor's cache.
 * It holds no address and no draft between calls, so tiles may be collected or moved at any time.
 */
export class TileQueue {
  /** What the steps point to. It is copied into the heap when they run. */
  readonly records = new Records();
  /** Replaced at each flush, as what it wrote into the records is gone then. */
  sources = new Sources(this.records);
  private readonly cells = new Map<number, Cell>();
  private readonly waiting = new Set<Cell>();
  private readonly batch: [Cell, DraftTile][] = [];
  private stepCount = 0;
  private readonly work: WorkList;

  constructor(
    private readonly store: TileStore,
    private readonly base: TiledImage,
  ) {
    this.work = new WorkList(store);
  }

  add(x: number, y: number, step: Step): void {
    this.enqueue(this.cellAt(x, y), step);
  }

  /** Paints a whole tile with an ink that has no stencil. What that hides is never drawn. */
  cover(x: number, y: number, ink: Ink): void {
    const cell = this.cellAt(x, y);
    if (hidesBackdrop(ink)) {
      const color = ink.source.kind === 'flat' && ink.opacity === 1 ? ink.source : undefined;
      this.replace(cell, color ?? EMPTY_TILE);
      cell.steps = [];
      if (color) return;
    }
    this.enqueue(cell, { ink, area: WHOLE_TILE, edges: 0, edgeCount: 0 });
  }

  /** Only between shapes. */
  flushIfFull(): void {
    if (this.stepCount > MOST_STEPS || this.records.length > MOST_RECORD_WORDS) this.flush();
  }

  /** The image with all the drawing. Its tiles belong to the caller from then on. */
  finish(): TiledImage {
    this.flush();
    const image = this.base.with([...this.cells.values()]);
    this.cells.clear();
    return image;
  }

  /** Frees the tiles that were drawn and not handed over. */
  dispose(): void {
    for (const [, draft] of this.batch.splice(0)) this.store.abandon(draft);
    for (const cell of this.cells.values()) this.replace(cell, cell.base);
  }

  markTiles(marker: Marker): void {
    marker.keep(this.base.root);
    for (const { tile } of this.cells.values()) marker.keep(tile);
    this.sources.markTiles(marker);
  }

  private cellAt(x: number, y: number): Cell {
    const key = (y << 12) | x;
    let cell = this.cells.get(key);
    if (!cell) {
      const base = this.base.tile(x, y);
      cell = { x, y, base, tile: base, steps: [] };
      this.cells.set(key, cell);
    }
    return cell;
  }

  private enqueue(cell: Cell, step: Step): void {
    if (cell.steps.push(step) === 1) this.waiting.add(cell);
    this.stepCount++;
  }

  private replace(cell: Cell, tile: Tile): void {
    if (cell.tile !== cell.base) this.store.discard(cell.tile);
    cell.tile = tile;
  }

  private flush(): void {
    const { records, store } = this;
    store.scratch.during(() => {
      this.sources.locateTiles(store);
      const address = store.scratch.allocate(records.length * 4);
      store.heap.words.set(records.words.subarray(0, records.length), address / 4);
      this.drawWaitingCells(address);
    });
    this.sources = new Sources(records);
    records.length = this.stepCount = 0;
  }

  private drawWaitingCells(records: Address): void {
    const { batch, store, work } = this;
    const finishBatch = (): void => {
      work.run();
      for (const [cell, draft] of batch.splice(0))
        this.replace(cell, this.unlessUnchanged(cell.base, store.seal(draft)));
    };
    // The same flat paint on the same flat tile has the same result, so a large interior is worked out once.
    let known: { before: Tile; steps: Step[]; after: Tile } | undefined;
    for (const cell of this.waiting) {
      const { tile: before, steps } = cell;
      if (steps.length === 0) continue;
      if (before.kind === 'flat' && steps.every(isUniform)) {
        if (!known || !sameNode(known.before, before) || !sameInks(known.steps, steps)) {
          const draft = this.plan(cell, records);
          finishBatch();
          known = { before, steps, after: store.seal(draft) };
        }
        this.replace(cell, known.after);
      } else if (batch.push([cell, this.plan(cell, records)]) === TILES_AT_ONCE) finishBatch();
      cell.steps = [];
    }
    finishBatch();
    this.waiting.clear();
  }

  private plan(cell: Cell, records: Address): DraftTile {
    const { store, work } = this;
    const corner = { x: cell.x * TILE_SIZE, y: cell.y * TILE_SIZE };
    const draft = store.draft();
    work.copy(draft.address, cell.tile);
    for (const { ink, area, edges, edgeCount } of cell.steps) {
      const { source, stencil } = ink;
      const mask = edgeCount > 0 ? COVERAGE : NO_MASK;
      if (mask) work.rasterize(mask, COLORS, records + 4 * edges, edgeCount, ink.rasterFlags, corner, area);
      if (stencil) {
        work.shade(COLORS, stencil.kind, records + 4 * stencil.record, mask, corner, area);
        work.stencil(mask, COLORS);
      }
      if (source.kind !== 'flat')
        work.shade(COLORS, source.kind, records + 4 * source.record, mask, corner, area);
      work.composite(
        draft.address,
        source.kind === 'flat' ? source : COLORS,
        ink.opacity,
        ink.mode,
        mask,
        area,
        cell,
      );
    }
    work.endGroup();
    return draft;
  }

  /** Keeps the old tile if the new one looks the same, so that comparing pointers finds only real changes. */
  private unlessUnchanged(base: Tile, drawn: Tile): Tile {
    const { store } = this;
    if (base.kind === 'flat' || drawn.kind === 'flat') return drawn;
    if (!store.kernels.sameBytes(store.address(base), store.address(drawn), TILE_BYTES)) return drawn;
    store.discard(drawn);
    return base;
  }
}
