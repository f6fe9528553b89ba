import { createStore } from 'zustand';
import type { Block } from '@/engine/pixels/block';
import type { Color } from '@/engine/pixels/color';
import { contains, type Point, rectOf } from '@/engine/pixels/geometry';
import { RGBA8 } from '@/engine/pixels/pixel-format';
import { readPicture } from '@/io/formats/pictures';
import type { Progress } from '@/io/formats/types';
import { toImageData } from '../canvas/image-data';
import { Viewport } from '../view/viewport';

/** Graphics cards refuse much larger pictures, so the copy for the screen is kept within this. */
const LONGEST_SHOWN_SIDE = 8192;
const FIT_MARGIN = 8;

interface Picture {
  readonly name: string;
  /** Colors are picked from these, never from the screen. */
  readonly pixels: Block;
  readonly shown: ImageBitmap;
}

interface ReferenceState {
  readonly picture?: Picture;
  /** What dragging on the picture does. */
  readonly drag: 'pick' | 'pan';
}

/** The image to draw from. It is no part of the document. */
export class Reference {
  readonly store = createStore<ReferenceState>(() => ({ drag: 'pick' }));
  readonly viewport = new Viewport(() => this.picture?.pixels ?? { width: 1, height: 1 }, FIT_MARGIN);

  get picture(): Picture | undefined {
    return this.store.getState().picture;
  }

  /** Resolves with notes on what could not be kept. A file that cannot be read leaves the old picture. */
  async open(file: File, progress: Progress): Promise<readonly string[]> {
    const { block, notes } = await readPicture(file, progress);
    const pixels = block.to(RGBA8);
    const scale = Math.min(1, LONGEST_SHOWN_SIDE / Math.max(pixels.width, pixels.height));
    const shown = await createImageBitmap(toImageData(pixels), {
      resizeWidth: Math.ceil(pixels.width * scale),
      resizeHeight: Math.ceil(pixels.height * scale),
      resizeQuality: 'medium',
    });
    this.replace({ name: file.name, pixels, shown });
    return notes;
  }

  close(): void {
    this.replace(undefined);
  }

  /** The color at a point of the view, unless the picture is clear there or ends before it. */
  colorAt(inView: Point): Color | undefined {
    const pixels = this.picture?.pixels;
    const point = this.viewport.toDocument(inView);
    if (!pixels || !contains(rectOf(pixels), point)) return undefined;
    const color = pixels.pixel(Math.floor(point.x), Math.floor(point.y));
    return color.a > 0 ? { ...color, a: 1 } : undefined;
  }

  private replace(picture: Picture | undefined): void {
    this.picture?.shown.close();
    this.store.setState({ picture });
    this.viewport.reset();
  }
}
