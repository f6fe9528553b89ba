// Builds PNG files by the letter of the standard, sharing no code with the decoder.
import { deflateSync } from 'node:zlib';
import { crc32 } from '@/engine/pixels/crc32';

export const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

const PASS_OF_PIXEL = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];

export function words(...values) {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => bytes.writeUInt32BE(value, 4 * index));
  return bytes;
}

export function chunk(type, ...parts) {
  const body = Buffer.concat([type, ...parts].map((part) => Buffer.from(part, 'latin1')));
  return Buffer.concat([words(body.length - 4), body, words(crc32(body))]);
}

export function pack(samples, depth) {
  const bits = samples.map((sample) => sample.toString(2).padStart(depth, '0')).join('');
  return bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

function predict(filter, left, up, corner) {
  const miss = (value) => Math.abs(left + up - corner - value);
  const closest = [left, up, corner].sort((a, b) => miss(a) - miss(b))[0];
  return [0, left, up, (left + up) >> 1, closest][filter];
}

/** `rows[y][x]` holds a pixel's samples. The five filters take turns. */
export function compress(rows, { depth = 8, interlaced = false, firstFilter = 0 } = {}) {
  const step = Math.ceil((rows[0][0].length * depth) / 8);
  const passes = interlaced
    ? [...'1234567'].map((pass) =>
        rows.map((row, y) => row.filter((_, x) => PASS_OF_PIXEL[y % 8][x % 8] === pass)),
      )
    : [rows];
  const filtered = passes.flatMap((pass) => {
    const lines = pass.filter((row) => row.length > 0).map((row) => pack(row.flat(), depth));
    return lines.flatMap((line, y) => {
      const filter = (firstFilter + y) % 5;
      const above = lines[y - 1] ?? [];
      const guess = (at) => predict(filter, line[at - step] ?? 0, above[at] ?? 0, above[at - step] ?? 0);
      return [filter, ...line.map((byte, at) => byte - guess(at))];
    });
  });
  return deflateSync(Uint8Array.from(filtered));
}

export const pngFile = ({ width, height, depth = 8, colorType = 6, interlaced = false }, ...chunks) =>
  Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', words(width, height), [depth, colorType, 0, 0, +interlaced]),
    ...chunks,
    chunk('IEND'),
  ]);

/** An ICC profile that has nothing but a name. */
export function profileNamed(name, version = 2) {
  const tag =
    version === 2
      ? [Buffer.from('desc'), words(0, name.length + 1), Buffer.from(`${name}\0`)]
      : [Buffer.from('mluc'), words(0, 1, 12, 0, 2 * name.length, 28), Buffer.from(name, 'utf16le').swap16()];
  const table = [words(1), Buffer.from('desc'), words(144, Buffer.concat(tag).length)];
  return Buffer.concat([Buffer.alloc(128), ...table, ...tag]);
}
