// Builds small files by the letter of each specification, sharing no code with the readers.
import { deflateSync } from 'node:zlib';
import { GIFEncoder } from 'gifenc';
import { words } from './png-files.js';

export const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));
const little =
  (length) =>
  (...values) =>
    values.flatMap((value) => Array.from({ length }, (_, at) => (value >> (8 * at)) & 255));
export const le16 = little(2);
export const le32 = little(4);

export function bmpFile({ width, height, depth, coding = 0, table = [], pixels }) {
  const header = [...le32(40, width, height), ...le16(1, depth), ...le32(coding, 0, 0, 0, 0, 0)];
  return join('BM', le32(0, 0, 54 + table.length), header, table, pixels);
}

export function tgaFile({
  type,
  width,
  height,
  depth,
  descriptor = 0,
  firstIndex = 0,
  palette = [],
  pixels,
}) {
  const map = [...le16(firstIndex, palette.length / 3), palette.length > 0 ? 24 : 0];
  return join(
    [2, +(palette.length > 0), type],
    map,
    le16(0, 0, width, height),
    [depth, descriptor],
    'id',
    palette,
    pixels,
  );
}

export const qoiFile = (width, height, ops) =>
  join('qoif', words(width, height), [4, 0], ops, [0, 0, 0, 0, 0, 0, 0, 1]);

/** Big-endian. `tags` maps each tag's number to its values. Tile sizes among them make the segments tiles. */
export function tiffFile(tags, segments) {
  const stored = segments.map((segment) =>
    tags[259] === 8 ? deflateSync(Buffer.from(segment)) : Buffer.from(segment),
  );
  let end = 8;
  const place = (bytes) => (end += bytes.length) - bytes.length;
  const [offsetsTag, lengthsTag] = tags[322] ? [324, 325] : [273, 279];
  const entries = Object.entries({
    ...tags,
    [offsetsTag]: stored.map(place),
    [lengthsTag]: stored.map(({ length }) => length),
  });
  const lists = [];
  const directory = entries.map(([tag, given]) => {
    const values = [given].flat();
    if (values.length > 1) lists.push(words(...values));
    return join(
      [tag >> 8, tag & 255, 0, 4],
      words(values.length, values.length > 1 ? place(lists.at(-1)) : values[0]),
    );
  });
  return join('MM\0*', words(end), ...stored, ...lists, [0, entries.length], ...directory, words(0));
}

/** Color 0 is transparent, and color n has a red of n. */
export function gifFile(width, height, frames) {
  const palette = Array.from({ length: 256 }, (_, index) => [index, 0, 0]);
  const images = frames.map(({ x = 0, y = 0, rows, ...options }) => {
    const encoder = GIFEncoder({ auto: false });
    encoder.writeFrame(Uint8Array.from(rows.flat()), rows[0].length, rows.length, {
      palette,
      transparent: true,
      ...options,
    });
    const bytes = encoder.bytes();
    bytes.set(le16(x, y), 9);
    return bytes;
  });
  return join('GIF89a', le16(width, height), [0, 0, 0], ...images, ';');
}

/** An ICC profile with the primaries of sRGB, or gray, whose values are proportional to light. */
export function linearProfile(space) {
  const xyz = (...values) => join('XYZ ', words(0, ...values.map((value) => Math.round(value * 65_536))));
  const line = join('curv', words(0, 0));
  const tags = Object.entries(
    space === 'GRAY'
      ? { kTRC: line }
      : {
          rXYZ: xyz(0.4361, 0.2225, 0.0139),
          gXYZ: xyz(0.3851, 0.7169, 0.0971),
          bXYZ: xyz(0.1431, 0.0606, 0.7141),
          rTRC: line,
          gTRC: line,
          bTRC: line,
        },
  );
  let end = 132 + 12 * tags.length;
  const table = tags.map(([name, { length }]) => join(name, words((end += length) - length, length)));
  const header = Buffer.alloc(128);
  header.set(join(words(end, 0, 0x02100000), 'mntr', space, 'XYZ ', words(0, 0, 0), 'acsp'));
  return join(header, words(tags.length), ...table, ...tags.map(([, data]) => data));
}
