import { selectionEdges } from '@/engine/paint/selection-edges';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { visibleTiles } from '../../painter/canvas/tile-window';
import type { Workspace } from '../../painter/workspace';

const STEP_MS = 200;
const PERIOD = 8;

function stripes(context: CanvasRenderingContext2D): CanvasPattern {
  const tile = new OffscreenCanvas(PERIOD, PERIOD).getContext('2d')!;
  for (let pixel = 0; pixel < PERIOD ** 2; pixel++) {
    const [x, y] = [pixel % PERIOD, Math.floor(pixel / PERIOD)];
    tile.fillStyle = (x + y) % PERIOD < PERIOD / 2 ? '#000' : '#fff';
    tile.fillRect(x, y, 1, 1);
  }
  return context.createPattern(tile.canvas, 'repeat')!;
}

/**
 * The outline of the selection, on a canvas of its own, so that painting never redraws it. It is traced once for each
 * selection and view, and then only recolored. It stands still while the pen is down.
 */
export class MarchingAnts {
  private readonly canvas = Object.assign(document.createElement('canvas'), {
    className: 'marching-ants',
    hidden: true,
  });
  private pattern: CanvasPattern | undefined;
  private readonly endings: (() => void)[];
  private shown: TiledImage | undefined;
  private phase = 0;
  private timer: ReturnType<typeof setInterval> | undefined;
  private frameRequest: number | undefined;

  constructor(private readonly workspace: Workspace) {
    const { canvas, session, viewport } = workspace;
    canvas.element.append(this.canvas);
    this.endings = [
      () => clearInterval(this.timer),
      () => cancelAnimationFrame(this.frameRequest ?? 0),
      () => this.canvas.remove(),
      session.onPictureChange(() => session.shown.selection !== this.shown && this.traceSoon()),
      viewport.store.subscribe(() => this.shown && this.traceSoon()),
    ];
    this.traceSoon();
  }

  dispose(): void {
    for (const end of this.endings) end();
  }

  private traceSoon(): void {
    this.frameRequest ??= requestAnimationFrame(() => this.trace());
  }

  private trace(): void {
    const { canvas } = this;
    const { engine, session, viewport } = this.workspace;
    const { size, pixelRatio, scale } = viewport.state;
    this.frameRequest = undefined;
    this.shown = session.shown.selection;
    canvas.hidden = !this.shown;
    // Setting the size also clears it.
    canvas.width = this.shown ? Math.ceil(size.width * pixelRatio) : 0;
    canvas.height = Math.ceil(size.height * pixelRatio);
    canvas.style.width = `${canvas.width / pixelRatio}px`;
    clearInterval(this.timer);
    // A restored document can be here before the view has a size.
    if (!this.shown || canvas.width === 0) return;
    if (!matchMedia('(prefers-reduced-motion: reduce)').matches)
      this.timer = setInterval(() => session.isInGesture || this.march(), STEP_MS);

    const context = canvas.getContext('2d')!;
    const { level, ...tiles } = visibleTiles(viewport, session.shown);
    const thickness = Math.round(pixelRatio) / (scale * pixelRatio * 2 ** level);
    context.setTransform(...viewport.deviceMatrix);
    context.scale(2 ** level, 2 ** level);
    selectionEdges(engine, this.shown, level, tiles, (x, y, width, height) =>
      context.fillRect(x, y, width + thickness, height + thickness),
    );
    context.resetTransform();
    context.globalCompositeOperation = 'source-in';
    this.march();
  }

  private march(): void {
    const { canvas } = this;
    const context = canvas.getContext('2d')!;
    const pattern = (this.pattern ??= stripes(context));
    const scale = Math.round(this.workspace.viewport.state.pixelRatio);
    pattern.setTransform({ a: scale, d: scale, e: scale * (this.phase++ % PERIOD) });
    context.fillStyle = pattern;
    context.fillRect(0, 0, canvas.width, canvas.height);
  }
}
