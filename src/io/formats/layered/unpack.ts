import { unzlibSync } from 'fflate';
import type { Bytes } from '../bytes';
import { damaged } from '../decoder';
import { MOST_DEFLATE_RATIO } from '../zip/zip-reader';

export const tooFewPixels = (): Error => damaged('a layer holds fewer pixels than its size calls for');

/** Unpacks a zlib stream of known length. A length that the data could never reach allocates nothing. */
export function inflateExactly(packed: Bytes, length: number): Bytes {
  if (length > packed.length * MOST_DEFLATE_RATIO) throw tooFewPixels();
  let bytes: Bytes;
  try {
    bytes = unzlibSync(packed, { out: new Uint8Array(length) });
  } catch {
    throw damaged('the pixels of a layer cannot be decompressed');
  }
  if (bytes.length < length) throw tooFewPixels();
  return bytes;
}
