import { distance, type Point } from '@/engine/pixels/geometry';

/** The line from the pen to the brush that it pulls. It is an element, so moving it repaints nothing. */
export class BrushString {
  private readonly line = Object.assign(document.createElement('div'), { className: 'brush-string' });

  constructor(private readonly host: HTMLElement) {}

  /** Both points are in the view. */
  stretch(from: Point, pen: Point): void {
    const angle = Math.atan2(pen.y - from.y, pen.x - from.x);
    this.line.style.transform = `translate(${from.x}px, ${from.y}px) rotate(${angle}rad) scaleX(${distance(from, pen)})`;
    if (!this.line.isConnected) this.host.append(this.line);
  }

  remove(): void {
    this.line.remove();
  }
}
