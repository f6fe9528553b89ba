import { checkRange, LIMITS } from '@/engine/document/limits';
import type { Rect } from '@/engine/pixels/geometry';
import type { ByteReader } from '../byte-reader';
import { type Bytes, textAt } from '../bytes';
import { damaged, readBytes } from '../decoder';
import { ChannelId, MaskFlag, Section } from './constants';
import { bigEndian, type FileCursor, readLength, readUnicode } from './file-cursor';

export interface MaskRecord {
  readonly channel: number;
  readonly area: Rect;
  /** The value around the area, from 0 to 255. */
  readonly outside: number;
  readonly flags: number;
}

export interface Masks {
  readonly painted?: MaskRecord;
  /** Photoshop's own rendering of the vector mask. */
  readonly rendered?: MaskRecord;
  readonly density: number;
  readonly isFeathered: boolean;
  /** The vector mask has a density or a feather. */
  readonly isVectorSoft: boolean;
}

export interface LayerRecord {
  readonly name: string;
  readonly area: Rect;
  readonly section: number;
  readonly blendKey: string;
  readonly opacity: number;
  readonly clipped: boolean;
  readonly flags: number;
  readonly masks: Masks;
  readonly blendRanges: Bytes;
  readonly tags: ReadonlyMap<string, Bytes>;
  /** Still packed, and not yet loaded. */
  readonly channels: ReadonlyMap<number, Blob>;
}

export const TAG_SIGNATURE = /^8B(IM|64)$/;
export const WIDE_TAGS =
  /^(LMsk|Lr16|Lr32|Layr|Mt16|Mt32|Mtrn|Alph|FMsk|lnk[23E]|FEid|FXid|FELS|PxSD|pths|cinf|artd|ext[dn])$/;
const MOST_CHANNELS = 59;
const REAL_MASK_BYTES = 18;

function readArea(reader: ByteReader): Rect {
  const [y, x, bottom, right] = [reader.int32(), reader.int32(), reader.int32(), reader.int32()];
  return { x, y, width: Math.max(0, right - x), height: Math.max(0, bottom - y) };
}

function readMasks(reader: ByteReader, hasRealMask: boolean): Masks {
  if (reader.remaining === 0) return { density: 1, isFeathered: false, isVectorSoft: false };
  const first = {
    channel: ChannelId.mask,
    area: readArea(reader),
    outside: reader.uint8(),
    flags: reader.uint8(),
  };
  // Photoshop puts the second mask ahead of the parameters, though its specification says otherwise.
  const real =
    hasRealMask && reader.remaining >= REAL_MASK_BYTES
      ? {
          channel: ChannelId.realMask,
          flags: reader.uint8(),
          outside: reader.uint8(),
          area: readArea(reader),
        }
      : undefined;
  const given = first.flags & MaskFlag.hasParameters ? reader.uint8() : 0;
  const readDensity = (bit: number): number => (given & bit ? reader.uint8() / 255 : 1);
  const readFeather = (bit: number): boolean => (given & bit) !== 0 && reader.take(8).some(Boolean);
  const isRendered = real !== undefined || (first.flags & MaskFlag.rendered) !== 0;
  return {
    painted: isRendered ? real : first,
    rendered: isRendered ? first : undefined,
    density: readDensity(1),
    isFeathered: readFeather(2),
    isVectorSoft: readDensity(4) < 1 || readFeather(8),
  };
}

function readTags(reader: ByteReader, isLarge: boolean): Map<string, Bytes> {
  const tags = new Map<string, Bytes>();
  while (reader.remaining >= 12) {
    // Programs disagree on the padding between tags.
    if (!TAG_SIGNATURE.test(textAt(reader.bytes, reader.offset, 4))) {
      reader.skip(1);
      continue;
    }
    const key = reader.text(8).slice(4);
    tags.set(key, reader.take(readLength(reader, isLarge && WIDE_TAGS.test(key))));
  }
  return tags;
}

async function readRecord(cursor: FileCursor, isLarge: boolean) {
  const start = await cursor.load(18);
  const area = readArea(start);
  const count = start.uint16();
  if (count > MOST_CHANNELS) throw damaged(`a layer claims ${count} channels`);
  const fixed = await cursor.load(count * (isLarge ? 10 : 6) + 12);
  const lengths = Array.from({ length: count }, () => ({
    id: fixed.int16(),
    length: readLength(fixed, isLarge),
  }));
  if (fixed.text(4) !== '8BIM') throw damaged('its list of layers cannot be read');
  const [blendKey, opacity, clipped, flags] = [
    fixed.text(4),
    fixed.uint8() / 255,
    fixed.uint8() > 0,
    fixed.uint8(),
  ];

  const extra = bigEndian(await readBytes(await cursor.section()));
  const hasRealMask = lengths.some(({ id }) => id === ChannelId.realMask);
  const masks = readMasks(bigEndian(extra.take(extra.uint32())), hasRealMask);
  const blendRanges = extra.take(extra.uint32());
  const shortName = extra.take(extra.uint8());
  const tags = readTags(extra, isLarge);
  const unicodeName = tags.get('luni');
  const grouping = tags.get('lsct') ?? tags.get('lsdk');
  const record: Omit<LayerRecord, 'channels'> = {
    ...{ area, opacity, clipped, flags, masks, blendRanges, tags },
    name: unicodeName ? readUnicode(bigEndian(unicodeName)) : decodeShortName(shortName),
    section: grouping ? bigEndian(grouping).uint32() : Section.layer,
    blendKey: grouping && grouping.length >= 12 ? textAt(grouping, 8, 4) : blendKey,
  };
  return { record, lengths };
}

/** The file does not say how these are encoded. */
function decodeShortName(bytes: Bytes): string {
  const text = new TextDecoder().decode(bytes);
  return text.includes('\ufffd') ? new TextDecoder('windows-1252').decode(bytes) : text;
}

/** Bottom to top. A negative count says that the merged picture has transparency. */
export async function readRecords(
  cursor: FileCursor,
  isLarge: boolean,
): Promise<{ records: LayerRecord[]; hasMergedAlpha: boolean }> {
  const count = cursor.remaining < 2 ? 0 : (await cursor.load(2)).int16();
  const read = [];
  let layers = 0;
  while (read.length < Math.abs(count)) {
    const next = await readRecord(cursor, isLarge);
    if (next.record.section !== Section.divider) layers++;
    read.push(next);
  }
  checkRange('The number of layers', layers, 0, LIMITS.layers);
  const records = read.map(({ record, lengths }) => ({
    ...record,
    channels: new Map(lengths.map(({ id, length }) => [id, cursor.slice(length)])),
  }));
  return { records, hasMergedAlpha: count < 0 };
}
