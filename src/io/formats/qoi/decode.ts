import { checkPictureSize } from '@/engine/document/limits';
import { Block } from '@/engine/pixels/block';
import { ByteReader } from '../byte-reader';
import { cutOff, flatReader } from '../decoder';
import { packPixel, pixelWords } from '../pixel-words';

const Op = { index: 0, difference: 1, luma: 2, rgb: 0xfe, rgba: 0xff } as const;
const LONGEST_RUN = 62;
const END_MARKER_BYTES = 8;

/** The color space in the header is only informative, says the specification, so it is not applied. */
export const readQoi = flatReader((bytes) => {
  const reader = new ByteReader(bytes, 4, false);
  const size = { width: reader.uint32(), height: reader.uint32() };
  checkPictureSize(size);
  const hasAlpha = reader.take(2)[0] !== 3;
  if (size.width * size.height > reader.remaining * LONGEST_RUN) throw cutOff();
  const block = new Block(size.width, size.height);
  const pixels = pixelWords(block);
  const seen = new Int32Array(64);
  // Its bytes wrap around, as the differences need.
  const color = Uint8Array.of(0, 0, 0, 255);
  const word = new Int32Array(color.buffer);
  const forcedAlpha = hasAlpha ? 0 : packPixel(0, 0, 0);
  for (let at = 0; at < pixels.length;) {
    const op = reader.uint8();
    let run = 1;
    if (op >= Op.rgb) {
      for (let channel = 0; channel < (op === Op.rgba ? 4 : 3); channel++) color[channel] = reader.uint8();
    } else if (op >> 6 === Op.index) {
      word[0] = seen[op]!;
    } else if (op >> 6 === Op.difference) {
      for (let channel = 0; channel < 3; channel++) color[channel]! += ((op >> (4 - 2 * channel)) & 3) - 2;
    } else if (op >> 6 === Op.luma) {
      const green = (op & 63) - 32;
      const others = reader.uint8();
      color[0]! += green + (others >> 4) - 8;
      color[1]! += green;
      color[2]! += green + (others & 15) - 8;
    } else {
      run = (op & 63) + 1;
    }
    seen[(3 * color[0]! + 5 * color[1]! + 7 * color[2]! + 11 * color[3]!) % 64] = word[0]!;
    for (; run > 0; run--) pixels[at++] = word[0]! | forcedAlpha;
  }
  reader.skip(END_MARKER_BYTES);
  return { block, notes: [] };
});
