import { RASTER_ALIASED, RASTER_EVEN_ODD } from '../kernels/layout';
import type { PaintMode } from '../pixels/blend-modes';
import { cellsUnder, type Point, type Rect, rectOf, type Size } from '../pixels/geometry';
import type { Marker } from '../pixels/marker';
import type { PixelEngine, Root } from '../pixels/pixel-engine';
import { EMPTY_TILE } from '../pixels/tile';
import type { TiledImage } from '../pixels/tiled-image';
import { Binner } from './binner';
import { DrawingState } from './drawing-state';
import { type GlyphRun, type ShapedText, textPath } from './glyph-run';
import { inRange } from './limits';
import { IDENTITY } from './matrix';
import { Outliner } from './outliner';
import type { Path } from './path';
import type { Polylines } from './polylines';
import { type Geometry, toPath } from './shapes';
import type { Shader, Source } from './sources';
import type { Pattern, Picture, Style } from './style';
import { TileQueue } from './tile-queue';

/**
 * Draws shapes, pictures and text over an image, which itself never changes. End it with `finish` or `dispose`.
 * A style that is passed to a call stands in for the fill or stroke style. A call that is refused draws nothing.
 */
export class Context extends DrawingState implements Root {
  private readonly queue: TileQueue;
  private readonly binner: Binner;
  private readonly outliner = new Outliner(this);
  private removeRoot: (() => void) | undefined;

  constructor(
    engine: PixelEngine,
    base: TiledImage,
    readonly canvas: Size,
  ) {
    super(canvas);
    this.queue = new TileQueue(engine.store, base);
    this.binner = new Binner(this.queue, cellsUnder(rectOf(canvas)).width);
    this.removeRoot = engine.addRoot(this);
  }

  fill(geometry: Geometry, style = this.fillStyle): void {
    this.fillWith(this.outlineOf(geometry), style, this.fillRule === 'evenodd' ? RASTER_EVEN_ODD : 0);
  }

  stroke(geometry: Geometry, style = this.strokeStyle): void {
    const outline = this.outliner.stroke(toPath(geometry), this.clip);
    this.paint(outline, this.sourceOf(style), this.opacity('The stroke alpha', this.strokeAlpha), this.mode);
  }

  fillPath(path: Path | string, style?: Style): void {
    this.fill(path, style);
  }

  strokePath(path: Path | string, style?: Style): void {
    this.stroke(path, style);
  }

  fillRect(x: number, y: number, width: number, height: number, style?: Style): void {
    this.fill({ kind: 'rect', x, y, width, height }, style);
  }

  fillCircle(x: number, y: number, radius: number, style?: Style): void {
    this.fill({ kind: 'circle', x, y, radius }, style);
  }

  /** Fills the clip. */
  fillAll(style = this.fillStyle): void {
    this.fillWith(this.outlineOfClip(), style);
  }

  /** Fills through the alpha of a picture, which has its top left corner at `corner`. */
  fillMask(mask: Picture, corner: Point, style = this.fillStyle): void {
    const target = { x: corner.x, y: corner.y, width: mask.area.width, height: mask.area.height };
    const outline = this.outlineOf({ kind: 'rect', ...target });
    const stencil = this.queue.sources.pattern(this.patternOver(mask, target), this.finalTransform);
    if (stencil) this.fillWith(outline, style, 0, stencil);
  }

  /** Makes the clip transparent, whatever the mode and the alphas. */
  clearAll(): void {
    this.paint(this.outlineOfClip(), EMPTY_TILE, 1, 'copy');
  }

  clearRect(x: number, y: number, width: number, height: number): void {
    this.paint(this.outlineOf({ kind: 'rect', x, y, width, height }), EMPTY_TILE, 1, 'copy');
  }

  /** Draws a picture with its top left corner at a point, or scaled to a rectangle. */
  blit(picture: Picture, to: Point & Partial<Size>): void {
    const { x, y, width = picture.area.width, height = picture.area.height } = to;
    const outline = this.outlineOf({ kind: 'rect', x, y, width, height });
    const source = this.sourceOf(this.patternOver(picture, { x, y, width, height }));
    this.paint(outline, source, inRange('The global alpha', this.globalAlpha, 0, 1), this.mode);
  }

  /** Glyphs are filled as nonzero, whatever the fill rule. */
  fillText(text: ShapedText, x: number, y: number, style = this.fillStyle): void {
    this.fillWith(this.outlineOf(textPath(text, x, y)), style);
  }

  strokeText(text: ShapedText, x: number, y: number, style?: Style): void {
    this.stroke(textPath(text, x, y), style);
  }

  fillGlyphRun(run: GlyphRun, x: number, y: number, style?: Style): void {
    this.fillText({ runs: [run] }, x, y, style);
  }

  strokeGlyphRun(run: GlyphRun, x: number, y: number, style?: Style): void {
    this.strokeText({ runs: [run] }, x, y, style);
  }

  /** Ends the context. The result is the base image itself if no pixel changed, and otherwise needs a root. */
  finish(): TiledImage {
    this.checkOpen();
    try {
      return this.queue.finish();
    } finally {
      this.dispose();
    }
  }

  /** Ends the context and drops its drawing. After `finish` it does nothing. */
  dispose(): void {
    this.queue.dispose();
    this.removeRoot?.();
    this.removeRoot = undefined;
  }

  markTiles(marker: Marker): void {
    this.queue.markTiles(marker);
  }

  private checkOpen(): void {
    if (!this.removeRoot) throw new Error('This drawing context has ended and can no longer be used.');
  }

  private outlineOf(geometry: Geometry): Polylines {
    return this.outliner.fill(toPath(geometry), this.finalTransform, this.clip);
  }

  private outlineOfClip(): Polylines {
    return this.outliner.fill(toPath({ kind: 'rect', ...rectOf(this.canvas) }), IDENTITY, this.clip);
  }

  private sourceOf(style: Style): Source | undefined {
    return this.queue.sources.of(style, this.finalTransform);
  }

  private patternOver({ image, area }: Picture, { x, y, width, height }: Rect): Pattern {
    const transform = { a: width / area.width, b: 0, c: 0, d: height / area.height, e: x, f: y };
    return { kind: 'pattern', image, area, extend: 'pad', filter: this.imageFilter, transform };
  }

  private opacity(subject: string, alpha: number): number {
    return inRange(subject, alpha, 0, 1) * inRange('The global alpha', this.globalAlpha, 0, 1);
  }

  private fillWith(outline: Polylines, style: Style, rule = 0, stencil?: Shader): void {
    this.paint(
      outline,
      this.sourceOf(style),
      this.opacity('The fill alpha', this.fillAlpha),
      this.mode,
      rule,
      stencil,
    );
  }

  private paint(
    outline: Polylines,
    source: Source | undefined,
    opacity: number,
    mode: PaintMode,
    rule = 0,
    stencil?: Shader,
  ): void {
    this.checkOpen();
    const rasterFlags = rule | (this.antialias ? 0 : RASTER_ALIASED);
    if (source) this.binner.fill(outline, { source, opacity, mode, rasterFlags, stencil });
    this.queue.flushIfFull();
  }
}
