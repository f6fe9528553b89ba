import type { Block } from '@/engine/pixels/block';
import { viewOf } from '../bytes';
import { damaged } from '../decoder';
import { ColorType, type Header } from './header';
import type { Scanline } from './scanlines';

/** Writes `count` pixels as RGBA, the first at `start` and the rest `stride` samples apart. */
type Expander = (samples: ArrayLike<number>, count: number, start: number, stride: number) => void;

export interface ColorChunks {
  readonly palette?: Uint8Array;
  readonly transparency?: Uint8Array;
}

function unpack(bytes: Uint8Array, depth: number, samples: Uint16Array, length: number): Uint16Array {
  if (depth === 16) {
    for (let at = 0; at < length; at++) samples[at] = (bytes[2 * at]! << 8) | bytes[2 * at + 1]!;
  } else {
    const mask = 2 ** depth - 1;
    for (let at = 0, bit = 0; at < length; at++, bit += depth)
      samples[at] = (bytes[bit >> 3]! >> (8 - depth - (bit & 7))) & mask;
  }
  return samples;
}

function paletteExpander({ data }: Block, { palette, transparency }: ColorChunks): Expander {
  if (!palette) throw damaged('its palette is missing');
  return (samples, count, start, stride) => {
    for (let pixel = 0, to = start; pixel < count; pixel++, to += stride) {
      const index = samples[pixel]!;
      // An index beyond the palette is opaque black, says the standard.
      data[to] = palette[3 * index] ?? 0;
      data[to + 1] = palette[3 * index + 1] ?? 0;
      data[to + 2] = palette[3 * index + 2] ?? 0;
      data[to + 3] = transparency?.[index] ?? 255;
    }
  };
}

function directExpander(
  { data }: Block,
  { channels, depth }: Header,
  { transparency }: ColorChunks,
): Expander {
  const largest = 2 ** depth - 1;
  const opaque = Math.max(largest, 255);
  const gain = opaque / largest;
  const hasAlpha = channels % 2 === 0;
  const [green, blue] = channels >= 3 ? [1, 2] : [0, 0];
  // The one color that is transparent, if the file names any.
  const [keyRed, keyGreen, keyBlue] = [0, green, blue].map((channel) =>
    transparency?.length === 2 * channels ? viewOf(transparency).getUint16(2 * channel) & largest : -1,
  );
  return (samples, count, start, stride) => {
    for (let from = 0, to = start; from < count * channels; from += channels, to += stride) {
      const r = samples[from]!;
      const g = samples[from + green]!;
      const b = samples[from + blue]!;
      data[to] = r * gain;
      data[to + 1] = g * gain;
      data[to + 2] = b * gain;
      if (hasAlpha) data[to + 3] = samples[from + channels - 1]!;
      else data[to + 3] = r === keyRed && g === keyGreen && b === keyBlue ? 0 : opaque;
    }
  };
}

/** Returns a function that puts a scanline of any color type into an RGBA block. */
export function scanlineWriter(block: Block, header: Header, colors: ColorChunks): (line: Scanline) => void {
  const { colorType, channels, depth } = header;
  const expand =
    colorType === ColorType.indexed ? paletteExpander(block, colors) : directExpander(block, header, colors);
  const unpacked = new Uint16Array(block.width * channels);
  return ({ bytes, x, y, step, count }) => {
    const samples = depth === 8 ? bytes : unpack(bytes, depth, unpacked, count * channels);
    const start = 4 * (y * block.width + x);
    if (colorType === ColorType.rgba && step === 1) block.data.set(samples.subarray(0, 4 * count), start);
    else expand(samples, count, start, 4 * step);
  };
}
