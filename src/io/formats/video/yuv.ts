import type { Block } from '@/engine/pixels/block';
import type { Size } from '@/engine/pixels/geometry';
import type { Bytes } from '../bytes';

/** What `toI420` makes. Left to themselves, browsers use the older BT.601 matrix, which players do not expect. */
export const COLOR_SPACE = {
  primaries: 'bt709',
  transfer: 'iec61966-2-1',
  matrix: 'bt709',
  fullRange: false,
} as const;

const [RED, GREEN, BLUE] = [0.2126, 0.7152, 0.0722];
const LUMA_GAIN = 219 / 255;
const BLUE_GAIN = 224 / 255 / (2 * (1 - BLUE));
const RED_GAIN = 224 / 255 / (2 * (1 - RED));
const SMALLEST_SIDE = 16;

/** Color is stored for squares of four pixels, and H.264 encoders need one whole macroblock. */
export function paddedSize({ width, height }: Size): Size {
  const pad = (side: number): number => Math.max(SMALLEST_SIDE, side + (side % 2));
  return { width: pad(width), height: pad(height) };
}

/** Converts an opaque RGBA8 block to its padded size, repeating the right and bottom edges. */
export function toI420(block: Block): Bytes {
  const { data } = block;
  const { width, height } = paddedSize(block);
  const area = width * height;
  const planes = new Uint8Array(1.5 * area);
  for (let top = 0, chroma = area; top < height; top += 2) {
    for (let left = 0; left < width; left += 2, chroma++) {
      let blueExcess = 0;
      let redExcess = 0;
      for (let corner = 0; corner < 4; corner++) {
        const x = left + (corner & 1);
        const y = top + (corner >> 1);
        const from = 4 * (Math.min(y, block.height - 1) * block.width + Math.min(x, block.width - 1));
        const luma = RED * data[from]! + GREEN * data[from + 1]! + BLUE * data[from + 2]!;
        // The array cuts fractions off, so the added halves round.
        planes[y * width + x] = 16.5 + LUMA_GAIN * luma;
        redExcess += data[from]! - luma;
        blueExcess += data[from + 2]! - luma;
      }
      planes[chroma] = 128.5 + (BLUE_GAIN * blueExcess) / 4;
      planes[chroma + area / 4] = 128.5 + (RED_GAIN * redExcess) / 4;
    }
  }
  return planes;
}
