import type { Block } from '@/engine/pixels/block';
import { packPixel, pixelWords, subtractBytes } from '../pixel-words';
import { BitWriter, writePrefixCode, type WriteSymbol } from './prefix-code';
import { webpFile } from './riff';

const SIGNATURE = 0x2f;
const Transform = { predictor: 0, subtractGreen: 2 } as const;
/** Left plus above minus the corner between them, clamped. One mode serves the whole picture. */
const GRADIENT_MODE = 12;
const MODE_BLOCK_BITS = 9;
/** Green with the lengths of copies, red, blue, alpha, and the distances of copies. */
const ALPHABET_SIZES = [256 + 24, 256, 256, 256, 40];
const FIRST_LENGTH_SYMBOL = 256;
/** The distance symbols of the two nearest neighbors. */
const Neighbor = { above: 0, left: 1 } as const;
const SHORTEST_COPY = 3;
const LONGEST_COPY = 4096;

function gradient(left: number, above: number, corner: number): number {
  let guess = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const value = ((left >>> shift) & 255) + ((above >>> shift) & 255) - ((corner >>> shift) & 255);
    guess |= Math.min(255, Math.max(0, value)) << shift;
  }
  return guess;
}

/** Replaces each pixel by its difference from what the decoder will guess. It goes backward, as guesses need originals. */
function toResiduals(pixels: Int32Array, width: number): void {
  for (let at = 0; at < pixels.length; at++) {
    const green = (pixels[at]! >> 8) & 255;
    pixels[at] = subtractBytes(pixels[at]!, packPixel(green, 0, green, 0));
  }
  for (let at = pixels.length - 1; at >= 0; at--) {
    const left = at > 0 ? pixels[at - 1]! : packPixel(0, 0, 0);
    const guess =
      at < width
        ? left
        : at % width === 0
          ? pixels[at - width]!
          : gradient(left, pixels[at - width]!, pixels[at - width - 1]!);
    pixels[at] = subtractBytes(pixels[at]!, guess);
  }
}

/** Spells pixels out as symbols of the five alphabets. Runs that repeat a neighbor become copies. */
function spell(pixels: Int32Array, width: number, alphabets: readonly WriteSymbol[], out?: BitWriter): void {
  const [green, red, blue, alpha, distance] = alphabets as [
    WriteSymbol,
    WriteSymbol,
    WriteSymbol,
    WriteSymbol,
    WriteSymbol,
  ];
  const runAt = (at: number, back: number): number => {
    let length = 0;
    while (
      length < LONGEST_COPY &&
      at >= back &&
      at + length < pixels.length &&
      pixels[at + length] === pixels[at + length - back]
    )
      length++;
    return length;
  };
  for (let at = 0; at < pixels.length;) {
    const fromLeft = runAt(at, 1);
    const length = Math.max(fromLeft, runAt(at, width));
    if (length < SHORTEST_COPY) {
      const pixel = pixels[at++]!;
      green((pixel >> 8) & 255);
      red(pixel & 255);
      blue((pixel >> 16) & 255);
      alpha(pixel >>> 24);
      continue;
    }
    // The symbol holds the two highest bits of the length less one, and the other bits follow as they are.
    const extraBits = 30 - Math.clz32(length - 1);
    green(FIRST_LENGTH_SYMBOL + 2 * extraBits + ((length - 1) >> extraBits));
    out?.write((length - 1) & (2 ** extraBits - 1), extraBits);
    distance(length === fromLeft ? Neighbor.left : Neighbor.above);
    at += length;
  }
}

function writePixels(out: BitWriter, pixels: Int32Array, width: number): void {
  const counts = ALPHABET_SIZES.map((size) => new Uint32Array(size));
  spell(
    pixels,
    width,
    counts.map((each) => (symbol) => void each[symbol]!++),
  );
  spell(
    pixels,
    width,
    counts.map((each) => writePrefixCode(out, each)),
    out,
  );
}

/** A file that holds an RGBA8 block exactly, which a canvas cannot promise. Takes the block's memory over. */
export function encodeLosslessWebp(block: Block): Blob {
  const { width, height } = block;
  const pixels = pixelWords(block);
  const out = new BitWriter();
  out.write(SIGNATURE, 8);
  out.write(width - 1, 14);
  out.write(height - 1, 14);
  // Whether alpha is used, and version 0.
  out.write(Number(pixels.some((pixel) => pixel >>> 24 !== 255)), 4);
  for (const transform of [Transform.subtractGreen, Transform.predictor]) out.write(1 | (transform << 1), 3);
  out.write(MODE_BLOCK_BITS - 2, 3);
  const [columns, rows] = [width, height].map((side) => Math.ceil(side / 2 ** MODE_BLOCK_BITS)) as [
    number,
    number,
  ];
  // No color cache.
  out.write(0, 1);
  writePixels(out, new Int32Array(columns * rows).fill(packPixel(0, GRADIENT_MODE, 0)), columns);
  // No more transforms, no color cache, and one set of codes for the whole picture.
  out.write(0, 3);
  toResiduals(pixels, width);
  writePixels(out, pixels, width);
  return webpFile([{ type: 'VP8L', data: out.finish() }]);
}
