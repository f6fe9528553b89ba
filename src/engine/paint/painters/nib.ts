import type { Arena, Heap } from '../../memory/heap';
import type { Address } from '../../pixels/work-list';
import type { Brush } from '../brush';
import type { Dab } from '../dab';
import { type Bitmap, mipmapsOf } from '../tips/tip';
import type { BrushWork, PaddedImage } from './brush-work';

const paddedBytes = ({ width, height }: Bitmap): number => (width + 3) * (height + 3);

/** A brush's tip, made ready for one stroke. */
export class Nib {
  private readonly arena: Arena | undefined;
  /** Each half the size of the one before. */
  private readonly images: PaddedImage[] = [];

  constructor(
    private readonly heap: Heap,
    private readonly brush: Brush,
  ) {
    if (brush.tip === 'round' || brush.tip === 'square') return;
    const bitmaps = mipmapsOf(brush.tip);
    this.arena = heap.allocate(bitmaps.reduce((sum, bitmap) => sum + paddedBytes(bitmap), 0));
    let { address } = this.arena;
    heap.bytes.fill(0, address, address + this.arena.bytes);
    for (const bitmap of bitmaps) {
      const { width, height, ink } = bitmap;
      for (let y = 0; y < height; y++)
        heap.bytes.set(ink.subarray(y * width, (y + 1) * width), address + (y + 1) * (width + 3) + 1);
      this.images.push({ address, width, height });
      address += paddedBytes(bitmap);
    }
  }

  /** No dab of this radius touches a pixel that is farther from its center. */
  reach(radius: number): number {
    if (this.brush.tip === 'round' && !this.brush.aliased) return Math.max(radius, 0.5) + 0.5;
    return Math.max(radius, 0.5) * (this.brush.tip === 'round' ? 1 : 1.5) + 2;
  }

  /** `x` and `y` are measured from the tile's corner, and take the place of the dab's own. */
  press(work: BrushWork, mask: Address, dab: Dab, x: number, y: number): void {
    const { tip, aliased } = this.brush;
    const { radius, roundness, hardness, flow } = dab;
    if (tip === 'round' && roundness === 1 && !aliased)
      return work.dab(mask, x, y, radius, hardness, flow, dab.ceiling);

    const [full] = this.images;
    const side = full ? Math.max(full.width, full.height) : 1;
    const length = radius * (full ? full.width / side : 1);
    const width = radius * roundness * (full ? full.height / side : 1);
    const image = this.images.findLast((level) => level.width >= 2 * length) ?? full;
    // A dab thinner than a pixel keeps that width and fades instead, so that hairlines never break up.
    const fit = (half: number): number => Math.max(0.5, aliased ? Math.round(2 * half) / 2 : half);
    work.stamp(mask, {
      x,
      y,
      shape: image ?? (tip as 'round' | 'square'),
      length: fit(length),
      width: dab.isMirrored ? -fit(width) : fit(width),
      angle: dab.angle,
      hardness,
      flow,
      ceiling: aliased ? dab.ceiling : dab.ceiling * Math.min(1, 2 * width),
      aliased,
    });
  }

  dispose(): void {
    if (this.arena) this.heap.free(this.arena);
  }
}
