import { Block } from '../pixels/block';
import { contains, type Rect, scaled } from '../pixels/geometry';
import type { Marker } from '../pixels/marker';
import type { PixelEngine, Root } from '../pixels/pixel-engine';
import { TILE_SIZE } from '../pixels/tile';
import { BackdropCache } from './backdrop-cache';
import { Compositor } from './compositor';
import { RowPainter, type TileRow } from './row-painter';
import { forEachSceneDifference, type Scene } from './scene';

/** The tiles of one level of detail that the screen shows. */
export interface TileWindow extends Rect {
  readonly level: number;
}

export const sameWindow = (a: TileWindow, b: TileWindow): boolean =>
  a.level === b.level && a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;

/** The flattened picture of the visible tiles. Each update redraws only those that differ from the last. */
export class Surface implements Root {
  window: TileWindow = { level: 0, x: 0, y: 0, width: 0, height: 0 };
  /** RGBA8. It is replaced when the window changes its size. */
  block = new Block(0, 0);
  /** Compared by pointer and never read, so its tiles may be gone. */
  private scene: Scene = [];
  private dirty = new Uint8Array(0);
  private readonly painter: RowPainter;
  private readonly backdrops: BackdropCache;
  readonly dispose: () => void;

  /** `onInvalid` gets the parts of `block` that have changed. */
  constructor(
    engine: PixelEngine,
    private readonly onInvalid: (rects: readonly Rect[]) => void,
  ) {
    this.painter = new RowPainter(engine.store);
    this.backdrops = new BackdropCache(new Compositor(engine));
    this.dispose = engine.addRoot(this);
  }

  /** `activeId` names the node that is likely to change next. */
  update(scene: Scene, activeId: string, window: TileWindow): void {
    const hasMoved = !sameWindow(window, this.window);
    if (hasMoved) this.moveTo(window);
    forEachSceneDifference(this.scene, scene, window.level, window, (x, y) => {
      this.dirty[(y - window.y) * window.width + x - window.x] = 1;
    });
    this.scene = scene;
    this.backdrops.setScene(scene, activeId, window.level);
    const redrawn = this.redrawDirtyTiles();
    this.block.invalidate(hasMoved ? undefined : redrawn);
  }

  markTiles(marker: Marker): void {
    this.backdrops.markTiles(marker);
  }

  dropCaches(): void {
    this.backdrops.clear();
  }

  private moveTo(window: TileWindow): void {
    const { block: oldBlock, window: old } = this;
    const canReuse = old.level === window.level && !this.dirty.includes(1);
    this.window = window;
    const shift = { x: (old.x - window.x) * TILE_SIZE, y: (old.y - window.y) * TILE_SIZE };
    if (old.width === window.width && old.height === window.height) {
      // What wraps around the ends of the rows lands in tiles that are new, and is drawn over.
      const bytes = 4 * (shift.y * oldBlock.width + shift.x);
      if (canReuse) oldBlock.data.copyWithin(Math.max(0, bytes), Math.max(0, -bytes));
    } else {
      this.block = new Block(window.width * TILE_SIZE, window.height * TILE_SIZE, {
        onInvalid: this.onInvalid,
      });
      if (canReuse) this.block.paste(oldBlock, shift.x, shift.y);
    }
    this.dirty = Uint8Array.from({ length: window.width * window.height }, (_, index) => {
      const tile = { x: window.x + (index % window.width), y: window.y + Math.floor(index / window.width) };
      return canReuse && contains(old, tile) ? 0 : 1;
    });
  }

  private redrawDirtyTiles(): Rect[] {
    const runs = this.dirtyRuns();
    Array.from(this.painter.paint(this.rowsOf(runs), this.block));
    this.dirty.fill(0);
    return runs.map((run) => scaled(run, TILE_SIZE));
  }

  private dirtyRuns(): Rect[] {
    const { dirty, window } = this;
    const runs: Rect[] = [];
    for (let start = dirty.indexOf(1); start >= 0; start = dirty.indexOf(1, start + runs.at(-1)!.width)) {
      const x = start % window.width;
      let width = 1;
      while (x + width < window.width && dirty[start + width]) width++;
      runs.push({ x, y: Math.floor(start / window.width), width, height: 1 });
    }
    return runs;
  }

  private *rowsOf(runs: readonly Rect[]): Generator<TileRow> {
    const { backdrops, window } = this;
    for (const { x, y, width } of runs)
      yield {
        stacks: Array.from({ length: width }, (_, step) =>
          backdrops.stackAt(window.x + x + step, window.y + y),
        ),
        corner: { x: x * TILE_SIZE, y: y * TILE_SIZE },
      };
  }
}
