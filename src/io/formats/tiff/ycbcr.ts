import type { Bytes } from '../bytes';
import { damaged } from '../decoder';
import { type Directory, Tag } from './directory';
import type { Segment } from './layout';

/** The weights of red and blue in luma, as in JPEG. */
const [RED, BLUE] = [0.299, 0.114];

/** Pixels are stored in units: a patch of luma samples, and then the two chroma samples that they share. */
export interface YCbCrUnits {
  readonly byteLength: number;
  toRgb(units: Bytes): Bytes;
}

export function yCbCrUnits({ width, height }: Segment, tags: Directory): YCbCrUnits {
  const [across = 2, down = 2] = tags.numbers(Tag.subsampling);
  if (![across, down].every((factor) => [1, 2, 4].includes(factor)))
    throw damaged('its chroma has no valid size');
  const unitBytes = across * down + 2;
  const columns = Math.ceil(width / across);
  // Video tools store luma from 16 to 235 and chroma from 16 to 240, and say so.
  const [black = 0, white = 255, neutral = 128, strongest = 255] = tags.fractions(Tag.referenceLevels);

  function toRgb(units: Bytes): Bytes {
    const rgb = new Uint8ClampedArray(3 * width * height);
    for (let y = 0, to = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const unit = unitBytes * (Math.floor(y / down) * columns + Math.floor(x / across));
        const luma = ((units[unit + (y % down) * across + (x % across)]! - black) * 255) / (white - black);
        const blue = ((units[unit + unitBytes - 2]! - neutral) * 254 * (1 - BLUE)) / (strongest - neutral);
        const red = ((units[unit + unitBytes - 1]! - neutral) * 254 * (1 - RED)) / (strongest - neutral);
        rgb[to++] = luma + red;
        rgb[to++] = luma - (RED * red + BLUE * blue) / (1 - RED - BLUE);
        rgb[to++] = luma + blue;
      }
    }
    return new Uint8Array(rgb.buffer);
  }

  return { byteLength: unitBytes * columns * Math.ceil(height / down), toRgb };
}
