import { formatCount } from '@/engine/document/limits';
import type { Block } from '@/engine/pixels/block';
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

/** Nothing, if the browser lacks the format. It then writes PNG instead, and says nothing. */
async function encodeInBrowser(block: Block, type: string, quality: number): Promise<Blob | undefined> {
  const { data, width, height } = block;
  const context = createCanvas(block);
  context.putImageData(new ImageData(data as Uint8ClampedArray<ArrayBuffer>, width, height), 0, 0);
  const blob = await context.canvas.convertToBlob({ type, quality });
  return blob.type === type ? blob : undefined;
}

export const writeJpeg: Writer = async (source, options) => {
  const background = { ...(options.background ?? WHITE), a: 1 };
  const block = framed(await source.merged(8), { ...options, background });
  const blob = await encodeInBrowser(block, 'image/jpeg', options.quality);
  if (!blob) throw new Error('This browser cannot write JPEG. Export a PNG instead.');
  return { blob };
};

export const writeWebp: Writer = async (source, options) => {
  const size = scaledSize(source, options.scale);
  if (Math.max(size.width, size.height) > WEBP_SIDE)
    throw new RangeError(`WebP holds up to ${formatCount(WEBP_SIDE)} px a side, not ${describeSize(size)}.`);
  const block = framed(await source.merged(8), options);
  if (options.quality === 1) return { blob: encodeLosslessWebp(block) };
  const blob = await encodeInBrowser(block, 'image/webp', options.quality);
  if (blob) return { blob };
  const text = 'This browser cannot write lossy WebP, so the file is exact and larger.';
  return { blob: encodeLosslessWebp(block), notes: [{ text }] };
};
