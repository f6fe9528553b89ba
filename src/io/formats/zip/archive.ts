import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import type { Bytes } from '../bytes';

/** Offsets are 32-bit fields, and fflate would let them wrap without a word. */
const MOST_BYTES = 2 ** 32 - 1;

/** A zip that is written file by file. */
export class Archive {
  private readonly parts: Bytes[] = [];
  private size = 0;
  private readonly zip = new Zip((error, part) => {
    if (error) throw error;
    this.size += part.length;
    if (this.size > MOST_BYTES)
      throw new RangeError(
        'The zip would pass its limit of 4 GB. Export a shorter range or a smaller scale.',
      );
    this.parts.push(part);
  });

  add(name: string, content: readonly Bytes[], deflates = false): void {
    const file = deflates ? new ZipDeflate(name, { level: 1 }) : new ZipPassThrough(name);
    this.zip.add(file);
    content.forEach((part, index) => file.push(part, index === content.length - 1));
  }

  finish(): Blob {
    this.zip.end();
    return new Blob(this.parts, { type: 'application/zip' });
  }
}
