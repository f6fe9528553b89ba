import type { Block } from '@/engine/pixels/block';
import { channelCount } from '@/engine/pixels/pixel-format';
import { type Bytes, viewOf } from '../bytes';
import { packBits } from '../pack-bits';
import { Compression } from './constants';
import { short } from './fields';

/** Some channels of an interleaved block as one run of pixel data: the lengths of all rows, then the rows. */
export function packChannels({ data, width, height, format }: Block, channels: readonly number[]): Blob {
  const step = channelCount(format);
  const row = new Uint8Array(width * data.BYTES_PER_ELEMENT);
  const lengths = new Uint8Array(2 * height * channels.length);
  const [rowView, lengthsView] = [viewOf(row), viewOf(lengths)];
  const planes = channels.map((channel, index): Bytes => {
    const packed = new Uint8Array(height * (row.length + Math.ceil(row.length / 128)));
    let used = 0;
    for (let y = 0, from = channel; y < height; y++) {
      if (format.sample === 'u8') for (let x = 0; x < width; x++, from += step) row[x] = data[from]!;
      else for (let x = 0; x < width; x++, from += step) rowView.setUint16(2 * x, data[from]!);
      const length = packBits(row, packed.subarray(used));
      lengthsView.setUint16(2 * (index * height + y), length);
      used += length;
    }
    return packed.subarray(0, used);
  });
  return new Blob([short(Compression.packBits), lengths, ...planes]);
}
