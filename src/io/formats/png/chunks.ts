import { crc32 } from '@/engine/pixels/crc32';
import { type Bytes, bytesOf, concatenate, textAt, viewOf } from '../bytes';
import { cutOff, damaged } from '../decoder';

export interface Chunk {
  readonly type: string;
  readonly data: Bytes;
}

export const SIGNATURE = '\x89PNG\r\n\x1a\n';

/** Length, type and checksum. */
const FRAMING_BYTES = 12;
const CRITICAL = ['IHDR', 'PLTE', 'IDAT', 'IEND'];
const AFFECTS_PIXELS = [...CRITICAL, 'tRNS', 'fcTL', 'fdAT'];

/** Stops at the end marker. Damaged metadata is passed over, as other readers do. */
export function* readChunks(bytes: Bytes): Generator<Chunk, void> {
  if (bytes.length < SIGNATURE.length) throw cutOff();
  if (textAt(bytes, 0, SIGNATURE.length) !== SIGNATURE) throw damaged('its PNG signature is altered');
  const view = viewOf(bytes);
  for (let start = SIGNATURE.length; ;) {
    if (start + FRAMING_BYTES > bytes.length) throw cutOff();
    const type = textAt(bytes, start + 4, 4);
    if (!/^[a-z]{4}$/i.test(type)) throw damaged('a chunk has no valid name');
    const end = start + FRAMING_BYTES + view.getUint32(start);
    if (end > bytes.length) throw cutOff();
    if (crc32(bytes.subarray(start + 4, end - 4)) === view.getUint32(end - 4)) {
      if (type === 'IEND') return;
      if (/^[A-Z]/.test(type) && !CRITICAL.includes(type))
        throw new Error(`It depends on a ${type} chunk, which is not part of standard PNG.`);
      yield { type, data: bytes.subarray(start + 8, end - 4) };
    } else if (AFFECTS_PIXELS.includes(type)) {
      throw damaged(`the checksum of its ${type} chunk is wrong`);
    }
    start = end;
  }
}

export const uint16 = (value: number): Bytes => Uint8Array.of(value >>> 8, value);

export const uint32 = (value: number): Bytes => Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);

export function writeChunk(type: string, ...fields: readonly Uint8Array[]): Bytes {
  const chunk = concatenate([uint32(0), bytesOf(type), ...fields, uint32(0)]);
  chunk.set(uint32(chunk.length - FRAMING_BYTES));
  chunk.set(uint32(crc32(chunk.subarray(4, -4))), chunk.length - 4);
  return chunk;
}
