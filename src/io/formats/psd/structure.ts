import { checkCanvasSize } from '@/engine/document/limits';
import type { Size } from '@/engine/pixels/geometry';
import { type Bytes, textAt } from '../bytes';
import { cutOff, damaged, readBytes } from '../decoder';
import { ColorMode, Resource } from './constants';
import { bigEndian, FileCursor } from './file-cursor';
import { type LayerRecord, readRecords, TAG_SIGNATURE, WIDE_TAGS } from './records';

export interface Header extends Size {
  /** A PSB. */
  readonly isLarge: boolean;
  readonly channels: number;
  readonly depth: number;
  readonly mode: number;
}

/** All of a file but its pixels. */
export interface Structure extends Header {
  readonly palette: Bytes;
  readonly resources: ReadonlyMap<number, Bytes>;
  readonly records: readonly LayerRecord[];
  readonly merged: Blob;
  readonly hasMergedAlpha: boolean;
}

const DEPTHS: Record<number, readonly number[]> = {
  [ColorMode.bitmap]: [1],
  [ColorMode.gray]: [8, 16, 32],
  [ColorMode.indexed]: [8],
  [ColorMode.rgb]: [8, 16, 32],
  [ColorMode.cmyk]: [8, 16],
  [ColorMode.duotone]: [8],
  [ColorMode.lab]: [8, 16],
};
const MULTICHANNEL_MODE = 7;

async function readHeader(cursor: FileCursor): Promise<Header> {
  const reader = await cursor.load(26);
  reader.skip(4);
  const isLarge = reader.uint16() === 2;
  reader.skip(6);
  const [channels, height, width] = [reader.uint16(), reader.uint32(), reader.uint32()];
  const [depth, mode] = [reader.uint16(), reader.uint16()];
  checkCanvasSize({ width, height });
  if (mode === MULTICHANNEL_MODE)
    throw new Error('It is in Multichannel mode, which Ithaca does not read. Convert it to RGB or CMYK.');
  if (!DEPTHS[mode]?.includes(depth)) throw damaged(`color mode ${mode} has no depth of ${depth} bits`);
  return { isLarge, channels, width, height, depth, mode };
}

function readResources(bytes: Bytes): Map<number, Bytes> {
  const reader = bigEndian(bytes);
  const resources = new Map<number, Bytes>();
  while (reader.remaining >= 12) {
    reader.skip(4);
    const id = reader.uint16();
    // The name and the data are each padded to an even length.
    reader.skip(reader.uint8() | 1);
    resources.set(id, reader.take(reader.uint32()));
    reader.skip(Math.min(reader.offset % 2, reader.remaining));
  }
  return resources;
}

async function readGlobalTags(cursor: FileCursor, isLarge: boolean): Promise<Map<string, Blob>> {
  const tags = new Map<string, Blob>();
  if (cursor.remaining >= 4) await cursor.section();
  while (cursor.remaining >= 12) {
    const head = await cursor.load(8);
    if (!TAG_SIGNATURE.test(head.text(4))) break;
    const key = head.text(4);
    const content = await cursor.section(isLarge && WIDE_TAGS.test(key));
    tags.set(key, content);
    cursor.slice(Math.min(-content.size & 3, cursor.remaining));
  }
  return tags;
}

/** Files of 16 and 32 bits leave the list of layers empty, and keep it in a tag. */
async function readLayers(cursor: FileCursor, isLarge: boolean): ReturnType<typeof readRecords> {
  const list = cursor.remaining > 0 ? await cursor.section(isLarge) : new Blob();
  if (list.size > 2) return readRecords(new FileCursor(list), isLarge);
  const tags = await readGlobalTags(cursor, isLarge);
  const deepList = tags.get('Lr16') ?? tags.get('Lr32') ?? tags.get('Layr') ?? list;
  const { records, hasMergedAlpha } = await readRecords(new FileCursor(deepList), isLarge);
  return { records, hasMergedAlpha: hasMergedAlpha || ['Mtrn', 'Mt16', 'Mt32'].some((key) => tags.has(key)) };
}

/** In a flat file, a spare channel with a name is a saved selection, unless its id is 0. */
function isSpareChannelAlpha(resources: ReadonlyMap<number, Bytes>): boolean {
  const ids = resources.get(Resource.channelIds);
  if (ids?.length) return textAt(ids, 0, 4) === '\0\0\0\0';
  const names = resources.get(Resource.channelNames);
  if (names?.length) return textAt(names, 1, names[0]!) === 'Transparency';
  return !resources.has(Resource.unicodeChannelNames);
}

export async function readStructure(file: Blob): Promise<Structure> {
  const cursor = new FileCursor(file);
  const header = await readHeader(cursor);
  const palette = await readBytes(await cursor.section());
  if (header.mode === ColorMode.indexed && palette.length < 768) throw damaged('its palette is missing');
  const resources = readResources(await readBytes(await cursor.section()));
  const layers = await readLayers(new FileCursor(await cursor.section(header.isLarge)), header.isLarge);
  const { records } = layers;
  if (records.length === 0 && cursor.remaining === 0) throw cutOff();
  const hasMergedAlpha = layers.hasMergedAlpha || (records.length === 0 && isSpareChannelAlpha(resources));
  return { ...header, palette, resources, records, hasMergedAlpha, merged: cursor.slice(cursor.remaining) };
}
