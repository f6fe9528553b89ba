import type { Point } from '@/engine/pixels/geometry';
import type { PointerTool } from './pointer-space';

/** A smaller ring would only clutter the crosshair. */
const SMALLEST_RING = 4;
/** Browsers take cursors of 128 px at most. */
const LARGEST_CURSOR_RING = 120;
const CROSS_ARM = 4;

function ringCursor(diameter: number, fallback: string): string {
  const radius = diameter / 2;
  const middle = Math.ceil(Math.max(radius, CROSS_ARM)) + 2;
  const cross = `M${middle - CROSS_ARM} ${middle}h${2 * CROSS_ARM}M${middle} ${middle - CROSS_ARM}v${2 * CROSS_ARM}`;
  const inks = [`stroke="#fff" stroke-width="3"`, `stroke="#000"`].map(
    (ink) => `<g ${ink}><circle cx="${middle}" cy="${middle}" r="${radius}"/><path d="${cross}"/></g>`,
  );
  const size = `width="${2 * middle}" height="${2 * middle}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size} fill="none" stroke-opacity=".7">${inks.join('')}</svg>`;
  return `url("data:image/svg+xml,${encodeURIComponent(svg)}") ${middle} ${middle}, ${fallback}`;
}

/**
 * The tool's cursor, and the ring that shows a brush's size. The ring is an element, which tablets can show too.
 * Moving that costs as much as painting does, so during a stroke it becomes part of the system's cursor if it fits.
 */
export class Cursor {
  private readonly ring = Object.assign(document.createElement('div'), {
    className: 'brush-ring',
    hidden: true,
  });
  private usesElement = false;
  private at: Point | undefined;

  constructor(private readonly host: HTMLElement) {
    host.append(this.ring);
  }

  showTool(tool: PointerTool | undefined, scale: number, isPressed: boolean): void {
    const diameter = (tool?.outline?.() ?? 0) * scale;
    const hasRing = tool !== undefined && diameter >= SMALLEST_RING;
    const isInCursor = hasRing && isPressed && diameter <= LARGEST_CURSOR_RING;
    this.host.style.cursor = isInCursor ? ringCursor(diameter, tool.cursor) : (tool?.cursor ?? '');
    this.usesElement = hasRing && !isInCursor;
    if (this.usesElement) this.ring.style.width = this.ring.style.height = `${diameter}px`;
    this.moveTo(this.at);
  }

  moveTo(point: Point | undefined): void {
    this.at = point;
    const isShown = point !== undefined && this.usesElement;
    if (isShown) this.ring.style.transform = `translate(${point.x}px, ${point.y}px)`;
    if (this.ring.hidden === isShown) this.ring.hidden = !isShown;
  }

  remove(): void {
    this.ring.remove();
  }
}
