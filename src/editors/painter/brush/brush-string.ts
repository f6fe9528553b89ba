import { distance, type Point } from '@/engine/pixels/geometry';
import type { Workspace } from '../workspace';

/** The line from the pen to the brush that it pulls. It is an element, so moving it repaints nothing. */
export class BrushString {
  private readonly line = Object.assign(document.createElement('div'), { className: 'brush-string' });

  constructor(private readonly workspace: Workspace) {}

  /** `brush` is in the document, and `pen` in the view. */
  stretch(brush: Point, pen: Point): void {
    const { canvas, viewport } = this.workspace;
    const from = viewport.toView(brush);
    const angle = Math.atan2(pen.y - from.y, pen.x - from.x);
    this.line.style.transform = `translate(${from.x}px, ${from.y}px) rotate(${angle}rad) scaleX(${distance(from, pen)})`;
    if (!this.line.isConnected) canvas.element.append(this.line);
  }

  remove(): void {
    this.line.remove();
  }
}
