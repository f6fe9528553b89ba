import { clamp, type Point } from '@/engine/pixels/geometry';
import type { Viewport } from '../view/viewport';
import type { InputSettings } from './input-settings';

const PIXELS_PER_LINE = 33;
/** Events closer together than this come from the same device. */
const SAME_SWIPE_MS = 250;

/** No browser says which it is. A wheel turns in large steps, along one axis. */
const looksLikeWheel = ({ deltaMode, deltaX, deltaY }: WheelEvent): boolean =>
  deltaMode !== 0 || (deltaX === 0 && (Math.abs(deltaY) >= 40 || deltaY % 4.000244140625 === 0));

/** A mouse wheel, and a trackpad's swipe and pinch. */
export class WheelNavigation {
  private lastTime = -Infinity;
  private isWheel = false;

  constructor(private readonly viewport: Viewport) {}

  handle(event: WheelEvent, at: Point, preference: InputSettings['wheel']): void {
    const { viewport } = this;
    if (event.timeStamp - this.lastTime > SAME_SWIPE_MS || event.deltaX !== 0)
      this.isWheel = looksLikeWheel(event);
    this.lastTime = event.timeStamp;
    const unit = event.deltaMode === 0 ? 1 : PIXELS_PER_LINE;
    const x = event.deltaX * unit;
    const y = event.deltaY * unit;

    // Browsers report a pinch as scrolling with Ctrl.
    if (
      event.ctrlKey ||
      event.metaKey ||
      (!event.shiftKey && (preference === 'auto' ? this.isWheel : preference === 'zoom'))
    ) {
      viewport.move({ scale: viewport.state.scale * 2 ** clamp(-y / 70, -1 / 3, 1 / 3) }, at);
    } else if (event.shiftKey && x === 0) {
      viewport.panBy(-y, 0);
    } else {
      viewport.panBy(-x, -y);
    }
  }
}
