import { formatCount } from '@/engine/document/limits';
import { createCanvas } from './browser-decoder';
import type { Writer } from './contents';
import { describeSize, scaledSize } from './film/catalog';
import { framed } from './framing';
import { encodePng } from './png/encode';
import { encodeLosslessWebp } from './webp/lossless';

const WHITE = { r: 1, g: 1, b: 1, a: 1 };
const WEBP_SIDE = 16_383;

export const writePng: Writer = async (source, options) => ({
  blob: new Blob(encodePng(framed(await source.merged(options.depth), options), source.report), {
    type: 'image/png',
  }),
});

/** The browser does the encoding. */
const lossyWriter =
  (label: string, type: string): Writer =>
  async (source, options) => {
    const { data, width, height } = framed(await source.merged(8), options);
    const context = createCanvas({ width, height });
    context.putImageData(new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width, height), 0, 0);
    const blob = await context.canvas.convertToBlob({ type, quality: options.quality });
    // A browser that lacks the format writes PNG instead, and says nothing.
    if (blob.type !== type) throw new Error(`This browser cannot write ${label}. Export a PNG instead.`);
    return { blob };
  };

export const writeJpeg: Writer = (source, options) =>
  lossyWriter('JPEG', 'image/jpeg')(source, {
    ...options,
    background: { ...(options.background ?? WHITE), a: 1 },
  });

export const writeWebp: Writer = async (source, options) => {
  const size = scaledSize(source, options.scale);
  if (Math.max(size.width, size.height) > WEBP_SIDE)
    throw new RangeError(`WebP holds up to ${formatCount(WEBP_SIDE)} px a side, not ${describeSize(size)}.`);
  if (options.quality === 1) return { blob: encodeLosslessWebp(framed(await source.merged(8), options)) };
  return lossyWriter('WebP', 'image/webp')(source, options);
};
