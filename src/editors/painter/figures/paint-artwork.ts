import type { Brush } from '@/engine/paint/brush';
import { cellsUnder, intersection, isEmpty, type Rect, rectOf, type Size } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { TiledImage } from '@/engine/pixels/tiled-image';
import type { Context } from '@/engine/vector/context';
import { pathBounds } from '@/engine/vector/measure';
import { type Path, PathBuilder } from '@/engine/vector/path';
import type { Colors } from '../color/colors';
import { drawOn } from '../tools/draw-on';
import { brushAlong } from './brush-along';
import type { FigureStyle } from './figure-style';

/** The geometry of a shape or path. */
export interface Artwork {
  readonly path: Path;
  /** It has no inside, so it is outlined whatever the style says. */
  readonly isLine?: boolean;
  /** An arrow's head, which is solid however the line is dashed. */
  readonly tip?: Path;
}

export interface Ink {
  readonly style: FigureStyle;
  readonly colors: Colors;
  readonly brush: Brush;
  readonly canvas: Size;
}

const MITER_LIMIT = 10;

export const lineWidth = ({ style, brush }: Ink): number =>
  style.line === 'brush' ? brush.size : style.width;

function dashesOf({ line, width, dash, gap, cap }: FigureStyle): number[] {
  if (line === 'dotted') return [0, (gap + 1) * width];
  if (line !== 'dashed') return [];
  // Caps lengthen a dash by one width, at the cost of the gap.
  const overhang = cap === 'butt' ? 0 : 1;
  return [(dash - overhang) * width, (gap + overhang) * width];
}

function usePen(context: Context, style: FigureStyle): void {
  context.strokeWidth = style.width;
  context.strokeJoin = style.join;
  context.strokeMiterLimit = MITER_LIMIT;
  context.strokeCap = style.line === 'dotted' ? 'round' : style.cap;
  context.strokeDash = dashesOf(style);
  // An odd width that is centered on the border between two pixels would blur both of its edges.
  if (style.width % 2 === 1) context.translate(0.5, 0.5);
}

const wholePath = ({ path, tip }: Artwork): Path => (tip ? new PathBuilder().add(path).add(tip) : path);

function paintOpaque(engine: PixelEngine, base: TiledImage, artwork: Artwork, ink: Ink): TiledImage {
  const { style, colors, brush, canvas } = ink;
  const paint = artwork.isLine ? 'outline' : style.paint;
  const hasPen = paint !== 'fill' && style.line !== 'brush';
  const drawn = drawOn(engine, base, canvas, (context) => {
    context.antialias = style.antialias;
    if (hasPen) usePen(context, style);
    if (paint !== 'outline') context.fill(artwork.path, paint === 'both' ? colors.secondary : colors.primary);
    if (hasPen) context.stroke(artwork.path, colors.primary);
    if (artwork.tip) context.fill(artwork.tip, colors.primary);
  });
  if (paint === 'fill' || hasPen) return drawn;
  return brushAlong(engine, drawn, wholePath(artwork), { brush, color: colors.primary, canvas });
}

function reachOf(artwork: Artwork, ink: Ink): Rect {
  const { x, y, width, height } = pathBounds(wholePath(artwork));
  const margin = (lineWidth(ink) * MITER_LIMIT) / 2 + 1;
  return cellsUnder(
    { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin },
    1,
  );
}

/** Fill and outline fade together, so that neither shows through the other. */
export function paintArtwork(engine: PixelEngine, base: TiledImage, artwork: Artwork, ink: Ink): TiledImage {
  if (ink.style.opacity === 1) return paintOpaque(engine, base, artwork, ink);
  const image = paintOpaque(engine, TiledImage.EMPTY, artwork, ink);
  const area = intersection(reachOf(artwork, ink), rectOf(ink.canvas));
  if (image.isEmpty || isEmpty(area)) return base;
  return drawOn(engine, base, ink.canvas, (context) => {
    context.globalAlpha = ink.style.opacity;
    context.imageFilter = 'nearest';
    context.blit({ image, area }, area);
  });
}
