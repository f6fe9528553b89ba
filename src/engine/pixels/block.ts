import { type Color, TRANSPARENT } from './color';
import { fromSrgb, toSrgb } from './color-models';
import { crc32 } from './crc32';
import { clamp, intersection, isEmpty, modulo, type Rect, rectOf } from './geometry';
import {
  channelCount,
  channelPositions,
  COLOR_CHANNELS,
  type ColorSpace,
  FULL_SCALE,
  type PixelFormat,
  RGBA8,
  SAMPLE_ARRAYS,
  sameFormat,
  type Samples,
} from './pixel-format';

/** What lies beyond the edges: nothing, the nearest edge pixel, the opposite side, or one color. */
export type Border = 'transparent' | 'extend' | 'wrap' | Color;

export interface BlockOptions {
  readonly format?: PixelFormat;
  readonly colorSpace?: ColorSpace;
  /** Outside memory to wrap. Without it the block allocates its own, zeroed. */
  readonly data?: Samples;
  /** Called once, by `dispose`, to give outside memory back. */
  readonly onCleanup?: () => void;
  readonly onInvalid?: (rects: readonly Rect[]) => void;
}

/** A plain contiguous picture: what codecs, tiles and the screen exchange. */
export class Block {
  readonly format: PixelFormat;
  readonly colorSpace: ColorSpace;
  readonly data: Samples;
  private readonly onInvalid: BlockOptions['onInvalid'];
  private onCleanup: BlockOptions['onCleanup'];
  private readonly pixelStep: number;
  private readonly channelOffsets: readonly number[];

  constructor(
    readonly width: number,
    readonly height: number,
    { format = RGBA8, colorSpace = 'srgb', data, onCleanup, onInvalid }: BlockOptions = {},
  ) {
    const length = width * height * channelCount(format);
    const SampleArray = SAMPLE_ARRAYS[format.sample];
    if (data && (data.length !== length || !(data instanceof SampleArray))) {
      throw new Error(
        `A ${width} × ${height} block of this format needs ${length} ${format.sample} samples.`,
      );
    }
    this.format = format;
    this.colorSpace = colorSpace;
    this.data = data ?? new SampleArray(length);
    this.onCleanup = onCleanup;
    this.onInvalid = onInvalid;
    this.pixelStep = format.planar ? 1 : channelCount(format);
    this.channelOffsets = channelPositions(format).map(
      (position) => position * (format.planar ? width * height : 1),
    );
  }

  get bytes(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.data.buffer, this.data.byteOffset, this.data.byteLength);
  }

  has(format: PixelFormat, colorSpace: ColorSpace = 'srgb'): boolean {
    return sameFormat(this.format, format) && this.colorSpace === colorSpace;
  }

  pixel(x: number, y: number): Color {
    const { format, data } = this;
    const start = (y * this.width + x) * this.pixelStep;
    const channels = this.channelOffsets.map((offset) => data[start + offset]! / FULL_SCALE[format.sample]);
    const a = channels[COLOR_CHANNELS[format.model]] ?? 1;
    if (format.alpha === 'premultiplied' && a === 0) return TRANSPARENT;
    const straight = format.alpha === 'premultiplied' ? channels.map((value) => value / a) : channels;
    const { r, g, b } = toSrgb(straight, format, this.colorSpace);
    return { r, g, b, a };
  }

  setPixel(x: number, y: number, color: Color): void {
    const { format, data } = this;
    const start = (y * this.width + x) * this.pixelStep;
    const channels = fromSrgb(color, format, this.colorSpace);
    const weight = format.alpha === 'premultiplied' ? color.a : 1;
    this.channelOffsets.forEach((offset, index) => {
      const channel = channels[index];
      const value = channel === undefined ? color.a : channel * weight;
      data[start + offset] =
        format.sample === 'f32' ? value : Math.round(clamp(value, 0, 1) * FULL_SCALE[format.sample]);
    });
  }

  /** Interpolates between pixel centers, which lie at halves. Colors are weighted by alpha, so edges never darken. */
  sample(x: number, y: number, border: Border = 'transparent'): Color {
    const left = Math.floor(x - 0.5);
    const top = Math.floor(y - 0.5);
    const sum = { r: 0, g: 0, b: 0, a: 0 };
    for (const row of [top, top + 1]) {
      for (const column of [left, left + 1]) {
        const color = this.pixelOrBorder(column, row, border);
        const weight = color.a * (1 - Math.abs(x - 0.5 - column)) * (1 - Math.abs(y - 0.5 - row));
        sum.r += color.r * weight;
        sum.g += color.g * weight;
        sum.b += color.b * weight;
        sum.a += weight;
      }
    }
    return sum.a > 0 ? { r: sum.r / sum.a, g: sum.g / sum.a, b: sum.b / sum.a, a: sum.a } : TRANSPARENT;
  }

  /** This block itself if it has the format already, and otherwise a converted copy. */
  to(format: PixelFormat, colorSpace: ColorSpace = 'srgb'): Block {
    if (this.has(format, colorSpace)) return this;
    const converted = new Block(this.width, this.height, { format, colorSpace });
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) converted.setPixel(x, y, this.pixel(x, y));
    }
    return converted;
  }

  /** Copies another block of the same interleaved format here, with its corner at `x`, `y`. */
  paste(source: Block, x: number, y: number): void {
    if (!source.has(this.format, this.colorSpace) || this.format.planar) {
      throw new Error('Only blocks of one interleaved format can be pasted into each other.');
    }
    const area = intersection(rectOf(this), { x, y, width: source.width, height: source.height });
    if (isEmpty(area)) return;
    for (let row = area.y; row < area.y + area.height; row++) {
      const from = ((row - y) * source.width + area.x - x) * this.pixelStep;
      const to = (row * this.width + area.x) * this.pixelStep;
      this.data.set(source.data.subarray(from, from + area.width * this.pixelStep), to);
    }
  }

  crc32(): number {
    return crc32(this.bytes);
  }

  /** Tells the block's owner which parts have changed. */
  invalidate(rects: readonly Rect[] = [rectOf(this)]): void {
    const inside = rects.map((rect) => intersection(rect, rectOf(this))).filter((rect) => !isEmpty(rect));
    if (inside.length > 0) this.onInvalid?.(inside);
  }

  dispose(): void {
    const { onCleanup } = this;
    this.onCleanup = undefined;
    onCleanup?.();
  }

  private pixelOrBorder(x: number, y: number, border: Border): Color {
    const { width, height } = this;
    if (x >= 0 && y >= 0 && x < width && y < height) return this.pixel(x, y);
    if (border === 'extend') return this.pixel(clamp(x, 0, width - 1), clamp(y, 0, height - 1));
    if (border === 'wrap') return this.pixel(modulo(x, width), modulo(y, height));
    return border === 'transparent' ? TRANSPARENT : border;
  }
}
