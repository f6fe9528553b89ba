import type { Rect } from '@/engine/pixels/geometry';
import { toPath } from '@/engine/vector/shapes';
import { drawGuide } from '../../painter/tools/handles/draw-handles';
import { boxOf, type Draft, rangeRectsOf } from './draft';
import type { Marked } from './text-input';

/** The room between the text and its frame, in CSS pixels. */
const PADDING = 8;
const SELECTION = 'rgb(80 140 255 / 40%)';

export const grown = ({ x, y, width, height }: Rect, margin: number): Rect => ({
  x: x - margin,
  y: y - margin,
  width: width + 2 * margin,
  height: height + 2 * margin,
});

/** `pixel` is the size of a CSS pixel in the document. */
export const frameOf = (draft: Draft, pixel: number): Rect =>
  grown(boxOf(draft), draft.block.outlineWidth + PADDING * pixel);

/** Draws the selection, the line under what an input method is composing, and the frame. */
export function decorate(
  draft: Draft,
  { start, end, composing }: Marked,
  context: CanvasRenderingContext2D,
  pixel: number,
): void {
  context.beginPath();
  for (const { x, y, width, height } of rangeRectsOf(draft, start, end)) context.rect(x, y, width, height);
  context.fillStyle = SELECTION;
  context.fill();

  const underlines = (composing ? rangeRectsOf(draft, ...composing) : []).map((cell) => ({
    ...cell,
    y: cell.y + cell.height - pixel,
    height: pixel,
  }));
  drawGuide(context, toPath({ kind: 'rects', rects: [frameOf(draft, pixel), ...underlines] }), pixel);
}
