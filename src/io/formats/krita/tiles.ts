import { checkPictureSize } from '@/engine/document/limits';
import { boundsOf, cornersOf, isEmpty, type Point, type Rect } from '@/engine/pixels/geometry';
import { ByteReader } from '../byte-reader';
import type { Bytes } from '../bytes';
import { damaged } from '../decoder';

const SIDE = 64;
const LONGEST_LINE = 80;
const COMPRESSED = 1;

export interface Tile extends Point {
  readonly data: Bytes;
}

const badTiles = (): Error => damaged('the tiles of a layer cannot be read');

function readLine(reader: ByteReader, pattern: RegExp): number[] {
  const length = reader.bytes.subarray(reader.offset, reader.offset + LONGEST_LINE).indexOf(10) + 1;
  const match = pattern.exec(reader.text(length).trimEnd());
  if (!match) throw badTiles();
  return match.slice(1).map(Number);
}

/** Lists a layer's tiles without unpacking any. */
export function listTiles(bytes: Bytes, pixelBytes: number): Tile[] {
  const reader = new ByteReader(bytes);
  for (const line of ['VERSION 2', `TILEWIDTH ${SIDE}`, `TILEHEIGHT ${SIDE}`, `PIXELSIZE ${pixelBytes}`])
    readLine(reader, new RegExp(`^${line}$`));
  const tiles: Tile[] = [];
  for (let left = readLine(reader, /^DATA (\d+)$/)[0]!; left > 0; left--) {
    const [x, y, length] = readLine(reader, /^(-?\d{1,9}),(-?\d{1,9}),LZF,(\d+)$/) as [
      number,
      number,
      number,
    ];
    tiles.push({ x, y, data: reader.take(length) });
  }
  return tiles;
}

/** LZF alternates runs of plain bytes with copies of earlier output. */
function expandLzf(packed: Bytes, target: Bytes): void {
  let [from, to] = [0, 0];
  while (from < packed.length) {
    const control = packed[from++]!;
    let length = control >> 5;
    if (length === 0) {
      for (const end = from + control + 1; from < end;) target[to++] = packed[from++]!;
      continue;
    }
    if (length === 7) length += packed[from++] ?? 0;
    let source = to - ((control & 31) << 8) - (packed[from++] ?? 0) - 1;
    if (source < 0 || to > target.length) throw badTiles();
    for (const end = to + length + 2; to < end;) target[to++] = target[source++]!;
  }
  if (to !== target.length || from !== packed.length) throw badTiles();
}

/** Lays tiles on their layer's `blank` pixel, in an area that holds them and `cover`. Nothing if that is empty. */
export function joinTiles(
  tiles: readonly Tile[],
  blank: Bytes,
  cover?: Rect,
): { area: Rect; bytes: Bytes } | undefined {
  const area = tiles.reduce<Rect | undefined>((bounds, { x, y }) => {
    const tile = { x, y, width: SIDE, height: SIDE };
    return bounds ? boundsOf([...cornersOf(bounds), ...cornersOf(tile)]) : tile;
  }, cover);
  if (!area || isEmpty(area)) return undefined;
  checkPictureSize(area);
  const step = blank.length;
  const bytes = new Uint8Array(area.width * area.height * step);
  if (blank.some(Boolean)) {
    bytes.set(blank);
    for (let filled = step; filled < bytes.length; filled *= 2) bytes.copyWithin(filled, 0, filled);
  }
  const expanded = new Uint8Array(SIDE * SIDE * step);
  for (const { x, y, data } of tiles) {
    const isCompressed = data[0] === COMPRESSED;
    if (isCompressed) expandLzf(data.subarray(1), expanded);
    else if (data.length > expanded.length) expanded.set(data.subarray(1, expanded.length + 1));
    else throw badTiles();
    // A compressed tile holds the first byte of every pixel, then the second, and so on.
    const [pixelStep, byteStep] = isCompressed ? [1, SIDE * SIDE] : [step, 1];
    for (let row = 0, pixel = 0; row < SIDE; row++) {
      let to = ((y - area.y + row) * area.width + x - area.x) * step;
      for (let column = 0; column < SIDE; column++, pixel++)
        for (let byte = 0; byte < step; byte++) bytes[to++] = expanded[pixel * pixelStep + byte * byteStep]!;
    }
  }
  return { area, bytes };
}
