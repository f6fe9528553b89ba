import type { Focus } from '@/engine/document/history';
import { sameScene, type Scene } from '@/engine/document/scene';
import { isEmpty, type Rect, rectOf, type Size } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { Viewport } from '../view/viewport';
import { FrameCache } from './frame-cache';
import { ScreenPainter } from './screen-painter';
import { Stage } from './stage';

/** Draws over the picture, in document coordinates. `pixel` is the size of one CSS pixel in them. */
export type Overlay = (context: CanvasRenderingContext2D, pixel: number) => void;

const FRAME_CACHE_SHARE = 1 / 3;
/** Without a graphics card, filtering the whole view takes longer than this, and most of a frame. */
const SLOW_PAINT_MS = 5;
/** Changes of the view that are this close together are one movement. */
const MOVEMENT_MS = 120;

interface Shown {
  /** A hold goes on showing the picture of its first frame, which is this one. */
  readonly keyFrame: number;
  readonly frame: number;
  readonly scene: Scene;
  readonly cached?: ImageBitmap;
}

/**
 * The visible canvas. It is a low-latency one, which the display may read at any moment, so the picture is
 * finished off screen and gets there in a single copy.
 */
export class Screen {
  readonly canvas = document.createElement('canvas');
  readonly overlays = new Set<Overlay>();
  private readonly context = this.canvas.getContext('2d', { alpha: false, desynchronized: true })!;
  private readonly stage: Stage;
  private readonly painter: ScreenPainter;
  private readonly frames: FrameCache;
  private shown: Shown = { keyFrame: 0, frame: 0, scene: [] };
  private document: Size = { width: 0, height: 0 };
  private stale: 'nothing' | 'overlays' | 'everything' = 'everything';
  private isSlow = false;
  private movedAt = -Infinity;
  /** While it runs, the view is on the move and is painted roughly. */
  private roughTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    engine: PixelEngine,
    host: HTMLElement,
    private readonly viewport: Viewport,
    private readonly requestDraw: () => void,
  ) {
    this.stage = new Stage(engine);
    this.painter = new ScreenPainter(host, this.stage, viewport);
    this.frames = new FrameCache(() => engine.budgetBytes * FRAME_CACHE_SHARE);
    engine.addRoot(this.frames);
    viewport.store.subscribe(() => this.followView());
    for (const canvas of [this.canvas, this.painter.canvas, this.stage.canvas]) {
      canvas.addEventListener('contextrestored', () => {
        this.stage.refill();
        this.restyle();
      });
    }
  }

  /** In device pixels. */
  resize(size: Size): void {
    for (const canvas of [this.canvas, this.painter.canvas]) Object.assign(canvas, size);
    this.restyle();
  }

  restyle(): void {
    this.painter.forgetStyle();
    this.invalidate();
  }

  invalidate(): void {
    this.frames.dropCaches();
    this.stale = 'everything';
    this.requestDraw();
  }

  invalidateOverlays(): void {
    if (this.stale === 'nothing') this.stale = 'overlays';
    this.requestDraw();
  }

  /** The next picture has its full quality. */
  stopMoving(): void {
    this.movedAt = -Infinity;
    if (this.roughTimer === undefined) return;
    clearTimeout(this.roughTimer);
    this.roughTimer = undefined;
    this.invalidate();
  }

  show(scene: Scene, { layerId, frame }: Focus, { width, height }: Size): void {
    const { frames, painter, shown } = this;
    if (width !== this.document.width || height !== this.document.height) this.invalidate();
    this.document = { width, height };
    const isSame = sameScene(scene, shown.scene);
    const keyFrame = isSame ? shown.keyFrame : frame;
    const cached = frames.find(keyFrame, scene);
    if (!cached) {
      this.paint(scene, layerId, this.stale === 'everything' || shown.cached !== undefined);
      if (!isSame && frame !== shown.frame)
        frames.keep(frame, scene, painter.canvas, painter.pictureArea(this.document));
    } else if (cached !== shown.cached || this.stale !== 'nothing') {
      this.present(painter.restore(cached, this.document));
    }
    this.shown = { keyFrame, frame, scene, cached };
    this.stale = 'nothing';
  }

  private paint(scene: Scene, activeId: string, isWhole: boolean): void {
    const { document, painter } = this;
    const isRough = this.roughTimer !== undefined;
    const changed = this.stage.update(scene, activeId, this.viewport, document, isRough);
    const start = performance.now();
    const hasChanged = isWhole || changed.length > 0;
    this.present(
      hasChanged ? painter.paint(scene, document, isWhole ? undefined : changed, isRough) : undefined,
    );
    if (isWhole && !isRough) this.isSlow = performance.now() - start > SLOW_PAINT_MS;
  }

  private present(painted: Rect | undefined): void {
    const { context, viewport } = this;
    const area = this.stale === 'nothing' ? painted : rectOf(this.canvas);
    if (!area || isEmpty(area)) return;
    const { x, y, width, height } = area;
    context.drawImage(this.painter.canvas, x, y, width, height, x, y, width, height);
    for (const overlay of this.overlays) {
      context.save();
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
      context.setTransform(...viewport.deviceMatrix);
      overlay(context, 1 / viewport.state.scale);
      context.restore();
    }
  }

  private followView(): void {
    if (this.isSlow && performance.now() - this.movedAt < MOVEMENT_MS) {
      clearTimeout(this.roughTimer);
      this.roughTimer = setTimeout(() => this.stopMoving(), MOVEMENT_MS);
    }
    this.movedAt = performance.now();
    this.invalidate();
  }
}
