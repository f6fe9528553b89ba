import { Block } from '@/engine/pixels/block';
import type { Size } from '@/engine/pixels/geometry';
import { damaged } from './decoder';
import { uprightBlock } from './upright';

/** Chromium leaves a frame's pixels as the file stores them, and gives the orientation apart. */
type OrientedFrame = VideoFrame & { readonly rotation?: number; readonly flip?: boolean };

export interface BrowserDecoding {
  /** Whether the file may say that it is stored turned or mirrored. */
  readonly mayBeTurned?: boolean;
  /** Has the browser convert to sRGB, which it does only when it draws. Otherwise values come as they are stored. */
  readonly convertsColors?: boolean;
  /** The cause to give if the browser cannot decode the file. */
  readonly refusal?: string;
}

/** Avoids a canvas, which rounds the color of faint pixels, and to which privacy modes add noise. */
async function copyThroughVideoFrame(bitmap: ImageBitmap, mayBeTurned: boolean): Promise<Block> {
  const frame: OrientedFrame = new VideoFrame(bitmap, { timestamp: 0 });
  try {
    const { format, codedWidth: width, codedHeight: height, rotation, flip = false } = frame;
    if (!format || !/^(RGB|BGR)/.test(format)) throw new Error('The frame does not hold plain pixels.');
    if (mayBeTurned && rotation === undefined) throw new Error('The frame does not tell its orientation.');
    const pixels = new Int32Array(width * height);
    await frame.copyTo(pixels);
    const layout = { blueFirst: format.startsWith('BGR'), hasAlpha: format.endsWith('A') };
    return uprightBlock({ width, height, pixels, ...layout, rotation: rotation ?? 0, flip });
  } finally {
    frame.close();
  }
}

/** A canvas past the browser's limit takes every call and keeps nothing, so it is tried first. */
export function createCanvas({ width, height }: Size): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context?.fillRect(0, 0, 1, 1);
  if (!context?.getImageData(0, 0, 1, 1).data[3])
    throw new Error('The picture is too large for this browser.');
  context.clearRect(0, 0, 1, 1);
  return context;
}

export function copyThroughCanvas(source: CanvasImageSource, { width, height }: Size): Block {
  const context = createCanvas({ width, height });
  context.drawImage(source, 0, 0, width, height);
  return new Block(width, height, { data: context.getImageData(0, 0, width, height).data });
}

/** Has the browser decode a picture, whose size the caller has checked. The result is upright. */
export async function decodeInBrowser(
  file: Blob,
  { mayBeTurned = false, convertsColors = false, refusal }: BrowserDecoding = {},
): Promise<Block> {
  const colorSpaceConversion = convertsColors ? 'default' : 'none';
  const bitmap = await createImageBitmap(file, { colorSpaceConversion, premultiplyAlpha: 'none' }).catch(
    () => {
      throw refusal ? new Error(refusal) : damaged('its pixels cannot be decoded');
    },
  );
  try {
    if (convertsColors) return copyThroughCanvas(bitmap, bitmap);
    return await copyThroughVideoFrame(bitmap, mayBeTurned).catch(() => copyThroughCanvas(bitmap, bitmap));
  } finally {
    bitmap.close();
  }
}
