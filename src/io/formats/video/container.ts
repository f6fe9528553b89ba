import { ByteReader } from '../byte-reader';
import { cutOff, readBytes } from '../decoder';

const EBML = 0x1a45dfa3;
const SEGMENT = 0x18538067;
/** The media lies in one of the first few boxes, unless the file is in fragments, of which any number may follow. */
const MOST_BOXES = 64;

const readerAt = async (file: Blob, start: number, length: number): Promise<ByteReader> =>
  new ByteReader(await readBytes(file.slice(start, start + length)), 0, false);

/** Nothing for the length that live recordings leave open, which is all ones. */
function readEbmlLength(reader: ByteReader): number | undefined {
  const first = reader.uint8();
  const more = Math.clz32(first) - 24;
  const rest = reader.take(more);
  const mask = 0x7f >> more;
  if ((first & mask) === mask && rest.every((byte) => byte === 0xff)) return undefined;
  return rest.reduce((length, byte) => 256 * length + byte, first & mask);
}

function matroskaEnd(head: ByteReader): number {
  head.skip(readEbmlLength(head) ?? 0);
  return head.uint32() === SEGMENT ? (readEbmlLength(head) ?? 0) + head.offset : 0;
}

async function mp4End(file: Blob): Promise<number> {
  let end = 0;
  for (let count = 0; count < MOST_BOXES && end + 16 <= file.size; count++) {
    const box = await readerAt(file, end, 16);
    const length = box.uint32();
    // Phones append data of their own, which is no box.
    if (length === 0 || !/^[a-z]{4}$/.test(box.text(4))) break;
    end += length === 1 ? 2 ** 32 * box.uint32() + box.uint32() : length;
  }
  return end;
}

/** Refuses a video that is shorter than it says. The demuxer would give what is there, and say nothing. */
export async function checkComplete(file: Blob): Promise<void> {
  const head = await readerAt(file, 0, 1024);
  const end = head.uint32() === EBML ? matroskaEnd(head) : await mp4End(file);
  if (end > file.size) throw cutOff();
}
