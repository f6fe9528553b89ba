import { Block } from '@/engine/pixels/block';
import type { Bytes } from '../bytes';
import { describeForeignProfile } from '../color-profile';
import { damaged, flatReader } from '../decoder';
import type { DecodedPicture } from '../types';
import { inspectJpeg } from './inspect';
import { uprightBlock } from './upright';

/** Chromium leaves a frame's pixels as the file stores them, and gives the EXIF orientation apart. */
type OrientedFrame = VideoFrame & { readonly rotation?: number; readonly flip?: boolean };

/** Avoids a canvas, to whose pixels privacy modes add noise. */
async function copyThroughVideoFrame(bitmap: ImageBitmap, hasExif: boolean): Promise<Block> {
  const frame: OrientedFrame = new VideoFrame(bitmap, { timestamp: 0 });
  try {
    const { format, codedWidth: width, codedHeight: height, rotation, flip = false } = frame;
    if (!format || !/^(RGB|BGR)/.test(format)) throw new Error('The frame does not hold plain pixels.');
    if (hasExif && rotation === undefined) throw new Error('The frame does not tell its orientation.');
    const pixels = new Int32Array(width * height);
    await frame.copyTo(pixels);
    const blueFirst = format.startsWith('BGR');
    return uprightBlock({ width, height, pixels, blueFirst, rotation: rotation ?? 0, flip });
  } finally {
    frame.close();
  }
}

function copyThroughCanvas(bitmap: ImageBitmap): Block {
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context?.drawImage(bitmap, 0, 0);
  const data = context?.getImageData(0, 0, width, height).data;
  // JPEG is opaque, and a canvas beyond the browser's limit stays transparent.
  if (!data?.[3]) throw new Error('The picture is too large for this browser.');
  return new Block(width, height, { data });
}

/** The browser does the decoding. The result is upright and in sRGB. */
export async function decodeJpeg(bytes: Bytes): Promise<DecodedPicture> {
  const { profile, hasExif, rareCoding } = inspectJpeg(bytes);
  const bitmap = await createImageBitmap(new Blob([bytes], { type: 'image/jpeg' })).catch(() => {
    throw rareCoding
      ? new Error(`It is a JPEG with ${rareCoding}, which this browser cannot decode.`)
      : damaged('its pixels cannot be decoded');
  });
  try {
    const foreign = profile && describeForeignProfile(() => profile);
    if (!foreign) {
      const block = await copyThroughVideoFrame(bitmap, hasExif).catch(() => copyThroughCanvas(bitmap));
      return { block, notes: [] };
    }
    // Chromium applies a profile only when it draws: a video frame would hold the unconverted values.
    const notes = [`The file has ${foreign}. Its colors were converted to sRGB.`];
    return { block: copyThroughCanvas(bitmap), notes };
  } finally {
    bitmap.close();
  }
}

export const readJpeg = flatReader(decodeJpeg);
