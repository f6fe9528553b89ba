import { Inflate } from 'fflate';
import { formatCount } from '@/engine/document/limits';
import { crc32 } from '@/engine/pixels/crc32';
import { type Bytes, viewOf } from '../bytes';

const END_SIGNATURE = 0x06054b50;
const ENTRY_SIGNATURE = 0x02014b50;
const END_BYTES = 22;
const LONGEST_COMMENT = 65_535;
const STORED = 0;
const DEFLATED = 8;
/** Deflate unpacks to at most 1,032 times its size, so a lie is found out within a few megabytes. */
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

const bytesAt = async (file: Blob, start: number, length: number): Promise<Bytes> =>
  new Uint8Array(await file.slice(start, start + length).arrayBuffer());

/** Reads the directory of a zip, and nothing else. */
export async function listZip(file: Blob): Promise<ZipEntry[]> {
  const tail = viewOf(
    await bytesAt(file, Math.max(0, file.size - END_BYTES - LONGEST_COMMENT), END_BYTES + LONGEST_COMMENT),
  );
  let end = tail.byteLength - END_BYTES;
  while (end >= 0 && tail.getUint32(end, true) !== END_SIGNATURE) end--;
  if (end < 0) throw new Error('It is cut off: the end of the file is missing.');

  const directory = await bytesAt(file, tail.getUint32(end + 16, true), tail.getUint32(end + 12, true));
  const view = viewOf(directory);
  let at = 0;
  return Array.from({ length: tail.getUint16(end + 10, true) }, () => {
    if (at + 46 > directory.length || view.getUint32(at, true) !== ENTRY_SIGNATURE)
      throw damaged('its list of contents cannot be read');
    const short = (offset: number): number => view.getUint16(at + offset, true);
    const long = (offset: number): number => view.getUint32(at + offset, true);
    const entry = {
      name: new TextDecoder().decode(directory.subarray(at + 46, at + 46 + short(28))),
      isEncrypted: (short(8) & 1) !== 0,
      method: short(10),
      checksum: long(16),
      packedSize: long(20),
      size: long(24),
      headerAt: long(42),
    };
    at += 46 + short(28) + short(30) + short(32);
    return entry;
  });
}

function inflated(packed: Bytes, size: number): Bytes | undefined {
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
