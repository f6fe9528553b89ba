import { Inflate } from 'fflate';
import { formatCount } from '@/engine/document/limits';
import { crc32 } from '@/engine/pixels/crc32';
import { type Bytes, viewOf } from '../bytes';

const END_SIGNATURE = 0x06054b50;
const ENTRY_SIGNATURE = 0x02014b50;
const LOCATOR_SIGNATURE = 0x07064b50;
const LOCATOR_BYTES = 20;
const ZIP64_EXTRA = 1;
const END_BYTES = 22;
const LONGEST_COMMENT = 65_535;
const STORED = 0;
const DEFLATED = 8;
export const MOST_DEFLATE_RATIO = 1032;
/** With that ratio, a lie about a size is found out within a few megabytes. */
const INFLATE_STEP = 16_384;

export interface ZipEntry {
  readonly name: string;
  /** Unpacked, as the zip declares it. Reading refuses an entry that has more or less. */
  readonly size: number;
  readonly packedSize: number;
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly checksum: number;
  readonly headerAt: number;
}

const damaged = (cause: string): Error => new Error(`It is damaged: ${cause}.`);
const unlisted = (): Error => damaged('its list of contents cannot be read');

const bytesAt = async (file: Blob, start: number, length: number): Promise<Bytes> =>
  new Uint8Array(await file.slice(start, start + length).arrayBuffer());

const wideAt = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

/** A zip64 has a second end record, with wider fields, and a pointer to it just before the first. */
async function locateDirectory(file: Blob, tail: DataView, end: number) {
  if (end < LOCATOR_BYTES || tail.getUint32(end - LOCATOR_BYTES, true) !== LOCATOR_SIGNATURE)
    return {
      count: tail.getUint16(end + 10, true),
      length: tail.getUint32(end + 12, true),
      start: tail.getUint32(end + 16, true),
    };
  const record = viewOf(await bytesAt(file, Math.min(file.size, wideAt(tail, end - 12)), 56));
  if (record.byteLength < 56) throw unlisted();
  return { count: wideAt(record, 32), length: wideAt(record, 40), start: wideAt(record, 48) };
}

/** Each field that is all ones has its true value in the entry's zip64 extra, in the order of the fields. */
function widener(extras: DataView): (value: number) => number {
  let at = 0;
  while (at + 4 <= extras.byteLength && extras.getUint16(at, true) !== ZIP64_EXTRA)
    at += 4 + extras.getUint16(at + 2, true);
  return (value) =>
    value === 0xffff_ffff && at + 12 <= extras.byteLength ? wideAt(extras, (at += 8) - 4) : value;
}

/** Reads the directory of a zip, and nothing else. */
export async function listZip(file: Blob): Promise<ZipEntry[]> {
  const tail = viewOf(
    await bytesAt(file, Math.max(0, file.size - END_BYTES - LONGEST_COMMENT), END_BYTES + LONGEST_COMMENT),
  );
  let end = tail.byteLength - END_BYTES;
  while (end >= 0 && tail.getUint32(end, true) !== END_SIGNATURE) end--;
  if (end < 0) throw new Error('It is cut off: the end of the file is missing.');

  const { count, start, length } = await locateDirectory(file, tail, end);
  if (start > file.size || count > file.size) throw unlisted();
  const directory = await bytesAt(file, start, Math.min(length, file.size));
  const view = viewOf(directory);
  let at = 0;
  return Array.from({ length: count }, () => {
    if (at + 46 > directory.length || view.getUint32(at, true) !== ENTRY_SIGNATURE) throw unlisted();
    const short = (offset: number): number => view.getUint16(at + offset, true);
    const long = (offset: number): number => view.getUint32(at + offset, true);
    const widen = widener(viewOf(directory.subarray(at + 46 + short(28)).subarray(0, short(30))));
    const entry = {
      name: new TextDecoder().decode(directory.subarray(at + 46, at + 46 + short(28))),
      isEncrypted: (short(8) & 1) !== 0,
      method: short(10),
      checksum: long(16),
      size: widen(long(24)),
      packedSize: widen(long(20)),
      headerAt: widen(long(42)),
    };
    at += 46 + short(28) + short(30) + short(32);
    return entry;
  });
}

function inflated(packed: Bytes, size: number): Bytes | undefined {
  if (size > packed.length * MOST_DEFLATE_RATIO) return undefined;
  const content = new Uint8Array(size);
  let length = 0;
  try {
    const inflate = new Inflate((part) => {
      content.set(part, length);
      length += part.length;
    });
    for (let at = 0; at < packed.length; at += INFLATE_STEP)
      inflate.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
  } catch {
    return undefined;
  }
  return length === size ? content : undefined;
}

/** Unpacks one entry and checks it. Its size is checked against `mostBytes` first. */
export async function readZipEntry(file: Blob, entry: ZipEntry, mostBytes: number): Promise<Bytes> {
  const { name, size, packedSize, method, headerAt } = entry;
  if (size > mostBytes)
    throw new RangeError(
      `Its part “${name}” has ${formatCount(size)} bytes, and the limit is ${formatCount(mostBytes)}.`,
    );
  if (entry.isEncrypted) throw new Error('It is protected by a password.');
  if (method !== STORED && method !== DEFLATED)
    throw new Error(`Its part “${name}” is compressed by method ${method}, which Ithaca does not read.`);
  const header = viewOf(await bytesAt(file, headerAt, 30));
  if (header.byteLength < 30 || packedSize > 1.1 * size + 1024)
    throw damaged(`“${name}” is not where it should be`);
  const packed = await bytesAt(
    file,
    headerAt + 30 + header.getUint16(26, true) + header.getUint16(28, true),
    packedSize,
  );
  const content = method === STORED ? packed : inflated(packed, size);
  if (content?.length !== size || crc32(content) !== entry.checksum)
    throw damaged(`“${name}” does not match its checksum`);
  return content;
}
