import { clamp } from '../../pixels/geometry';

const SFNT_SIGNATURES = ['\0\x01\0\0', 'true', 'OTTO', 'ttcf'];
const DIRECTORY_START = 12;
const DIRECTORY_ENTRY_BYTES = 16;
/** A damaged collection may claim billions. */
const MOST_FONTS = 256;

const tagAt = (bytes: Uint8Array, offset: number): string =>
  String.fromCharCode(...bytes.subarray(offset, offset + 4));

async function unpackWoff2(bytes: Uint8Array): Promise<Uint8Array> {
  const { default: decompress } = await import('woff2-encoder/decompress');
  try {
    return await decompress(bytes);
  } catch (cause) {
    throw new Error('This WOFF2 font is damaged and cannot be unpacked.', { cause });
  }
}

/** The TrueType or OpenType data of a font file. HarfBuzz would take any other for a font without glyphs. */
export async function unpackFont(bytes: Uint8Array): Promise<Uint8Array> {
  const signature = tagAt(bytes, 0);
  if (SFNT_SIGNATURES.includes(signature)) return bytes;
  if (signature === 'wOF2') return unpackWoff2(bytes);
  const cause = signature === 'wOFF' ? 'This font is in the older WOFF format' : 'This file is not a font';
  throw new Error(`${cause}. Use a TTF, OTF or WOFF2 file.`);
}

/** Infinite beyond the end of the file. */
const wordAt = ({ buffer, byteOffset, length }: Uint8Array, offset: number): number =>
  offset + 4 <= length ? new DataView(buffer).getUint32(byteOffset + offset) : Infinity;

/** Where each font of a file lists its tables. Only a collection has more than one. */
export function directoriesOf(bytes: Uint8Array): number[] {
  if (tagAt(bytes, 0) !== 'ttcf') return [0];
  const length = clamp(wordAt(bytes, 8), 1, MOST_FONTS);
  return Array.from({ length }, (_, font) => wordAt(bytes, DIRECTORY_START + 4 * font));
}

/** The tables of the directory at `start`. HarfBuzz does without one that is cut short, and says nothing. */
export const tablesOf = (bytes: Uint8Array, start: number): { tag: string; isCutShort: boolean }[] =>
  Array.from({ length: wordAt(bytes, start + 4) >>> 16 }, (_, table) => {
    const entry = start + DIRECTORY_START + table * DIRECTORY_ENTRY_BYTES;
    const end = wordAt(bytes, entry + 8) + wordAt(bytes, entry + 12);
    return { tag: tagAt(bytes, entry), isCutShort: end > bytes.length };
  });
