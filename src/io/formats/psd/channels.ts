import { checkPictureSize } from '@/engine/document/limits';
import type { Size } from '@/engine/pixels/geometry';
import type { ByteReader } from '../byte-reader';
import { type Bytes, viewOf } from '../bytes';
import { cutOff, damaged, readBytes } from '../decoder';
import type { Plane } from '../layered/planes';
import { inflateExactly, tooFewPixels } from '../layered/unpack';
import { expandPackBits } from '../pack-bits';
import { Compression } from './constants';
import { bigEndian } from './file-cursor';
import type { Header } from './structure';

const MOST_PACK_BITS_RATIO = 64;

function expandRows(reader: ByteReader, rowLengths: readonly number[], rowBytes: number): Bytes {
  if (rowLengths.length * rowBytes > reader.remaining * MOST_PACK_BITS_RATIO) throw cutOff();
  const bytes = new Uint8Array(rowLengths.length * rowBytes);
  rowLengths.forEach((length, y) => {
    const row = bytes.subarray(y * rowBytes, (y + 1) * rowBytes);
    if (expandPackBits(reader.take(length), row) < rowBytes) throw tooFewPixels();
  });
  return bytes;
}

function addUpRows(samples: Uint8Array | Uint16Array, rowLength: number): void {
  for (let start = 0; start < samples.length; start += rowLength)
    for (let at = start + 1; at < start + rowLength; at++) samples[at]! += samples[at - 1]!;
}

/** Prediction stores each row as differences, with the bytes of equal weight together. */
function predictedFloats(bytes: Bytes, width: number): Float32Array {
  addUpRows(bytes, 4 * width);
  const words = new Uint32Array(bytes.length / 4);
  for (let at = 0; at < words.length; at++) {
    const first = 4 * at - 3 * (at % width);
    for (let byte = 0; byte < 4; byte++) words[at] = (words[at]! << 8) | bytes[first + byte * width]!;
  }
  return new Float32Array(words.buffer);
}

function samplesOf(bytes: Bytes, { width, height }: Size, depth: number, isPredicted: boolean): Plane {
  const view = viewOf(bytes);
  if (depth === 32)
    return isPredicted
      ? predictedFloats(bytes, width)
      : new Float32Array(width * height).map((_, at) => view.getFloat32(4 * at));
  if (depth === 1)
    return new Uint8Array(width * height).map((_, at) => {
      const [x, y] = [at % width, Math.floor(at / width)];
      return bytes[y * Math.ceil(width / 8) + (x >> 3)]! & (0x80 >> (x & 7)) ? 0 : 255;
    });
  const samples = depth === 8 ? bytes : new Uint16Array(width * height);
  if (depth === 16) for (let at = 0; at < samples.length; at++) samples[at] = view.getUint16(2 * at);
  if (isPredicted) addUpRows(samples, width);
  return samples;
}

/** The first `wanted` of the `stored` planes in a run of pixel data. A layer's channel is a run of one. */
export async function readPlanes(
  packed: Blob,
  size: Size,
  { depth, isLarge }: Header,
  wanted = 1,
  stored = wanted,
): Promise<Plane[]> {
  checkPictureSize(size);
  const reader = bigEndian(await readBytes(packed));
  const compression = reader.uint16();
  const rowBytes = Math.ceil((size.width * depth) / 8);
  const planeBytes = rowBytes * size.height;

  function unpack(): Bytes {
    if (compression === Compression.none) return reader.take(wanted * planeBytes);
    if (compression === Compression.zip || compression === Compression.predictedZip)
      return inflateExactly(reader.take(reader.remaining), wanted * planeBytes);
    if (compression !== Compression.packBits) throw damaged(`${compression} is no known kind of compression`);
    const table = bigEndian(reader.take(stored * size.height * (isLarge ? 4 : 2)));
    const lengths = Array.from({ length: wanted * size.height }, () =>
      isLarge ? table.uint32() : table.uint16(),
    );
    return expandRows(reader, lengths, rowBytes);
  }

  const bytes = unpack();
  const isPredicted = compression === Compression.predictedZip;
  return Array.from({ length: wanted }, (_, index) =>
    samplesOf(bytes.subarray(index * planeBytes, (index + 1) * planeBytes), size, depth, isPredicted),
  );
}
