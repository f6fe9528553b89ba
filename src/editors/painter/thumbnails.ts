import { levelFor, render } from '@/engine/document/render';
import { imageNode } from '@/engine/document/scene';
import { type Rect, scaled, type Size } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { toImageData } from './canvas/image-data';
import type { IdleQueue } from './idle-queue';

/** A thumbnail's longer side has from this many pixels to twice as many, for each CSS pixel. */
const LEAST_SIDE = 52;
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

/** `box` is in CSS pixels, on a canvas that has the screen's own. */
export function drawThumbnail(context: CanvasRenderingContext2D, picture: ImageBitmap, box: Rect): void {
  const { x, y, width, height } = scaled(box, devicePixelRatio);
  context.fillStyle = PAPER;
  context.fillRect(x, y, width, height);
  context.imageSmoothingQuality = 'medium';
  context.drawImage(picture, x, y, width, height);
}

/** Small pictures of drawings, made in idle time. */
export class Thumbnails {
  /** The oldest first. */
  private readonly made = new Map<TiledImage, { picture: ImageBitmap; canvas: Size }>();

  constructor(
    private readonly engine: PixelEngine,
    private readonly idleQueue: IdleQueue,
  ) {}

  /** Calls `show` now or soon. Withdraw the request, by the returned function, before the image leaves the document. */
  request(image: TiledImage, canvas: Size, show: (picture: ImageBitmap) => void): (() => void) | undefined {
    const known = this.find(image, canvas);
    if (known) return void show(known);
    return this.idleQueue.add(() => show(this.find(image, canvas) ?? this.make(image, canvas)));
  }

  private find(image: TiledImage, { width, height }: Size): ImageBitmap | undefined {
    const known = this.made.get(image);
    return known?.canvas.width === width && known.canvas.height === height ? known.picture : undefined;
  }

  private make(image: TiledImage, canvas: Size): ImageBitmap {
    const level = levelFor((LEAST_SIDE * devicePixelRatio) / Math.max(canvas.width, canvas.height));
    const area = {
      x: 0,
      y: 0,
      width: Math.max(1, canvas.width >> level),
      height: Math.max(1, canvas.height >> level),
    };
    // Lines fade as they shrink, so a much smaller picture is laid on twice to keep them readable.
    const scene = Array.from({ length: level >= 3 ? 2 : 1 }, () => imageNode('thumbnail', image));
    const holder = new OffscreenCanvas(area.width, area.height);
    holder.getContext('2d')!.putImageData(toImageData(render(this.engine, scene, area, level)), 0, 0);
    const picture = holder.transferToImageBitmap();
    this.engine.collectIfDue();
    this.made.set(image, { picture, canvas });
    if (this.made.size > MOST_KEPT) this.made.delete(this.made.keys().next().value!);
    return picture;
  }
}
