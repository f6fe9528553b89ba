import type { PaintLayer } from '@/engine/document/layers';
import { type Scene, sceneOf } from '@/engine/document/scene';
import type { Session } from '@/engine/document/session';
import { isEmpty, type Point } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { LayerView } from '../layer-view';
import type { Viewport } from '../view/viewport';
import { type Overlay, ScreenPainter } from './screen-painter';
import { Stage } from './stage';

/** A hidden page gets no animation frames, and `settled` must not wait for it to be shown. */
const LONGEST_FRAME_MS = 100;
const MOST_FRAMES_TO_SETTLE = 60;

const nextFrame = (): Promise<unknown> =>
  new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, LONGEST_FRAME_MS);
  });

/** The picture on the screen. It lives outside React, and outlasts the tab that shows it. */
export class CanvasView {
  readonly element = document.createElement('div');
  /** What the screen shows right under a layer, and no file does. */
  underlay: ((layer: PaintLayer) => Scene) | undefined;
  private readonly canvas = document.createElement('canvas');
  private readonly stage: Stage;
  private readonly painter: ScreenPainter;
  private readonly overlays = new Set<Overlay>();
  private frameRequest: number | undefined;
  private needsFullPaint = true;
  private hasDrawnEarly = false;

  constructor(
    private readonly engine: PixelEngine,
    private readonly session: Session,
    private readonly viewport: Viewport,
    private readonly layerView: LayerView,
  ) {
    this.stage = new Stage(engine);
    this.painter = new ScreenPainter(this.canvas, this.stage, viewport);
    Object.assign(this.element, {
      className: 'canvas-view',
      tabIndex: 0,
      role: 'application',
      ariaLabel: 'Canvas',
    });
    this.element.append(this.canvas);

    session.onPictureChange(() => this.refresh());
    session.subscribe(({ opened }, previous) => opened !== previous.opened && this.stage.forgetFrames());
    layerView.store.subscribe(() => this.refresh());
    viewport.store.subscribe(() => this.repaint());
    new ResizeObserver(() => this.measure() && this.draw()).observe(this.element);
    new MutationObserver(() => this.restyle()).observe(document.documentElement, {
      attributeFilter: ['data-theme'],
    });
    for (const canvas of [this.canvas, this.stage.canvas]) {
      canvas.addEventListener('contextrestored', () => {
        this.stage.refill();
        this.restyle();
      });
    }
    this.watchPixelRatio();
  }

  /** Returns the function that removes the overlay. */
  addOverlay(overlay: Overlay): () => void {
    this.overlays.add(overlay);
    this.repaint();
    return () => {
      this.overlays.delete(overlay);
      this.repaint();
    };
  }

  /** Redraws whatever has changed in the picture, at the next frame. */
  refresh(): void {
    this.frameRequest ??= requestAnimationFrame(() => this.draw());
  }

  /** Redraws the whole view, at the next frame. */
  repaint(): void {
    this.needsFullPaint = true;
    this.refresh();
  }

  /** Does the work of the next frame now, in the time that would go to waiting for it. Once a frame at most. */
  drawEarly(): void {
    if (this.hasDrawnEarly) return;
    this.hasDrawnEarly = true;
    requestAnimationFrame(() => (this.hasDrawnEarly = false));
    this.draw();
  }

  /** Brings the screen up to date at once. */
  draw(): void {
    if (this.frameRequest !== undefined) cancelAnimationFrame(this.frameRequest);
    this.frameRequest = undefined;
    if (isEmpty(this.viewport.state.size)) return;

    const endExemption = this.engine.store.heap.exempt();
    try {
      this.paint();
    } finally {
      endExemption();
    }
    this.engine.collectIfDue();
  }

  private paint(): void {
    const { shown } = this.session;
    const focus = this.session.getState();
    const changed = this.stage.update(
      sceneOf(this.layerView.shown(shown.layers), focus.frame, this.underlay),
      focus,
      this.viewport,
      shown,
    );
    if (this.needsFullPaint) this.painter.paint(shown, this.overlays);
    else if (changed.length > 0) this.painter.paint(shown, this.overlays, changed);
    this.needsFullPaint = false;
  }

  /** Resolves when the view has found its place in the window and shows the current picture. */
  async settled(): Promise<void> {
    for (let frames = 0; frames < MOST_FRAMES_TO_SETTLE; frames++) {
      await nextFrame();
      if (!this.measure() && this.element.clientWidth > 0) break;
    }
    this.draw();
  }

  toClient(point: Point): Point {
    const { left, top } = this.element.getBoundingClientRect();
    const { x, y } = this.viewport.toView(point);
    return { x: left + x, y: top + y };
  }

  private restyle(): void {
    this.painter.forgetStyle();
    this.repaint();
  }

  /** Gives the canvas one pixel for each of the screen's. Returns whether that changed anything. */
  private measure(): boolean {
    const { clientWidth: width, clientHeight: height } = this.element;
    const { size, pixelRatio } = this.viewport.state;
    const isKnown = width === size.width && height === size.height && devicePixelRatio === pixelRatio;
    if (isKnown || width === 0 || height === 0) return false;
    this.canvas.width = Math.ceil(width * devicePixelRatio);
    this.canvas.height = Math.ceil(height * devicePixelRatio);
    this.canvas.style.width = `${this.canvas.width / devicePixelRatio}px`;
    this.canvas.style.height = `${this.canvas.height / devicePixelRatio}px`;
    this.painter.forgetStyle();
    this.viewport.resize({ width, height }, devicePixelRatio);
    return true;
  }

  /** Moving the window to another screen can change the ratio and no size. */
  private watchPixelRatio(): void {
    const onChange = (): void => {
      this.measure();
      this.watchPixelRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onChange, { once: true });
  }
}
