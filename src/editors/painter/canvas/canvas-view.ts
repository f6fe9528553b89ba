import type { PaintLayer } from '@/engine/document/layers';
import { type Scene, sceneOf } from '@/engine/document/scene';
import type { Session } from '@/engine/document/session';
import { isEmpty, type Point } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { LayerView } from '../layer-view';
import type { Viewport } from '../view/viewport';
import { type Overlay, Screen } from './screen';

/** A hidden page gets no animation frames, and `settled` must not wait for it to be shown. */
const LONGEST_FRAME_MS = 100;
const MOST_FRAMES_TO_SETTLE = 60;
/** A pen reports far more often than a screen refreshes. */
const LEAST_MS_BETWEEN_DRAWS = 12;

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
  private readonly screen: Screen;
  private frameRequest: number | undefined;
  private hasDrawnEarly = false;
  private drawnAt = 0;
  private isAboutToDraw = false;

  constructor(
    private readonly engine: PixelEngine,
    private readonly session: Session,
    private readonly viewport: Viewport,
    private readonly layerView: LayerView,
  ) {
    this.screen = new Screen(engine, this.element, viewport, () => this.refresh());
    Object.assign(this.element, {
      className: 'canvas-view',
      tabIndex: 0,
      role: 'application',
      ariaLabel: 'Canvas',
    });
    this.element.append(this.screen.canvas);

    session.onPictureChange(() => this.refresh());
    session.subscribe(({ opened }, previous) => opened !== previous.opened && this.screen.invalidate());
    layerView.store.subscribe(() => this.refresh());
    new ResizeObserver(() => this.measure() && this.draw()).observe(this.element);
    new MutationObserver(() => this.screen.restyle()).observe(document.documentElement, {
      attributeFilter: ['data-theme'],
    });
    this.watchPixelRatio();
  }

  /** Returns the function that removes the overlay. */
  addOverlay(overlay: Overlay): () => void {
    this.screen.overlays.add(overlay);
    this.repaint();
    return () => {
      this.screen.overlays.delete(overlay);
      this.repaint();
    };
  }

  /** Redraws whatever has changed in the picture, at the next frame. */
  refresh(): void {
    if (!this.isAboutToDraw) this.frameRequest ??= requestAnimationFrame(() => this.draw());
  }

  /** Shows what a move of the pen does at once, unless the last was just shown. A low-latency canvas needs no frame for that. */
  drawAfter(move: () => void): void {
    if (performance.now() - this.drawnAt < LEAST_MS_BETWEEN_DRAWS) return move();
    this.isAboutToDraw = true;
    try {
      move();
    } finally {
      this.isAboutToDraw = false;
      this.draw();
    }
  }

  /** Redraws the overlays too, at the next frame. */
  repaint(): void {
    this.screen.invalidateOverlays();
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
    this.drawnAt = performance.now();
    this.engine.collectIfDue();
  }

  private paint(): void {
    const { shown } = this.session;
    const focus = this.session.getState();
    this.screen.show(sceneOf(this.layerView.shown(shown.layers), focus.frame, this.underlay), focus, shown);
  }

  /** Resolves when the view has found its place in the window and shows the current picture. */
  async settled(): Promise<void> {
    for (let frames = 0; frames < MOST_FRAMES_TO_SETTLE; frames++) {
      await nextFrame();
      if (!this.measure() && this.element.clientWidth > 0) break;
    }
    this.screen.stopMoving();
    this.draw();
  }

  toClient(point: Point): Point {
    const { left, top } = this.element.getBoundingClientRect();
    const { x, y } = this.viewport.toView(point);
    return { x: left + x, y: top + y };
  }

  /** Gives the canvas one pixel for each of the screen's. Returns whether that changed anything. */
  private measure(): boolean {
    const { clientWidth: width, clientHeight: height } = this.element;
    const { size, pixelRatio } = this.viewport.state;
    const isKnown = width === size.width && height === size.height && devicePixelRatio === pixelRatio;
    if (isKnown || width === 0 || height === 0) return false;
    const { canvas } = this.screen;
    this.screen.resize({
      width: Math.ceil(width * devicePixelRatio),
      height: Math.ceil(height * devicePixelRatio),
    });
    canvas.style.width = `${canvas.width / devicePixelRatio}px`;
    canvas.style.height = `${canvas.height / devicePixelRatio}px`;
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
