import { ByteReader } from '../byte-reader';
import type { Bytes } from '../bytes';
import { cutOff, readBytes } from '../decoder';

export const bigEndian = (bytes: Bytes): ByteReader => new ByteReader(bytes, 0, false);

/** PSB doubles the width of some lengths. */
export const readLength = (reader: ByteReader, isWide: boolean): number =>
  (isWide ? reader.uint32() * 2 ** 32 : 0) + reader.uint32();

export const readUnicode = (reader: ByteReader): string =>
  new TextDecoder('utf-16be').decode(reader.take(2 * reader.uint32())).replace(/\0+$/, '');

/** Walks through a file or a part of it, and loads only what it is asked for. */
export class FileCursor {
  private offset = 0;

  constructor(private readonly file: Blob) {}

  get remaining(): number {
    return this.file.size - this.offset;
  }

  slice(length: number): Blob {
    if (length > this.remaining) throw cutOff();
    return this.file.slice(this.offset, (this.offset += length));
  }

  async load(length: number): Promise<ByteReader> {
    return bigEndian(await readBytes(this.slice(length)));
  }

  /** A part that starts with its length. */
  async section(isWide = false): Promise<Blob> {
    return this.slice(readLength(await this.load(isWide ? 8 : 4), isWide));
  }
}
