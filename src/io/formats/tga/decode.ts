import { checkPictureSize } from '@/engine/document/limits';
import { Block } from '@/engine/pixels/block';
import { RGBA8 } from '@/engine/pixels/pixel-format';
import { ByteReader } from '../byte-reader';
import { type Bytes, textAt, viewOf } from '../bytes';
import { cutOff, damaged, flatReader } from '../decoder';
import { fillUnusedAlpha, packPixel, pixelWords } from '../pixel-words';

const Kind = { mapped: 1, color: 2, gray: 3 } as const;
const Descriptor = { alphaBits: 0x0f, rightToLeft: 0x10, topToBottom: 0x20 } as const;
/** What the extension area says of the alpha channel. Lower values mean that it holds no transparency. */
const AlphaUse = { straight: 3, premultiplied: 4 } as const;
const RUN_LENGTH_CODED = 8;
const LONGEST_PACKET = 128;
const FOOTER_BYTES = 26;
const ALPHA_USE_OFFSET = 494;

type ReadPixel = () => number;

const widen = (fiveBits: number): number => Math.round(((fiveBits & 31) * 255) / 31);

function colorReader(reader: ByteReader, depth: number, hasAlphaBit: boolean): ReadPixel {
  if (depth === 24 || depth === 32) {
    return () => {
      const at = reader.skip(depth / 8);
      const { bytes } = reader;
      return packPixel(bytes[at + 2]!, bytes[at + 1]!, bytes[at]!, depth === 32 ? bytes[at + 3] : 255);
    };
  }
  if (depth !== 15 && depth !== 16) throw damaged(`TGA has no colors of ${depth} bits`);
  return () => {
    const value = reader.uint16();
    return packPixel(
      widen(value >> 10),
      widen(value >> 5),
      widen(value),
      hasAlphaBit ? 255 * (value >> 15) : 255,
    );
  };
}

function declaredAlphaUse(bytes: Bytes): number | undefined {
  const footer = bytes.length - FOOTER_BYTES;
  if (footer < 0 || textAt(bytes, footer + 8, 16) !== 'TRUEVISION-XFILE') return undefined;
  const extension = viewOf(bytes).getUint32(footer, true);
  return extension > 0 ? bytes[extension + ALPHA_USE_OFFSET] : undefined;
}

export const readTga = flatReader((bytes) => {
  const reader = new ByteReader(bytes);
  const [idLength = 0, hasMap, type = 0] = reader.take(3);
  const map = { first: reader.uint16(), length: reader.uint16(), depth: reader.uint8() };
  reader.skip(4);
  const { width, height } = { width: reader.uint16(), height: reader.uint16() };
  const [depth = 0, descriptor = 0] = reader.take(2);
  checkPictureSize({ width, height });
  reader.skip(idLength);
  const hasAlphaBits = (descriptor & Descriptor.alphaBits) > 0;
  const palette =
    hasMap && map.length > 0
      ? Int32Array.from({ length: map.length }, colorReader(reader, map.depth, hasAlphaBits))
      : [];

  const kind = type & ~RUN_LENGTH_CODED;
  if (kind !== Kind.color && depth !== 8 && depth !== 16)
    throw damaged(`this kind of TGA has no ${depth} bits`);
  const readIndexed = (): number =>
    palette[(depth === 8 ? reader.uint8() : reader.uint16()) - map.first] ?? packPixel(0, 0, 0);
  const readGray = (): number => {
    const gray = reader.uint8();
    return packPixel(gray, gray, gray, depth === 16 ? reader.uint8() : 255);
  };
  const readPixel =
    kind === Kind.color
      ? colorReader(reader, depth, hasAlphaBits)
      : kind === Kind.gray
        ? readGray
        : readIndexed;

  const isCoded = type !== kind;
  if (width * height > reader.remaining * (isCoded ? LONGEST_PACKET : 1)) throw cutOff();
  const alphaUse = declaredAlphaUse(bytes);
  const block = new Block(width, height, {
    format: alphaUse === AlphaUse.premultiplied ? { ...RGBA8, alpha: 'premultiplied' } : RGBA8,
  });
  const pixels = pixelWords(block);
  const forcedAlpha =
    !hasAlphaBits && alphaUse !== undefined && alphaUse < AlphaUse.straight ? packPixel(0, 0, 0) : 0;
  let [left, isRun, pixel] = [isCoded ? 0 : Infinity, false, 0];
  for (let row = 0; row < height; row++) {
    const y = descriptor & Descriptor.topToBottom ? row : height - 1 - row;
    for (let column = 0; column < width; column++, left--) {
      if (left === 0) {
        const packet = reader.uint8();
        [left, isRun, pixel] = [(packet % LONGEST_PACKET) + 1, packet >= LONGEST_PACKET, readPixel()];
      } else if (!isRun) {
        pixel = readPixel();
      }
      pixels[y * width + (descriptor & Descriptor.rightToLeft ? width - 1 - column : column)] =
        pixel | forcedAlpha;
    }
  }
  const isAlphaMeant = alphaUse === undefined ? hasAlphaBits && depth === 32 : alphaUse >= AlphaUse.straight;
  if (!isAlphaMeant) fillUnusedAlpha(block);
  return { block, notes: [] };
});
