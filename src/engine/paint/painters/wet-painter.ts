import type { Arena } from '../../memory/heap';
import type { Point } from '../../pixels/geometry';
import { flatTile, isEmptyTile } from '../../pixels/tile';
import type { DraftTile } from '../../pixels/tile-store';
import { temporary } from '../../pixels/work-list';
import type { Dab } from '../dab';
import type { LoadWindow } from './brush-work';
import { type Cell, Painter } from './painter';

/** The first temporary is left to `pickUp` and `setAlpha`. */
const DAB_MASK = temporary(1);
/** At full blur, paint is read from this share of the diameter away. */
const WIDEST_BLUR = 0.12;
/** Steps of this share of a turn never repeat, and spread evenly. */
const GOLDEN_TURN = 0.381966;

interface Wetness {
  draft: DraftTile | undefined;
}

/** The paint that one copy of the brush carries. */
interface Load {
  readonly arena: Arena;
  dabs: number;
}

/** Paints straight onto the image, with paint that each dab picks up and carries to the next. */
export class WetPainter extends Painter<Wetness> {
  private readonly loads = new Map<number, Load>();
  private readonly blurReach = this.paint.brush.blur * (2 + WIDEST_BLUR * this.paint.brush.size);
  private readonly reach =
    Math.ceil(this.nib.reach((this.paint.brush.size * this.paint.brush.dabSize) / 2) + this.blurReach) + 1;
  /** From the load's corner to its middle. Kernels work in runs of eight, and blur reads farther still. */
  private readonly middle = this.reach + 8 + Math.ceil(this.blurReach);
  private readonly planeBytes = 2 * (2 * this.middle) ** 2;

  add(dabs: readonly Dab[]): void {
    const touched = new Set<Cell & Wetness>();
    for (const dab of dabs) {
      const load = this.loadOf(dab);
      this.pickUp(dab, load);
      this.layDown(dab, load, touched);
    }
    for (const cell of touched) {
      this.replaceTile(cell, this.engine.store.seal(cell.draft!));
      cell.draft = undefined;
    }
    this.image = this.image.with([...touched]);
  }

  override dispose(): void {
    for (const { arena } of this.loads.values()) this.engine.store.heap.free(arena);
    this.loads.clear();
    super.dispose();
  }

  protected freshState(): Wetness {
    return { draft: undefined };
  }

  private loadOf({ copy }: Dab): Load {
    const { heap } = this.engine.store;
    const load = this.loads.get(copy) ?? { arena: heap.allocate(4 * this.planeBytes), dabs: 0 };
    this.loads.set(copy, load);
    if (load.dabs++ === 0 || this.paint.brush.smudgeLength === 0) {
      // A negative alpha marks a place as empty.
      const alphas = (load.arena.address + 3 * this.planeBytes) / 2;
      heap.samples.fill(-1, alphas, alphas + this.planeBytes / 2);
    }
    return load;
  }

  /** The load moves in whole pixels, so that carrying paint does not blur it. */
  private windowOn(load: Load, cell: Cell, x: number, y: number, reach: number): LoadWindow {
    const stride = 4 * this.middle;
    const corner =
      load.arena.address + (this.middle - Math.floor(y)) * stride + 2 * (this.middle - Math.floor(x));
    return { corner, stride, planeBytes: this.planeBytes, area: this.areaNear(cell, x, y, reach) };
  }

  /** All of the load is kept fresh, since the next dab may be larger. */
  private pickUp(dab: Dab, load: Load): void {
    const { reach, work } = this;
    const uptake = 1 - this.paint.brush.smudgeLength ** (4 * dab.travel);
    this.forEachCell(dab, reach, (cell, x, y) => {
      work.pickUp(
        cell.draft?.address ?? cell.tile,
        this.windowOn(load, cell, x, y, reach),
        cell.size.width,
        uptake,
      );
    });
    // One group, as neighboring tiles of a wrapping canvas can share a part of the load.
    work.endGroup();
    work.run();
  }

  private layDown(dab: Dab, load: Load, touched: Set<Cell & Wetness>): void {
    const { nib, work } = this;
    const keepsAlpha = this.paint.keepsAlpha || this.paint.brush.alphaMode === 'keep';
    const reach = nib.reach(dab.radius);
    const ink = flatTile({ ...dab.color, a: 1 });
    const blur = this.blurOffset(load.dabs);
    this.forEachCell(dab, reach, (cell, x, y) => {
      if ((keepsAlpha && isEmptyTile(cell.base)) || (cell.selected && isEmptyTile(cell.selected))) return;
      if (!cell.draft) {
        cell.draft = this.engine.store.draft();
        work.copy(cell.draft.address, cell.tile);
        touched.add(cell);
      }
      work.clearPlane(DAB_MASK);
      nib.press(work, DAB_MASK, dab, x, y);
      this.cropToCanvas(DAB_MASK, cell);
      if (cell.selected) work.stencil(DAB_MASK, cell.selected);
      work.layDown(
        cell.draft.address,
        this.windowOn(load, cell, x, y, reach),
        DAB_MASK,
        dab.pickup,
        ink,
        blur,
      );
      if (keepsAlpha) work.setAlpha(cell.draft.address, cell.base, DAB_MASK, 1, 'keep');
      if (!this.paint.wraps) work.endGroup();
    });
    work.endGroup();
    work.run();
  }

  /** Each dab reads at another angle and distance, so that together they blur without ghosts. */
  private blurOffset(count: number): Point {
    const angle = 2 * Math.PI * GOLDEN_TURN * count;
    const length = this.blurReach * (0.3 + 0.7 * ((count * Math.SQRT2) % 1));
    return { x: Math.round(length * Math.cos(angle)), y: Math.round(length * Math.sin(angle)) };
  }
}
