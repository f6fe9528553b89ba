import type { FixedPool, Handle } from '../../memory/fixed-pool';
import { flatTile, isEmptyTile, TILE_SIZE } from '../../pixels/tile';
import type { DraftTile } from '../../pixels/tile-store';
import { type Address, NO_MASK, temporary } from '../../pixels/work-list';
import { needsBackdrop, variesColor } from '../brush';
import type { Dab } from '../dab';
import { writePaperDepths } from '../tips/paper';
import { alphaModeOf, layOn } from './lay-on';
import { type Cell, Painter } from './painter';

/** The first temporary is left to `setAlpha`. */
const [TAIL_MASK, TAIL_COLORS, DAB_MASK, SHOWN] = [1, 2, 3, 4].map(temporary) as [
  Address,
  Address,
  Address,
  Address,
];

/** `x` and `y` are measured from the cell's corner. */
interface Placed {
  readonly dab: Dab;
  readonly x: number;
  readonly y: number;
}

interface Buffers {
  mask: Handle | undefined;
  /** An opaque tile of the dabs' colors, if they vary. */
  colors: Handle | undefined;
  paper: Handle | undefined;
  dabs: Placed[];
  tail: Placed[];
}

/**
 * The stroke buffer. Dabs build up in a mask, and the paint goes onto the untouched image through that
 * mask, so a stroke never exceeds its opacity where it crosses itself.
 */
export class DabPainter extends Painter<Buffers> {
  private readonly dirty = new Set<Cell & Buffers>();
  private readonly ink = flatTile({ ...this.paint.color, a: 1 });
  private readonly alphaMode = alphaModeOf(this.paint);
  private readonly variesColor = variesColor(this.paint.brush);

  add(dabs: readonly Dab[], tail: readonly Dab[]): void {
    for (const dab of dabs) this.queue(dab, 'dabs');
    for (const dab of tail) this.queue(dab, 'tail');

    const cells = [...this.dirty];
    const drafts = cells.map((cell) => this.plan(cell));
    this.work.run();
    cells.forEach((cell, index) => {
      const draft = drafts[index];
      this.replaceTile(cell, draft ? this.engine.store.seal(draft) : cell.base);
      // A cell with a tail stays dirty, because the tail has to come off again.
      if (cell.tail.length === 0) this.dirty.delete(cell);
      cell.dabs.length = cell.tail.length = 0;
    });
    this.image = this.image.with(cells);
  }

  override dispose(): void {
    const { store } = this.engine;
    const free = (pool: FixedPool, handle: Handle | undefined): void =>
      void (handle !== undefined && pool.free(handle));
    for (const { mask, colors, paper } of this.cells.values()) {
      free(store.masks, mask);
      free(store.masks, paper);
      free(store.colors, colors);
    }
    super.dispose();
  }

  protected freshState(): Buffers {
    return { mask: undefined, colors: undefined, paper: undefined, dabs: [], tail: [] };
  }

  private queue(dab: Dab, list: 'dabs' | 'tail'): void {
    this.forEachCell(dab, this.nib.reach(dab.radius), (cell, x, y) => {
      if (isEmptyTile(cell.base) && needsBackdrop(this.alphaMode)) return;
      if (cell.selected && isEmptyTile(cell.selected)) return;
      cell[list].push({ dab, x, y });
      this.dirty.add(cell);
    });
  }

  private plan(cell: Cell & Buffers): DraftTile | undefined {
    const { store } = this.engine;
    const { work } = this;
    if (cell.mask === undefined && cell.dabs.length > 0) {
      cell.mask = store.masks.allocate();
      cell.colors = this.variesColor ? store.colors.allocate() : undefined;
      this.clear(
        store.masks.address(cell.mask),
        cell.colors === undefined ? undefined : store.colors.address(cell.colors),
      );
    }
    let mask = cell.mask === undefined ? undefined : store.masks.address(cell.mask);
    let colors = cell.colors === undefined ? undefined : store.colors.address(cell.colors);
    if (mask) this.stamp(mask, colors, cell, cell.dabs);
    if (cell.tail.length > 0) {
      if (mask) work.copyPlane(TAIL_MASK, mask);
      if (colors) work.copy(TAIL_COLORS, colors);
      colors = this.variesColor ? TAIL_COLORS : undefined;
      if (!mask) this.clear(TAIL_MASK, colors);
      mask = TAIL_MASK;
      this.stamp(mask, colors, cell, cell.tail);
    }
    if (!mask) return undefined;

    const draft = store.draft();
    work.copy(draft.address, cell.base);
    layOn(
      work,
      this.paint,
      draft.address,
      cell,
      colors ?? this.ink,
      this.withinSelection(this.onPaper(mask, cell), cell),
    );
    work.endGroup();
    return draft;
  }

  private clear(mask: Address, colors: Address | undefined): void {
    this.work.clearPlane(mask);
    if (colors) this.work.copy(colors, this.ink);
  }

  private stamp(mask: Address, colors: Address | undefined, cell: Cell, placed: readonly Placed[]): void {
    const { nib, work } = this;
    for (const { dab, x, y } of placed) {
      nib.press(work, mask, dab, x, y);
      if (!colors) continue;
      work.clearPlane(DAB_MASK);
      nib.press(work, DAB_MASK, { ...dab, flow: Math.sqrt(dab.flow), ceiling: 1 }, x, y);
      const area = this.areaNear(cell, x, y, nib.reach(dab.radius));
      work.composite(colors, flatTile({ ...dab.color, a: 1 }), 1, 'normal', DAB_MASK, area);
    }
    this.cropToCanvas(mask, cell);
  }

  private onPaper(mask: Address, cell: Cell & Buffers): Address {
    const { brush, canvas } = this.paint;
    const { heap, masks } = this.engine.store;
    if (brush.grain === 0 && brush.wetEdge === 0) return mask;
    if (brush.grain > 0 && cell.paper === undefined) {
      cell.paper = masks.allocate();
      const start = masks.address(cell.paper) / 2;
      const corner = { x: cell.x * TILE_SIZE, y: cell.y * TILE_SIZE };
      writePaperDepths(
        heap.samples.subarray(start, start + TILE_SIZE ** 2),
        brush.paper,
        brush.grainScale,
        corner,
        canvas,
      );
    }
    this.work.paper(
      SHOWN,
      mask,
      cell.paper === undefined ? NO_MASK : masks.address(cell.paper),
      brush.grain,
      brush.wetEdge,
    );
    return SHOWN;
  }

  private withinSelection(mask: Address, { selected }: Cell): Address {
    if (!selected) return mask;
    if (mask !== SHOWN) this.work.copyPlane(SHOWN, mask);
    this.work.stencil(SHOWN, selected);
    return SHOWN;
  }
}
