import { textAt, viewOf } from '../bytes';

/** Reads a binary file from front to back. Numbers are big-endian. */
export class Cursor {
  private offset = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  take(length: number): Uint8Array {
    if (length > this.remaining) throw new Error('It ends too soon, so it is damaged or incomplete.');
    return this.bytes.subarray(this.offset, (this.offset += length));
  }

  uint16(): number {
    return viewOf(this.take(2)).getUint16(0);
  }

  uint32(): number {
    return viewOf(this.take(4)).getUint32(0);
  }

  float32(): number {
    return viewOf(this.take(4)).getFloat32(0);
  }

  tag(): string {
    return textAt(this.take(4), 0, 4);
  }

  /** `length` counts UTF-16 units, with the zero that ends the text. */
  utf16(length: number): string {
    return new TextDecoder('utf-16be').decode(this.take(2 * length)).replace(/\0.*/s, '');
  }
}
