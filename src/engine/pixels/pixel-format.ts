export type SampleType = 'u8' | 'u16' | 'f32';
export type ColorModel = 'gray' | 'rgb' | 'cmyk' | 'lab';
export type ColorSpace = 'srgb' | 'display-p3';
export type Samples = Uint8ClampedArray<ArrayBuffer> | Uint16Array<ArrayBuffer> | Float32Array<ArrayBuffer>;

/** Every channel runs from 0 to 1, scaled to the sample type. Lab keeps L / 100 and (a or b + 128) / 255. */
export interface PixelFormat {
  readonly sample: SampleType;
  readonly model: ColorModel;
  readonly alpha: 'none' | 'straight' | 'premultiplied';
  /** One whole channel after another, instead of one pixel after another. */
  readonly planar?: boolean;
  /** The color channels run backward, as in BGRA. */
  readonly reversed?: boolean;
  /** Alpha comes before the color channels, as in ARGB. */
  readonly alphaFirst?: boolean;
  /** Gray and RGB values are proportional to light. */
  readonly linear?: boolean;
}

/** The format of `ImageData`. */
export const RGBA8: PixelFormat = { sample: 'u8', model: 'rgb', alpha: 'straight' };
export const RGBA16: PixelFormat = { ...RGBA8, sample: 'u16' };

export const COLOR_CHANNELS: Record<ColorModel, number> = { gray: 1, rgb: 3, cmyk: 4, lab: 3 };
export const FULL_SCALE: Record<SampleType, number> = { u8: 255, u16: 65535, f32: 1 };
export const SAMPLE_ARRAYS = { u8: Uint8ClampedArray, u16: Uint16Array, f32: Float32Array };

export const channelCount = (format: PixelFormat): number =>
  COLOR_CHANNELS[format.model] + (format.alpha === 'none' ? 0 : 1);

/** Where each channel is stored within a pixel: the color channels in their usual order, then alpha. */
export function channelPositions(format: PixelFormat): number[] {
  const colors = COLOR_CHANNELS[format.model];
  const hasAlpha = format.alpha !== 'none';
  const first = hasAlpha && format.alphaFirst ? 1 : 0;
  const positions = Array.from({ length: colors }, (_, index) => first + index);
  if (format.reversed) positions.reverse();
  return hasAlpha ? [...positions, format.alphaFirst ? 0 : colors] : positions;
}

export const sameFormat = (a: PixelFormat, b: PixelFormat): boolean =>
  a.sample === b.sample &&
  a.model === b.model &&
  a.alpha === b.alpha &&
  (['planar', 'reversed', 'alphaFirst', 'linear'] as const).every((flag) => !a[flag] === !b[flag]);
