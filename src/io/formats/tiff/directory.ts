import { ByteReader } from '../byte-reader';
import type { Bytes } from '../bytes';

export const Tag = {
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  orientation: 274,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripBytes: 279,
  planarConfiguration: 284,
  predictor: 317,
  colorMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileBytes: 325,
  subDirectories: 330,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
  subsampling: 530,
  referenceLevels: 532,
  profile: 34675,
  photoshopLayers: 37724,
  dngVersion: 50706,
} as const;

/** The bytes of one value, for each field type that holds bytes, whole numbers or fractions. */
const VALUE_BYTES: Record<number, number> = { 1: 1, 3: 2, 4: 4, 5: 8, 6: 1, 7: 1, 8: 2, 9: 4, 13: 4 };
const ENTRY_BYTES = 12;

/** The tags of one picture in a TIFF file, or in the EXIF data that has the same form. */
export class Directory {
  readonly isLittleEndian: boolean;
  private readonly entries = new Map<number, number>();
  private readonly nextAt: number;

  /** Without an offset, reads the first. */
  constructor(
    readonly file: Bytes,
    offset?: number,
  ) {
    this.isLittleEndian = file[0] === 0x49;
    const reader = this.readerAt(offset ?? this.readerAt(4).uint32());
    for (let count = reader.uint16(); count > 0; count--) {
      this.entries.set(reader.uint16(), reader.offset);
      reader.skip(ENTRY_BYTES - 2);
    }
    this.nextAt = reader.remaining >= 4 ? reader.uint32() : 0;
  }

  /** Nothing at the end, or where the chain is broken. */
  next(): Directory | undefined {
    try {
      return this.nextAt > 0 ? new Directory(this.file, this.nextAt) : undefined;
    } catch {
      return undefined;
    }
  }

  has(tag: number): boolean {
    return this.entries.has(tag);
  }

  bytes(tag: number): Bytes | undefined {
    return this.field(tag)?.data;
  }

  numbers(tag: number): number[] {
    const field = this.field(tag);
    if (!field) return [];
    const reader = new ByteReader(field.data, 0, this.isLittleEndian);
    const read = (): number =>
      field.size === 1 ? reader.uint8() : field.size === 2 ? reader.uint16() : reader.uint32();
    return Array.from({ length: field.data.length / Math.min(4, field.size) }, read);
  }

  /** Each is stored as two whole numbers. */
  fractions(tag: number): number[] {
    const parts = this.numbers(tag);
    return Array.from({ length: parts.length >> 1 }, (_, index) => parts[2 * index]! / parts[2 * index + 1]!);
  }

  number(tag: number, otherwise: number): number {
    return this.numbers(tag)[0] ?? otherwise;
  }

  private field(tag: number): { data: Bytes; size: number } | undefined {
    const entry = this.entries.get(tag);
    if (entry === undefined) return undefined;
    const reader = this.readerAt(entry);
    const size = VALUE_BYTES[reader.uint16()];
    if (!size) return undefined;
    const length = size * reader.uint32();
    return { size, data: (length <= 4 ? reader : this.readerAt(reader.uint32())).take(length) };
  }

  private readerAt(offset: number): ByteReader {
    return new ByteReader(this.file, offset, this.isLittleEndian);
  }
}
