import { levelFor, render } from '@/engine/document/render';
import { imageNode } from '@/engine/document/scene';
import type { Size } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { toImageData } from './canvas/image-data';
import type { IdleQueue } from './idle-queue';

/** A thumbnail's longer side has from this many pixels to twice as many. */
const LEAST_SIDE = 56;
const MOST_KEPT = 512;

/** Small pictures of drawings, made in idle time. */
export class Thumbnails {
  /** The oldest first. */
  private readonly made = new Map<TiledImage, { picture: ImageData; canvas: Size }>();

  constructor(
    private readonly engine: PixelEngine,
    private readonly idleQueue: IdleQueue,
  ) {}

  /** Calls `show` now or soon. Withdraw the request, by the returned function, before the image leaves the document. */
  request(image: TiledImage, canvas: Size, show: (picture: ImageData) => void): (() => void) | undefined {
    const known = this.made.get(image);
    if (known?.canvas.width === canvas.width && known.canvas.height === canvas.height)
      return void show(known.picture);
    return this.idleQueue.add(() => show(this.make(image, canvas)));
  }

  private make(image: TiledImage, canvas: Size): ImageData {
    const level = levelFor(LEAST_SIDE / Math.max(canvas.width, canvas.height));
    const area = {
      x: 0,
      y: 0,
      width: Math.max(1, canvas.width >> level),
      height: Math.max(1, canvas.height >> level),
    };
    // Lines fade as they shrink, so a much smaller picture is laid on twice to keep them readable.
    const scene = Array.from({ length: level >= 3 ? 2 : 1 }, () => imageNode('thumbnail', image));
    const picture = toImageData(render(this.engine, scene, area, level));
    this.engine.collectIfDue();
    this.made.set(image, { picture, canvas });
    if (this.made.size > MOST_KEPT) this.made.delete(this.made.keys().next().value!);
    return picture;
  }
}
