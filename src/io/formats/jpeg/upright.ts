import { Block } from '@/engine/pixels/block';
import type { Size } from '@/engine/pixels/geometry';
import { pixelWords } from '../pixel-words';

/** Opaque pixels as a video frame stores them. */
export interface StoredFrame extends Size {
  readonly pixels: Int32Array;
  readonly blueFirst: boolean;
  /** Degrees clockwise, in right angles. */
  readonly rotation: number;
  /** Left to right, after the rotation. */
  readonly flip: boolean;
}

const OPAQUE = 0xff000000;

/** Where the upright picture's first pixel is stored, and the steps to the next column and row. */
function walkOf({ width, height, rotation }: StoredFrame): [first: number, across: number, down: number] {
  if (rotation === 90) return [(height - 1) * width, -width, 1];
  if (rotation === 180) return [height * width - 1, -1, -width];
  if (rotation === 270) return [width - 1, width, -1];
  return [0, 1, width];
}

export function uprightBlock(frame: StoredFrame): Block {
  const { pixels, blueFirst, rotation, flip } = frame;
  const [width, height] = rotation % 180 ? [frame.height, frame.width] : [frame.width, frame.height];
  const block = new Block(width, height);
  const upright = pixelWords(block);
  const [first, across, down] = walkOf(frame);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const pixel = pixels[first + y * down + (flip ? width - 1 - x : x) * across]!;
      const color = blueFirst ? ((pixel >> 16) & 0xff) | (pixel & 0xff00) | (pixel << 16) : pixel;
      upright[y * width + x] = color | OPAQUE;
    }
  }
  return block;
}
