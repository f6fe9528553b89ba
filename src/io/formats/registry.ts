import { formatCount, LIMITS } from '@/engine/document/limits';
import { textAt } from './bytes';
import type { PictureDecoder } from './decoder';
import { decodeJpeg } from './jpeg/decode';
import { decodePng } from './png/decode';
import type { Report } from './report';
import type { DecodedPicture } from './types';

interface Codec {
  readonly name: string;
  /** Matches the start of the file, read as one character for each byte. */
  readonly signature: RegExp;
  /** A format without one is only recognized, so that the refusal can name it. */
  readonly decode?: PictureDecoder;
}

const CODECS: readonly Codec[] = [
  { name: 'PNG', signature: /^\x89PNG/, decode: decodePng },
  { name: 'JPEG', signature: /^\xff\xd8\xff/, decode: decodeJpeg },
  { name: 'GIF', signature: /^GIF8[79]a/ },
  { name: 'WebP', signature: /^RIFF.{4}WEBP/s },
  { name: 'Photoshop', signature: /^8BPS/ },
  { name: 'BMP', signature: /^BM.{4}\0{4}/s },
  { name: 'TIFF', signature: /^(II\*\0|MM\0\*)/ },
  { name: 'AVIF', signature: /^.{4}ftypavi[fs]/s },
  { name: 'HEIC', signature: /^.{4}ftyp(hei[cx]|mif1)/s },
  { name: 'QOI', signature: /^qoif/ },
  { name: 'OpenRaster', signature: /^PK.*image\/openraster/s },
  { name: 'Krita', signature: /^PK.*application\/x-krita/s },
  { name: 'Aseprite', signature: /^.{4}\xe0\xa5/s },
  { name: 'SVG', signature: /^(\xef\xbb\xbf)?\s*(<\?xml.*)?<svg/s },
  { name: 'PDF', signature: /^%PDF-/ },
];
const SIGNATURE_BYTES = 512;

const READABLE = new Intl.ListFormat('en-US').format(
  CODECS.filter((codec) => codec.decode).map((codec) => codec.name),
);

async function decoderFor(file: File): Promise<PictureDecoder> {
  if (file.size === 0) throw new Error('The file is empty.');
  if (file.size > LIMITS.fileBytes) {
    const megabytes = (bytes: number): string => `${formatCount(Math.ceil(bytes / 2 ** 20))} MB`;
    throw new Error(`The file has ${megabytes(file.size)}, and the limit is ${megabytes(LIMITS.fileBytes)}.`);
  }
  const start = new Uint8Array(await file.slice(0, SIGNATURE_BYTES).arrayBuffer());
  const text = textAt(start, 0, SIGNATURE_BYTES);
  const codec = CODECS.find(({ signature }) => signature.test(text));
  if (codec?.decode) return codec.decode;
  const cause = codec ? `It is in the ${codec.name} format` : 'It is not in a known picture format';
  throw new Error(`${cause}. Ithaca opens ${READABLE} files.`);
}

/** Knows a file by its content, whatever its name says. */
export async function decodePicture(file: File, report: Report): Promise<DecodedPicture> {
  try {
    const decode = await decoderFor(file);
    return await decode(new Uint8Array(await file.arrayBuffer()), report);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`"${file.name}" cannot be opened. ${reason}`, { cause });
  }
}
