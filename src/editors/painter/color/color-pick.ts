import type { StoreApi } from 'zustand';
import { type Color, toHex } from '@/engine/pixels/color';
import type { Point } from '@/engine/pixels/geometry';
import type { Colors } from './colors';

/** One press that picks the primary color. A ring around the pointer shows the new color over the old one. */
export class ColorPick {
  private readonly ring = Object.assign(document.createElement('div'), { className: 'pick-ring' });
  private readonly before: Color;

  /** `diameter` is that of the sampled area, in the host's pixels. */
  constructor(
    private readonly colors: StoreApi<Colors>,
    host: HTMLElement,
    diameter = 0,
  ) {
    this.before = colors.getState().primary;
    this.ring.style.setProperty('--before', toHex(this.before));
    this.ring.style.setProperty('--sampled', `${diameter}px`);
    host.append(this.ring);
  }

  /** `at` is in the host's pixels. Where there is no color, the last one stays. */
  show(color: Color | undefined, at: Point): void {
    if (color) this.colors.setState({ primary: color });
    this.ring.style.setProperty('--picked', toHex(this.colors.getState().primary));
    this.ring.style.transform = `translate(${at.x}px, ${at.y}px)`;
  }

  complete(): void {
    this.ring.remove();
  }

  cancel(): void {
    this.ring.remove();
    this.colors.setState({ primary: this.before });
  }
}
