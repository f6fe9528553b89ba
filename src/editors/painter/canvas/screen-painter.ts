import { coveredArea, type Scene } from '@/engine/document/scene';
import {
  boundsOf,
  cellsUnder,
  cornersOf,
  grown,
  intersection,
  isEmpty,
  type Rect,
  rectOf,
  scaled,
  type Size,
} from '@/engine/pixels/geometry';
import { apply, invert } from '../view/view-transform';
import type { Viewport } from '../view/viewport';
import type { Stage } from './stage';

const CHECKER_SIDE = 8;
const GRID_FROM_SCALE = 8;
/** For fewer pixels than this, painting the checkers takes less time than finding out whether they show. */
const LARGE_AREA = 256 ** 2;
const SHADOW_WIDTHS = [2, 5, 9, 14, 20, 28];

function checkerboard(context: CanvasRenderingContext2D, pixelRatio: number): CanvasPattern {
  const side = Math.round(CHECKER_SIDE * pixelRatio);
  const squares = new OffscreenCanvas(2 * side, 2 * side).getContext('2d')!;
  squares.fillStyle = '#fff';
  squares.fillRect(0, 0, 2 * side, 2 * side);
  squares.fillStyle = '#d9d9d9';
  for (const corner of [0, side]) squares.fillRect(corner, corner, side, side);
  return context.createPattern(squares.canvas, 'repeat')!;
}

/** Paints the stage, and all that surrounds it, on an off-screen canvas of the view's size. */
export class ScreenPainter {
  readonly canvas = document.createElement('canvas');
  private readonly context = this.canvas.getContext('2d', { alpha: false })!;
  private style: { pasteboard: string; checkerboard: CanvasPattern } | undefined;

  /** The pasteboard has the background color of `host`. */
  constructor(
    private readonly host: HTMLElement,
    private readonly stage: Stage,
    private readonly viewport: Viewport,
  ) {}

  /** For when the theme or the pixel ratio has changed. */
  forgetStyle(): void {
    this.style = undefined;
  }

  /** Repaints where these parts of the document are, or everything, and returns that area. A rough picture is not filtered. */
  paint(scene: Scene, document: Size, changed: readonly Rect[] | undefined, isRough: boolean): Rect {
    const { canvas, context, viewport } = this;
    const matrix = viewport.deviceMatrix;
    const { wraps } = viewport.state;
    const clip = changed && !wraps ? this.screenAreaOf(changed) : rectOf(canvas);
    if (isEmpty(clip)) return clip;
    const inverse = invert(matrix);
    const seen = boundsOf(cornersOf(clip).map((corner) => apply(inverse, corner)));

    context.save();
    context.beginPath();
    context.rect(clip.x, clip.y, clip.width, clip.height);
    context.clip();
    const covered = clip.width * clip.height >= LARGE_AREA ? coveredArea(scene, document) : undefined;
    this.paintGround(document, clip, seen, covered, isRough);
    context.setTransform(...matrix);
    context.imageSmoothingEnabled = !isRough && !this.linesUp && this.magnification < 3;
    if (wraps) this.paintRepeats(document, seen);
    else this.paintPicture(document);
    if (viewport.state.showsGrid && viewport.state.scale >= GRID_FROM_SCALE)
      this.paintGrid(wraps ? cellsUnder(seen, 1) : intersection(cellsUnder(seen, 1), rectOf(document)));
    context.restore();
    return clip;
  }

  /** The part of the canvas that differs from frame to frame. */
  pictureArea(document: Size): Rect {
    return this.viewport.state.wraps ? rectOf(this.canvas) : this.screenAreaOf([rectOf(document)]);
  }

  /** Puts back a copy of the picture's area, and returns that area. */
  restore(copy: ImageBitmap, document: Size): Rect {
    const area = this.pictureArea(document);
    this.context.drawImage(copy, area.x, area.y);
    return area;
  }

  private screenAreaOf(parts: readonly Rect[]): Rect {
    const matrix = this.viewport.deviceMatrix;
    const bounds = boundsOf(parts.flatMap(cornersOf).map((corner) => apply(matrix, corner)));
    // Filtering spreads a changed pixel over its neighbors.
    return intersection(cellsUnder(grown(bounds, 4), 1), rectOf(this.canvas));
  }

