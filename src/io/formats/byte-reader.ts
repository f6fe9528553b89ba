import { type Bytes, textAt, viewOf } from './bytes';
import { cutOff } from './decoder';

/** Reads a file from front to back, and says that it is cut off where it ends too soon. */
export class ByteReader {
  private readonly view: DataView;

  constructor(
    readonly bytes: Bytes,
    public offset = 0,
    private readonly littleEndian = true,
  ) {
    this.view = viewOf(bytes);
  }

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  /** Returns where the skipped bytes start. */
  skip(length: number): number {
    if (length < 0 || length > this.remaining) throw cutOff();
    return (this.offset += length) - length;
  }

  take(length: number): Bytes {
    return this.bytes.subarray(this.skip(length), this.offset);
  }

  text(length: number): string {
    return textAt(this.bytes, this.skip(length), length);
  }

  uint8(): number {
    return this.bytes[this.skip(1)]!;
  }

  uint16(): number {
    return this.view.getUint16(this.skip(2), this.littleEndian);
  }

  uint32(): number {
    return this.view.getUint32(this.skip(4), this.littleEndian);
  }

  int16(): number {
    return this.view.getInt16(this.skip(2), this.littleEndian);
  }

  int32(): number {
    return this.view.getInt32(this.skip(4), this.littleEndian);
  }
}
