import type { Lcms } from 'lcms-wasm';
import { Block } from '@/engine/pixels/block';
import { channelCount, FULL_SCALE, RGBA8 } from '@/engine/pixels/pixel-format';
import { textAt } from '../bytes';
import type { DecodedPicture } from '../types';
import { describeForeignProfile } from './profile-name';

const PERCEPTUAL = 0;
/** Without it, the table that speeds up 16 bits is too coarse for the shadows of linear profiles. */
const NO_OPTIMIZATION = 0x100;
const BATCH_PIXELS = 2 ** 16;
const SPACE_OFFSET = 16;
const SPACE_CHANNELS: Record<string, number> = { GRAY: 1, 'RGB ': 3, CMYK: 4 };

let loading: Promise<Lcms> | undefined;

function createTransform(lcms: Lcms, profile: Uint8Array, sampleBytes: number): number {
  // The library's own wrapper would copy the profile to a stack that print profiles overflow.
  const address = lcms._malloc(profile.length);
  lcms.HEAPU8.set(profile, address);
  const from = lcms._cmsOpenProfileFromMem(address, profile.length);
  lcms._free(address);
  if (!from) return 0;
  const to = lcms.cmsCreate_sRGBProfile();
  const formatOf = (each: number): number =>
    lcms.cmsFormatterForColorspaceOfProfile(each, sampleBytes, false);
  const flags = sampleBytes > 1 ? NO_OPTIMIZATION : 0;
  const transform = lcms.cmsCreateTransform(from, formatOf(from), to, formatOf(to), PERCEPTUAL, flags);
  for (const each of [from, to]) lcms.cmsCloseProfile(each);
  return transform;
}

/** Gives a target the source's alpha, and the colors that `convert` makes of the source's first `channels`. */
function recolor(
  source: Block,
  channels: number,
  convert: (colors: Uint16Array, pixels: number) => ArrayLike<number>,
): Block {
  const { width, height, format, data } = source;
  const targetFormat = { ...RGBA8, sample: format.sample };
  const target = source.has(targetFormat) ? source : new Block(width, height, { format: targetFormat });
  const step = channelCount(format);
  const opaque = format.alpha === 'none' ? FULL_SCALE[format.sample] : undefined;
  const colors = new Uint16Array(BATCH_PIXELS * channels);
  for (let first = 0; first < width * height; first += BATCH_PIXELS) {
    const count = Math.min(BATCH_PIXELS, width * height - first);
    for (let pixel = 0; pixel < count; pixel++)
      for (let channel = 0; channel < channels; channel++)
        colors[pixel * channels + channel] = data[(first + pixel) * step + channel]!;
    const rgb = convert(colors.subarray(0, count * channels), count);
    for (let pixel = 0, to = 4 * first; pixel < count; pixel++, to += 4) {
      target.data[to] = rgb[3 * pixel]!;
      target.data[to + 1] = rgb[3 * pixel + 1]!;
      target.data[to + 2] = rgb[3 * pixel + 2]!;
      target.data[to + 3] = opaque ?? data[(first + pixel + 1) * step - 1]!;
    }
  }
  return target;
}

/** Whether a profile of so many channels describes the block. A gray one would take a picture's color away. */
function suits({ format, data }: Block, channels: number): boolean {
  if (format.model === 'cmyk' || channels !== 1) return (format.model === 'cmyk') === (channels === 4);
  for (let at = 0; at < data.length; at += 4)
    if (data[at] !== data[at + 1] || data[at] !== data[at + 2]) return false;
  return true;
}

/** Without a profile, inks simply multiply. */
function plainRgba(block: Block): Block {
  if (block.format.model !== 'cmyk') return block;
  const full = FULL_SCALE[block.format.sample];
  return recolor(block, 4, (inks, pixels) => {
    const rgb = new Uint16Array(3 * pixels);
    for (let pixel = 0; pixel < pixels; pixel++)
      for (let channel = 0; channel < 3; channel++)
        rgb[3 * pixel + channel] = Math.round(
          ((full - inks[4 * pixel + channel]!) * (full - inks[4 * pixel + 3]!)) / full,
        );
    return rgb;
  });
}

/**
 * Converts by an ICC profile, if there is one. The block is RGBA (also for gray) or interleaved CMYK, of 8 or 16
 * bits with straight alpha, and may be changed in place. A profile that cannot be used gives a note.
 */
export async function toSrgb(block: Block, profile: Uint8Array | undefined): Promise<DecodedPicture> {
  const foreign = profile && describeForeignProfile(() => profile);
  if (!foreign) return { block: plainRgba(block), notes: [] };
  const channels = SPACE_CHANNELS[textAt(profile, SPACE_OFFSET, 4)];
  if (channels && suits(block, channels)) {
    const lcms = await (loading ??= import('lcms-wasm').then(({ instantiate }) => instantiate()));
    const transform = createTransform(lcms, profile, block.data.BYTES_PER_ELEMENT);
    if (transform) {
      const converted = recolor(block, channels, (colors, pixels) =>
        lcms.cmsDoTransform(transform, colors, pixels),
      );
      lcms.cmsDeleteTransform(transform);
      return { block: converted, notes: [] };
    }
  }
  const note = `The file has ${foreign}, which could not be applied, so colors may look different.`;
  return { block: plainRgba(block), notes: [note] };
}
