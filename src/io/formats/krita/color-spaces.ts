import { Block } from '@/engine/pixels/block';
import type { Size } from '@/engine/pixels/geometry';
import {
  COLOR_CHANNELS,
  type ColorModel,
  type PixelFormat,
  SAMPLE_ARRAYS,
} from '@/engine/pixels/pixel-format';
import type { Bytes } from '../bytes';

export interface ColorSpace {
  readonly model: ColorModel;
  readonly sampleBytes: number;
  readonly isFloat: boolean;
  /** With alpha, which comes last. */
  readonly pixelBytes: number;
}

const MODELS: Record<string, ColorModel> = { RGB: 'rgb', GRAY: 'gray', CMYK: 'cmyk', LAB: 'lab' };

/** Nothing for those that we cannot read: XYZ, YCbCr, and floating-point CMYK and Lab. */
export function colorSpaceOf(id: string): ColorSpace | undefined {
  const [, name = '', kind, bits] = /^(RGB|GRAY|CMYK|LAB)A?([UF]?)(8|16|32)?$/.exec(id) ?? [];
  const model = MODELS[name];
  const isFloat = kind === 'F';
  const sampleBytes = Number(bits ?? (model === 'lab' ? 16 : 8)) / 8;
  if (!model || (isFloat ? sampleBytes === 1 || model === 'cmyk' || model === 'lab' : sampleBytes === 4))
    return undefined;
  return { model, sampleBytes, isFloat, pixelBytes: sampleBytes * (COLOR_CHANNELS[model] + 1) };
}

function fromHalf(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  return (bits >> 15 ? -1 : 1) * (exponent ? 1 + fraction : 2 * fraction) * 2 ** (exponent - 15);
}

/** Takes the bytes over. Gray becomes RGB, and floating-point samples count as linear light. */
export function blockOf({ buffer }: Bytes, { width, height }: Size, space: ColorSpace): Block {
  const { model, sampleBytes, isFloat } = space;
  const sample = isFloat ? 'f32' : sampleBytes === 2 ? 'u16' : 'u8';
  const format: PixelFormat = {
    sample,
    model: model === 'gray' ? 'rgb' : model,
    alpha: 'straight',
    linear: isFloat,
  };
  const data =
    isFloat && sampleBytes === 2
      ? Float32Array.from(new Uint16Array(buffer), fromHalf)
      : new SAMPLE_ARRAYS[sample](buffer);
  if (model === 'gray') {
    const block = new Block(width, height, { format });
    for (let at = 0; at < block.data.length; at++)
      block.data[at] = data[2 * (at >> 2) + Number(at % 4 === 3)]!;
    return block;
  }
  // Whole-number RGB is stored blue first.
  if (model === 'rgb' && !isFloat)
    for (let at = 0; at < data.length; at += 4) {
      const blue = data[at]!;
      data[at] = data[at + 2]!;
      data[at + 2] = blue;
    }
  return new Block(width, height, { format, data });
}
