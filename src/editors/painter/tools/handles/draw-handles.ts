import { polylinesOf } from '@/engine/vector/measure';
import type { Path } from '@/engine/vector/path';
import { FULL_TURN } from '@/engine/vector/trigonometry';
import type { Handle } from './figure';

/** Handles lie on the picture, not on the theme's panels, so their colors are the same in both themes. */
const INK = '#2f6bff';
const PAPER = '#fff';
/** In a rotated view, shape alone would not tell a diamond from a square. */
const DIAMOND = '#ffc53d';
const HALO = 'rgb(255 255 255 / 45%)';

export function drawGuide(context: CanvasRenderingContext2D, guide: Path, pixel: number): void {
  context.beginPath();
  for (const { points, isClosed } of polylinesOf(guide, pixel / 4)) {
    points.forEach(({ x, y }, index) => (index === 0 ? context.moveTo(x, y) : context.lineTo(x, y)));
    if (isClosed) context.closePath();
  }
  context.lineJoin = 'round';
  outline(context, HALO, 2.5 * pixel);
  outline(context, INK, pixel);
}

/** `radius` is in CSS pixels. */
export function drawHandle(
  context: CanvasRenderingContext2D,
  { at, look, color }: Handle<unknown>,
  pixel: number,
  radius: number,
  isChosen: boolean,
): void {
  context.save();
  context.translate(at.x, at.y);
  context.scale(pixel, pixel);
  if (look === 'diamond') context.rotate(FULL_TURN / 8);
  const size = color ? radius + 2 : radius;
  context.beginPath();
  if (look === 'circle') context.arc(0, 0, size + 0.5, 0, FULL_TURN);
  else context.roundRect(-size, -size, 2 * size, 2 * size, 1);
  outline(context, PAPER, color && isChosen ? 7 : 3.5);
  context.fillStyle = color ?? (isChosen ? INK : look === 'diamond' ? DIAMOND : PAPER);
  context.fill();
  outline(context, INK, color && isChosen ? 3 : 1.5);
  context.restore();
}

function outline(context: CanvasRenderingContext2D, color: string, width: number): void {
  context.strokeStyle = color;
  context.lineWidth = width;
  context.stroke();
}