  private paintGround(
    document: Size,
    clip: Rect,
    seen: Rect,
    covered: Rect | undefined,
    isRough: boolean,
  ): void {
    const { context, viewport } = this;
    const { pixelRatio, scale } = viewport.state;
    this.style ??= {
      pasteboard: getComputedStyle(this.host).backgroundColor,
      checkerboard: checkerboard(context, pixelRatio),
    };
    if (viewport.state.wraps) {
      context.fillStyle = this.style.checkerboard;
      return context.fillRect(clip.x, clip.y, clip.width, clip.height);
    }
    // Only the part near the view, since a canvas loses precision on a path millions of pixels long.
    const margin = 32 / scale;
    const near = grown(seen, margin);

    if (
      near.x < 0 ||
      near.y < 0 ||
      near.x + near.width > document.width ||
      near.y + near.height > document.height
    ) {
      context.fillStyle = this.style.pasteboard;
      context.fillRect(clip.x, clip.y, clip.width, clip.height);
      context.beginPath();
      this.trace(intersection(rectOf(document), near));
      context.strokeStyle = 'rgb(0 0 0 / 2.5%)';
      context.lineJoin = 'round';
      for (const width of isRough ? [] : SHADOW_WIDTHS) {
        context.lineWidth = width * pixelRatio;
        context.stroke();
      }
    }
    // A filtered picture has a soft edge, through which the squares would show as a dotted line.
    const inset = this.linesUp ? 0 : 1 / (scale * pixelRatio);
    context.beginPath();
    this.trace(intersection(grown(rectOf(document), -inset), near));
    if (covered) this.trace(intersection(grown(covered, -inset - 2 * this.stage.pixelSize), near));
    context.fillStyle = this.style.checkerboard;
    context.fill('evenodd');
  }

  /** Adds a part of the document to the current path, in the screen's pixels. */
  private trace(area: Rect): void {
    const { context } = this;
    const matrix = this.viewport.deviceMatrix;
    if (isEmpty(area)) return;
    for (const [index, { x, y }] of cornersOf(area)
      .map((corner) => apply(matrix, corner))
      .entries())
      context[index === 0 ? 'moveTo' : 'lineTo'](x, y);
    context.closePath();
  }

  /** Screen pixels for each of the stage's. */
  private get magnification(): number {
    return this.viewport.state.scale * this.viewport.state.pixelRatio * this.stage.pixelSize;
  }

  private get linesUp(): boolean {
    return this.viewport.state.degrees % 90 === 0 && Number.isInteger(this.magnification);
  }

  private paintPicture(document: Size): void {
    const { context, stage } = this;
    const target = intersection(stage.area, rectOf(document));
    if (isEmpty(target)) return;
    const source = scaled(
      { ...target, x: target.x - stage.area.x, y: target.y - stage.area.y },
      1 / stage.pixelSize,
    );
    context.drawImage(
      stage.canvas,
      source.x,
      source.y,
      source.width,
      source.height,
      target.x,
      target.y,
      target.width,
      target.height,
    );
  }

  /** A pattern is filtered across its own edges, so a seamless picture shows no seam. */
  private paintRepeats(document: Size, seen: Rect): void {
    const { context, stage } = this;
    const { width, height } = scaled(rectOf(document), 1 / stage.pixelSize);
    const copy = new OffscreenCanvas(Math.max(1, Math.floor(width)), Math.max(1, Math.floor(height)));
    copy.getContext('2d')!.drawImage(stage.canvas, 0, 0);
    const pattern = context.createPattern(copy, 'repeat')!;
    pattern.setTransform({ a: document.width / copy.width, d: document.height / copy.height });
    context.fillStyle = pattern;
    context.fillRect(seen.x, seen.y, seen.width, seen.height);
  }

  private paintGrid(area: Rect): void {
    const { context } = this;
    const { scale, pixelRatio } = this.viewport.state;
    const thickness = 1 / (scale * pixelRatio);
    context.fillStyle = 'rgb(128 128 128 / 35%)';
    for (let x = area.x; x < area.x + area.width; x++) context.fillRect(x, area.y, thickness, area.height);
    for (let y = area.y; y < area.y + area.height; y++) context.fillRect(area.x, y, area.width, thickness);
  }
}
