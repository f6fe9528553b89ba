import type { Point } from '@/engine/pixels/geometry';
import type { Tool } from '../tools/tool';

/** A smaller ring would only clutter the crosshair. */
const SMALLEST_RING = 4;

/** The tool's cursor, and the ring that shows a brush's size. The ring is an element, so moving it repaints nothing. */
export class Cursor {
  private readonly ring = Object.assign(document.createElement('div'), {
    className: 'brush-ring',
    hidden: true,
  });
  private diameter = 0;
  private isOver = false;

  constructor(private readonly host: HTMLElement) {
    host.append(this.ring);
  }

  showTool(tool: Tool | undefined, scale: number): void {
    this.host.style.cursor = tool?.cursor ?? '';
    this.diameter = (tool?.outline?.() ?? 0) * scale;
    this.ring.style.width = this.ring.style.height = `${this.diameter}px`;
    this.updateVisibility();
  }

  moveTo(point: Point | undefined): void {
    this.isOver = point !== undefined;
    if (point) this.ring.style.transform = `translate(${point.x}px, ${point.y}px)`;
    this.updateVisibility();
  }

  remove(): void {
    this.ring.remove();
  }

  private updateVisibility(): void {
    const hidden = !this.isOver || this.diameter < SMALLEST_RING;
    if (this.ring.hidden !== hidden) this.ring.hidden = hidden;
  }
}
