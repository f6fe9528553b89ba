import { unzlibSync } from 'fflate';
import { decodeInBrowser } from '../browser-decoder';
import { type Bytes, bytesOf, concatenate, viewOf } from '../bytes';
import { damaged } from '../decoder';
import { inspectJpeg } from '../jpeg/inspect';
import { expandLzw } from '../lzw';
import { expandPackBits } from '../pack-bits';
import { type Directory, Tag } from './directory';
import { Compression, type Layout, Photometric, type Segment, unsupported } from './layout';
import { yCbCrUnits } from './ycbcr';

const Predictor = { horizontal: 2, floatingPoint: 3 } as const;
/** LZW packs the tightest, and no code of it stands for more bytes than this. */
const MOST_EXPANSION = 4096;
/** Tells a JPEG decoder that the channels are RGB as they stand. */
const ADOBE_RGB_MARKER = '\xff\xee\0\x0eAdobe\0\x64\0\0\0\0\0';

const tooFewPixels = (): Error => damaged('it holds fewer pixels than its size calls for');

export const rowBytesOf = ({ width, samples }: Segment, { bits }: Layout): number =>
  Math.ceil((width * samples * bits) / 8);

function inflate(source: Bytes, target: Bytes): number {
  try {
    return unzlibSync(source, { out: target }).length;
  } catch {
    throw damaged('its pixels cannot be decompressed');
  }
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed |= ((byte >> bit) & 1) << (7 - bit);
  return reversed;
}

async function decodeJpeg(segment: Segment, layout: Layout, tables: Bytes | undefined): Promise<Bytes> {
  if (segment.samples > 3 || layout.bits !== 8)
    throw unsupported('JPEG compression of more than 24 bits a pixel');
  const { data, width, height, samples } = segment;
  const label = bytesOf(layout.photometric === Photometric.rgb ? ADOBE_RGB_MARKER : '');
  const jpeg = concatenate([
    data.subarray(0, 2),
    label,
    tables?.subarray(2, -2) ?? bytesOf(''),
    data.subarray(2),
  ]);
  inspectJpeg(jpeg);
  const block = await decodeInBrowser(new Blob([jpeg], { type: 'image/jpeg' }));
  if (block.width < width || block.height < height) throw tooFewPixels();
  const bytes = new Uint8Array(width * height * samples);
  for (let y = 0, to = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      for (let sample = 0; sample < samples; sample++)
        bytes[to++] = block.data[4 * (y * block.width + x) + sample]!;
  return bytes;
}

/** Before version 6 of the format, LZW was packed as in GIF. Its first code shows which it is. */
const isOldLzw = ([first, second = 0]: Bytes): boolean => first === 0 && (second & 1) === 1;

function expand(segment: Segment, length: number, compression: number, tags: Directory): Bytes {
  const source = tags.number(Tag.fillOrder, 1) === 2 ? segment.data.map(reverseBits) : segment.data;
  const isPlain = compression === Compression.none;
  if (length > source.length * (isPlain ? 1 : MOST_EXPANSION)) throw tooFewPixels();
  if (isPlain) return source;
  const target = new Uint8Array(length);
  const written =
    compression === Compression.lzw
      ? expandLzw(source, target, 8, isOldLzw(source) ? 'gif' : 'tiff')
      : (compression === Compression.packBits ? expandPackBits : inflate)(source, target);
  if (written < length) throw tooFewPixels();
  return target;
}

/** A segment's rows of packed samples. YCbCr comes out as RGB. */
export async function decompress(segment: Segment, layout: Layout, tags: Directory): Promise<Bytes> {
  const { compression, photometric, bits } = layout;
  if (compression === Compression.jpeg) return decodeJpeg(segment, layout, tags.bytes(Tag.jpegTables));
  if (photometric !== Photometric.yCbCr)
    return expand(segment, rowBytesOf(segment, layout) * segment.height, compression, tags);
  if (bits !== 8 || segment.samples !== 3 || tags.number(Tag.predictor, 1) !== 1)
    throw unsupported('a rare layout of YCbCr color');
  const units = yCbCrUnits(segment, tags);
  return units.toRgb(expand(segment, units.byteLength, compression, tags));
}

/** The floating-point predictor stores the bytes of equal weight together, as differences. */
function readPredictedFloats(row: Bytes, step: number, values: Float64Array): void {
  const bytes = row.slice();
  for (let at = step; at < bytes.length; at++) bytes[at]! += bytes[at - step]!;
  const float = new DataView(new ArrayBuffer(4));
  for (let index = 0; index < values.length; index++) {
    for (let byte = 0; byte < 4; byte++) float.setUint8(byte, bytes[byte * values.length + index]!);
    values[index] = float.getFloat32(0);
  }
}

/** Returns the function that gives a row's samples as numbers, valid until it is called again. */
export function rowReader(
  segment: Segment,
  { bits, isFloat }: Layout,
  tags: Directory,
): (row: Bytes) => Float64Array {
  const values = new Float64Array(segment.width * segment.samples);
  const predictor = tags.number(Tag.predictor, 1);
  const { isLittleEndian } = tags;
  const range = 2 ** bits;
  return (row) => {
    const view = viewOf(row);
    const fill = (read: (index: number) => number): void => {
      for (let index = 0; index < values.length; index++) values[index] = read(index);
    };
    const readBits = (index: number): number => {
      const first = (index * bits) >> 3;
      const window = (row[first]! << 16) | ((row[first + 1] ?? 0) << 8) | (row[first + 2] ?? 0);
      return (window >> (24 - bits - ((index * bits) & 7))) & (range - 1);
    };
    if (isFloat && predictor === Predictor.floatingPoint) readPredictedFloats(row, segment.samples, values);
    else if (isFloat) fill((index) => view.getFloat32(4 * index, isLittleEndian));
    else if (bits === 8) values.set(row);
    else if (bits === 16) fill((index) => view.getUint16(2 * index, isLittleEndian));
    else if (bits === 32) fill((index) => view.getUint32(4 * index, isLittleEndian));
    else fill(readBits);
    if (predictor === Predictor.horizontal && !isFloat) {
      for (let index = segment.samples; index < values.length; index++) {
        const sum = values[index]! + values[index - segment.samples]!;
        values[index] = sum < range ? sum : sum - range;
      }
    }
    return values;
  };
}
