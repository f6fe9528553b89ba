import { Block } from '@/engine/pixels/block';
import { ByteReader } from '../byte-reader';
import { toSrgb } from '../color/icc';
import type { Reader } from '../contents';
import { cutOff, readBytes, sendPicture } from '../decoder';
import { fillUnusedAlpha, packPixel, pixelWords } from '../pixel-words';
import { type BmpHeader, Coding, readBmpHeader } from './header';

/** What a zero count is followed by. Any higher value counts pixels that are stored as they are. */
const Escape = { endOfRow: 0, endOfPicture: 1, move: 2 } as const;

const rowStart = ({ width, height, isTopDown }: BmpHeader, row: number): number =>
  (isTopDown ? row : height - 1 - row) * width;

const indexAt = (bytes: Uint8Array, x: number, depth: number): number =>
  (bytes[(x * depth) >> 3]! >> (8 - depth - ((x * depth) & 7))) & (2 ** depth - 1);

/** Returns the function that takes a mask's bits out of a pixel, scaled to 8 bits. */
function fieldReader(mask: number, absent: number): (pixel: number) => number {
  if (mask === 0) return () => absent;
  const shift = 31 - Math.clz32(mask & -mask);
  const gain = 255 / (mask >>> shift);
  return (pixel) => Math.round(((pixel & mask) >>> shift) * gain);
}

function readRows(reader: ByteReader, header: BmpHeader): Block {
  const { width, height, depth, palette, masks } = header;
  const rowBytes = Math.ceil((width * depth) / 8);
  const stride = 4 * Math.ceil(rowBytes / 4);
  // Some writers leave the last row unpadded.
  if (reader.remaining < stride * (height - 1) + rowBytes) throw cutOff();
  const [red, green, blue] = [
    fieldReader(masks[0]!, 0),
    fieldReader(masks[1]!, 0),
    fieldReader(masks[2]!, 0),
  ];
  const alpha = fieldReader(depth === 24 ? 0 : masks[3]!, 255);
  const colorAt = (bytes: Uint8Array, x: number): number => {
    let pixel = 0;
    for (let bit = 0; bit < depth; bit += 8) pixel |= bytes[(x * depth + bit) >> 3]! << bit;
    return packPixel(red(pixel), green(pixel), blue(pixel), alpha(pixel));
  };
  const block = new Block(width, height);
  const pixels = pixelWords(block);
  for (let row = 0; row < height; row++) {
    const bytes = reader.take(Math.min(stride, reader.remaining));
    const start = rowStart(header, row);
    for (let x = 0; x < width; x++)
      pixels[start + x] = depth <= 8 ? palette[indexAt(bytes, x, depth)]! : colorAt(bytes, x);
  }
  fillUnusedAlpha(block);
  return block;
}

/** Pixels that the runs pass over stay transparent, as in browsers. */
function readRuns(reader: ByteReader, header: BmpHeader): Block {
  const { width, height, palette } = header;
  const depth = header.coding === Coding.runs8 ? 8 : 4;
  const block = new Block(width, height);
  const pixels = pixelWords(block);
  let [x, row] = [0, 0];
  const put = (count: number, bytes: Uint8Array, period: number): void => {
    for (let index = 0; index < count && x < width; index++)
      pixels[rowStart(header, row) + x++] = palette[indexAt(bytes, index % period, depth)]!;
  };
  while (row < height && !(row === height - 1 && x === width)) {
    const count = reader.uint8();
    if (count > 0) {
      put(count, reader.take(1), 8 / depth);
      continue;
    }
    const escape = reader.uint8();
    if (escape === Escape.endOfPicture) break;
    if (escape === Escape.endOfRow) [x, row] = [0, row + 1];
    else if (escape === Escape.move) [x, row] = [x + reader.uint8(), row + reader.uint8()];
    else put(escape, reader.take(2 * Math.ceil((escape * depth) / 16)), escape);
  }
  return block;
}

export const readBmp: Reader = async (file, intake) => {
  const bytes = await readBytes(file);
  const header = readBmpHeader(bytes);
  const { coding, pixelsAt } = header;
  if (coding === Coding.png) return (await import('../png/decode')).readPng(file.slice(pixelsAt), intake);
  if (coding === Coding.jpeg) return (await import('../jpeg/decode')).readJpeg(file.slice(pixelsAt), intake);
  const read = coding === Coding.runs8 || coding === Coding.runs4 ? readRuns : readRows;
  return sendPicture(await toSrgb(read(new ByteReader(bytes, pixelsAt), header), header.profile), intake);
};
