import { Block } from '@/engine/pixels/block';
import { decodeInBrowser } from '../browser-decoder';
import type { Bytes } from '../bytes';
import { toSrgb } from '../color/icc';
import { damaged, flatReader } from '../decoder';
import { oriented } from '../upright';
import { inspectJpeg, withoutProfile } from './inspect';

/** Browsers mix inks by a rule of thumb, and never hand them out, so a print profile needs another decoder. */
async function decodeInks(bytes: Bytes): Promise<Block> {
  const { JpegDecoder } = (await import('utif2')).default;
  try {
    const decoder = new JpegDecoder();
    decoder.parse(bytes);
    const { width, height } = decoder;
    const data = decoder.getData({ width, height });
    return new Block(width, height, { data, format: { sample: 'u8', model: 'cmyk', alpha: 'none' } });
  } catch {
    throw damaged('its pixels cannot be decoded');
  }
}

/** The result is upright and in sRGB. */
export const readJpeg = flatReader(async (bytes) => {
  const { profile, orientation, isCmyk, rareCoding } = inspectJpeg(bytes);
  if (isCmyk && profile && !rareCoding) {
    const { block, notes } = await toSrgb(await decodeInks(bytes), profile);
    return { block: oriented(block, orientation), notes };
  }
  const plain = profile ? withoutProfile(bytes) : bytes;
  const block = await decodeInBrowser(new Blob([plain], { type: 'image/jpeg' }), {
    mayBeTurned: orientation !== 1,
    refusal: rareCoding && `It is a JPEG with ${rareCoding}, which this browser cannot decode.`,
  });
  return toSrgb(block, profile);
});
