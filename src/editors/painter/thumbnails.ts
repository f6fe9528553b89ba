import { levelFor, render } from '@/engine/document/render';
import { imageNode } from '@/engine/document/scene';
import type { Point, Size } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { toImageData } from './canvas/image-data';
import type { IdleQueue } from './idle-queue';

const MOST_KEPT = 1024;
/** What shows where a drawing is transparent. It is light in both themes, since most lines are dark. */
const PAPER = '#ececee';

export function fitInto(picture: Size, box: Size): Size {
  const scale = Math.min(box.width / picture.width, box.height / picture.height);
  return {
    width: Math.max(1, Math.round(picture.width * scale)),
    height: Math.max(1, Math.round(picture.height * scale)),
  };
}

/** `corner` is in CSS pixels, on a canvas that has the screen's own. */
export function drawThumbnail(context: CanvasRenderingContext2D, picture: ImageBitmap, corner: Point): void {
  context.drawImage(
    picture,
    Math.round(corner.x * devicePixelRatio),
    Math.round(corner.y * devicePixelRatio),
  );
}

/** Small pictures of drawings, made in idle time at just the size that they are shown in. */
export class Thumbnails {
  /** The oldest first, each by its sizes. */
  private readonly made = new Map<TiledImage, Map<string, ImageBitmap>>();

  constructor(
    private readonly engine: PixelEngine,
    private readonly idleQueue: IdleQueue,
  ) {}

  /**
   * Calls `show` now or soon. `size` is in CSS pixels. Withdraw the request, by the returned function, before
   * the image leaves the document.
   */
  request(
    image: TiledImage,
    canvas: Size,
    size: Size,
    show: (picture: ImageBitmap) => void,
  ): (() => void) | undefined {
    const key = [canvas.width, canvas.height, size.width, size.height, devicePixelRatio].join();
    const find = (): ImageBitmap | undefined => this.made.get(image)?.get(key);
    const known = find();
    if (known) return void show(known);
    return this.idleQueue.add(() =>
      show(find() ?? this.remember(image, key, this.make(image, canvas, size))),
    );
  }

  private remember(image: TiledImage, key: string, picture: ImageBitmap): ImageBitmap {
    this.made.set(image, (this.made.get(image) ?? new Map<string, ImageBitmap>()).set(key, picture));
    if (this.made.size > MOST_KEPT) this.made.delete(this.made.keys().next().value!);
    return picture;
  }

  private make(image: TiledImage, canvas: Size, size: Size): ImageBitmap {
    const width = Math.round(size.width * devicePixelRatio);
    const height = Math.round(size.height * devicePixelRatio);
    const level = levelFor(Math.max(width, height) / Math.max(canvas.width, canvas.height));
    const area = {
      x: 0,
      y: 0,
      width: Math.max(1, canvas.width >> level),
      height: Math.max(1, canvas.height >> level),
    };
    // Lines fade as they shrink, so a much smaller picture is laid on twice to keep them readable.
    const scene = Array.from({ length: level >= 3 ? 2 : 1 }, () => imageNode('thumbnail', image));
    const larger = new OffscreenCanvas(area.width, area.height);
    larger.getContext('2d')!.putImageData(toImageData(render(this.engine, scene, area, level)), 0, 0);
    this.engine.collectIfDue();
    const context = new OffscreenCanvas(width, height).getContext('2d', { alpha: false })!;
    context.fillStyle = PAPER;
    context.fillRect(0, 0, width, height);
    context.drawImage(larger, 0, 0, width, height);
    return context.canvas.transferToImageBitmap();
  }
}
