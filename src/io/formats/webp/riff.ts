import type { ByteReader } from '../byte-reader';
import { type Bytes, bytesOf, concatenate } from '../bytes';

export interface Chunk {
  readonly type: string;
  readonly data: Bytes;
}

export const littleEndian = (value: number, length: number): Bytes =>
  Uint8Array.from({ length }, (_, at) => value >>> (8 * at));

export function readChunks(reader: ByteReader): Chunk[] {
  const chunks: Chunk[] = [];
  while (reader.remaining > 0) {
    const type = reader.text(4);
    const data = reader.take(reader.uint32());
    reader.skip(Math.min(data.length % 2, reader.remaining));
    chunks.push({ type, data });
  }
  return chunks;
}

const writeChunk = ({ type, data }: Chunk): Bytes =>
  concatenate([bytesOf(type), littleEndian(data.length, 4), data, new Uint8Array(data.length % 2)]);

export function webpFile(chunks: readonly Chunk[]): Blob {
  const data = concatenate([bytesOf('WEBP'), ...chunks.map(writeChunk)]);
  return new Blob([writeChunk({ type: 'RIFF', data })], { type: 'image/webp' });
}
