import type { Scene } from '@/engine/document/scene';
import { Surface } from '@/engine/document/surface';
import { isEmpty, type Rect, scaled, type Size } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { TILE_SIZE } from '@/engine/pixels/tile';
import type { Viewport } from '../view/viewport';
import { toImageData } from './image-data';
import { tilesAtAnyAngle, viewLevel, visibleTiles, windowFor } from './tile-window';

/** The visible tiles on one off-screen canvas, from which the view is drawn without seams. */
export class Stage {
  readonly canvas = document.createElement('canvas');
  private readonly context = this.canvas.getContext('2d')!;
  private readonly surface: Surface;
  private changed: Rect[] = [];

  constructor(engine: PixelEngine) {
    this.surface = new Surface(engine, (rects) => this.blit(rects));
  }

  /** Document pixels for each of the canvas's. */
  get pixelSize(): number {
    return 2 ** this.surface.window.level;
  }

  /** The part of the document that the canvas covers. */
  get area(): Rect {
    return scaled(this.surface.window, TILE_SIZE * this.pixelSize);
  }

  /**
   * Returns the parts of the document that have changed since the last call. A rough picture that needs another
   * level of detail takes the next coarser one, which has a quarter of the tiles.
   */
  update(scene: Scene, activeId: string, viewport: Viewport, document: Size, isRough: boolean): Rect[] {
    const { surface } = this;
    const finest = viewLevel(viewport);
    const level = isRough && finest !== surface.window.level ? finest + 1 : finest;
    // The canvas then grows once for a turn, and not every few degrees.
    const isTurning = viewport.state.degrees % 90 !== 0 && !viewport.state.wraps;
    const needed = (isTurning ? tilesAtAnyAngle : visibleTiles)(viewport, document, level);
    surface.update(scene, activeId, windowFor(surface.window, needed, document));
    return this.changed.splice(0);
  }

  /** For when the browser has thrown the canvas's pixels away. */
  refill(): void {
    this.surface.block.invalidate();
  }

  private blit(rects: readonly Rect[]): void {
    const { area, canvas, pixelSize } = this;
    const { block } = this.surface;
    if (isEmpty(block)) return;
    if (canvas.width !== block.width || canvas.height !== block.height)
      Object.assign(canvas, { width: block.width, height: block.height });
    const pixels = toImageData(block);
    for (const rect of rects) {
      this.context.putImageData(pixels, 0, 0, rect.x, rect.y, rect.width, rect.height);
      const { x, y, width, height } = scaled(rect, pixelSize);
      this.changed.push({ x: area.x + x, y: area.y + y, width, height });
    }
  }
}
