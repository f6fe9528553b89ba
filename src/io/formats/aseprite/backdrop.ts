import type { Block } from '@/engine/pixels/block';
import type { Point, Size } from '@/engine/pixels/geometry';

/** How a cel covers the canvas: all of it, some pixels wholly, or some of them in part. */
export type Coverage = 'opaque' | 'hard' | 'soft';

export function coverageOf({ data, width, height }: Block, { x, y }: Point, canvas: Size): Coverage {
  let hasHoles = x > 0 || y > 0 || x + width < canvas.width || y + height < canvas.height;
  for (let at = 3; at < data.length; at += 4) {
    if (data[at] === 0) hasHoles = true;
    else if (data[at] !== 255) return 'soft';
  }
  return hasHoles ? 'hard' : 'opaque';
}

/** What the layers so far leave on each frame. Aseprite's blend modes differ from ours only over soft paint. */
export class Backdrop {
  private readonly frames = new Map<number, Coverage>();

  isSoft(frame: number): boolean {
    return this.frames.get(frame) === 'soft';
  }

  cover(frame: number, coverage: Coverage): void {
    if (coverage !== 'hard' && this.frames.get(frame) !== 'opaque') this.frames.set(frame, coverage);
  }
}
