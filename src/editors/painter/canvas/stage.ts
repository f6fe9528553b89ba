import { levelFor } from '@/engine/document/render';
import { sameScene, type Scene } from '@/engine/document/scene';
import { sameWindow, Surface, type TileWindow } from '@/engine/document/surface';
import {
  boundsOf,
  cellsUnder,
  cornersOf,
  intersection,
  isEmpty,
  type Rect,
  rectOf,
  scaled,
  type Size,
} from '@/engine/pixels/geometry';
import type { Focus } from '@/engine/document/history';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { TILE_SIZE } from '@/engine/pixels/tile';
import { FrameCache } from './frame-cache';
import type { Viewport } from '../view/viewport';
import { toImageData } from './image-data';

/** The window moves in steps of this many tiles, so that most frames of a pan leave it where it is. */
const WINDOW_STEP = 4;

const FRAME_CACHE_SHARE = 1 / 3;

export function visibleTiles(viewport: Viewport, document: Size): TileWindow {
  const { size, scale, pixelRatio, wraps } = viewport.state;
  const level = levelFor(scale * pixelRatio);
  const tileSide = TILE_SIZE << level;
  const seen = wraps
    ? rectOf(document)
    : boundsOf(cornersOf(rectOf(size)).map((corner) => viewport.toDocument(corner)));
  const steps = scaled(cellsUnder(seen, tileSide * WINDOW_STEP), WINDOW_STEP);
  return { level, ...intersection(steps, cellsUnder(rectOf(document), tileSide)) };
}

/** The visible tiles on one off-screen canvas, from which the view is drawn without seams. */
export class Stage {
  readonly canvas = document.createElement('canvas');
  private readonly context = this.canvas.getContext('2d')!;
  private readonly surface: Surface;
  private readonly frames: FrameCache;
  private shown: { frame: number; scene: Scene; cached?: ImageBitmap } = { frame: 0, scene: [] };
  private lastFrame = 0;
  private changed: Rect[] = [];

  constructor(engine: PixelEngine) {
    this.surface = new Surface(engine, (rects) => this.blit(rects));
    this.frames = new FrameCache(() => engine.budgetBytes * FRAME_CACHE_SHARE);
    engine.addRoot(this.frames);
  }

  /** What to draw the view from, until the next update. */
  get picture(): CanvasImageSource {
    return this.shown.cached ?? this.canvas;
  }

  /** Document pixels for each of the canvas's. */
  get pixelSize(): number {
    return 2 ** this.surface.window.level;
  }

  /** The part of the document that the canvas covers. */
  get area(): Rect {
    return scaled(this.surface.window, TILE_SIZE * this.pixelSize);
  }

  /** Returns the parts of the document that have changed since the last call. */
  update(scene: Scene, { layerId, frame }: Focus, viewport: Viewport, document: Size): Rect[] {
    const { frames, shown, surface } = this;
    const window = visibleTiles(viewport, document);
    if (!sameWindow(window, surface.window)) frames.dropCaches();
    const isSame = sameScene(scene, shown.scene);
    // A hold goes on showing the picture of its first frame.
    const keyFrame = isSame ? shown.frame : frame;
    const cached = frames.find(keyFrame, scene);
    this.shown = { frame: keyFrame, scene, cached };
    if (!cached) {
      surface.update(scene, layerId, window);
      if (!isSame && frame !== this.lastFrame && !isEmpty(window)) frames.keep(frame, scene, this.canvas);
    }
    this.lastFrame = frame;
    const changed = this.changed.splice(0);
    return cached === shown.cached ? changed : [this.area];
  }

  /** Lets go of the frames of a document that has been closed. */
  forgetFrames(): void {
    this.frames.dropCaches();
  }

  /** For when the browser has thrown the canvas's pixels away. */
  refill(): void {
    this.forgetFrames();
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
