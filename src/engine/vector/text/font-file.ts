const SFNT_SIGNATURES = ['\0\x01\0\0', 'true', 'OTTO', 'ttcf'];
const DIRECTORY_START = 12;
const DIRECTORY_ENTRY_BYTES = 16;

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

/** The tables that the first font lists. HarfBuzz does without one that is cut short, and says nothing. */
export function tablesOf(bytes: Uint8Array): { tag: string; isCutShort: boolean }[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const wordAt = (offset: number): number => (offset + 4 <= bytes.length ? view.getUint32(offset) : Infinity);
  const start = tagAt(bytes, 0) === 'ttcf' ? wordAt(12) : 0;
  return Array.from({ length: wordAt(start + 4) >>> 16 }, (_, table) => {
    const entry = start + DIRECTORY_START + table * DIRECTORY_ENTRY_BYTES;
    return { tag: tagAt(bytes, entry), isCutShort: wordAt(entry + 8) + wordAt(entry + 12) > bytes.length };
  });
}
