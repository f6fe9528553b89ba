import { Block } from '@/engine/pixels/block';
import type { Size } from '@/engine/pixels/geometry';
import { packPixel, pixelWords } from './pixel-words';

/** What makes stored pixels upright. */
export interface Turn {
  /** Degrees clockwise, in right angles. */
  readonly rotation: number;
  /** Left to right, after the rotation. */
  readonly flip: boolean;
}

/** Pixels as a video frame stores them. */
export interface StoredFrame extends Size, Turn {
  readonly pixels: Int32Array<ArrayBuffer>;
  readonly blueFirst: boolean;
  readonly hasAlpha?: boolean;
}

/** For the orientations 1 to 8 of EXIF and TIFF. */
const ROTATIONS = [0, 0, 180, 180, 90, 90, 270, 270];
const FLIPPED = [2, 4, 5, 7];

/** Where the upright picture's first pixel is stored, and the steps to the next column and row. */
function walkOf({ width, height }: Size, rotation: number): [first: number, across: number, down: number] {
  if (rotation === 90) return [(height - 1) * width, -width, 1];
  if (rotation === 180) return [height * width - 1, -1, -width];
  if (rotation === 270) return [width - 1, width, -1];
  return [0, 1, width];
}

function turned(source: Block, { rotation, flip }: Turn): Block {
  if (rotation === 0 && !flip) return source;
  const [width, height] = rotation % 180 ? [source.height, source.width] : [source.width, source.height];
  const block = new Block(width, height, { format: source.format });
  const [from, to, words] = [pixelWords(source), pixelWords(block), source.data.BYTES_PER_ELEMENT];
  const [first, across, down] = walkOf(source, rotation);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const stored = words * (first + y * down + (flip ? width - 1 - x : x) * across);
      for (let word = 0; word < words; word++) to[at++] = from[stored + word]!;
    }
  }
  return block;
}

/** Turns an RGBA block by an orientation of EXIF or TIFF. */
export const oriented = (block: Block, orientation: number): Block =>
  turned(block, { rotation: ROTATIONS[orientation - 1] ?? 0, flip: FLIPPED.includes(orientation) });

/** Takes the frame's memory over. */
export function uprightBlock(frame: StoredFrame): Block {
  const { width, height, pixels, blueFirst, hasAlpha } = frame;
  const forcedAlpha = hasAlpha ? 0 : packPixel(0, 0, 0);
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at]!;
    pixels[at] =
      forcedAlpha |
      (blueFirst ? (pixel & 0xff00ff00) | ((pixel >> 16) & 0xff) | ((pixel & 0xff) << 16) : pixel);
  }
  return turned(new Block(width, height, { data: new Uint8ClampedArray(pixels.buffer) }), frame);
}
