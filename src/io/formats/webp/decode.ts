import { checkPictureSize } from '@/engine/document/limits';
import { rectOf, type Size } from '@/engine/pixels/geometry';
import { type Patch, sendPatches } from '../animation/compose';
import { decodeInBrowser } from '../browser-decoder';
import { ByteReader } from '../byte-reader';
import { type Bytes, concatenate } from '../bytes';
import { toSrgb } from '../color/icc';
import type { Reader } from '../contents';
import { damaged, readBytes } from '../decoder';
import { type Chunk, littleEndian, readChunks, webpFile } from './riff';

const HAS_ALPHA = 0x10;
const FrameFlag = { clears: 1, replaces: 2 } as const;
const SIDE_MASK = 0x3fff;

const uint24 = (reader: ByteReader): number => reader.uint16() + 65_536 * reader.uint8();

function sizeOfBitstream({ type, data }: Chunk): Size {
  if (type === 'VP8 ') {
    const reader = new ByteReader(data, 6);
    return { width: reader.uint16() & SIDE_MASK, height: reader.uint16() & SIDE_MASK };
  }
  const bits = new ByteReader(data, 1).uint32();
  return { width: (bits & SIDE_MASK) + 1, height: ((bits >> 14) & SIDE_MASK) + 1 };
}

/** One picture as a file of its own, without metadata. Every browser decodes that, and decodes it alike. */
function stillOf(chunks: readonly Chunk[]): { size: Size; file: () => Blob } {
  const bitstream = chunks.find(({ type }) => type === 'VP8 ' || type === 'VP8L');
  if (!bitstream) throw damaged('it holds no picture');
  const size = sizeOfBitstream(bitstream);
  checkPictureSize(size);
  const alpha = bitstream.type === 'VP8 ' && chunks.find(({ type }) => type === 'ALPH');
  const features = [
    littleEndian(HAS_ALPHA, 4),
    littleEndian(size.width - 1, 3),
    littleEndian(size.height - 1, 3),
  ];
  const kept = alpha ? [{ type: 'VP8X', data: concatenate(features) }, alpha, bitstream] : [bitstream];
  return { size, file: () => webpFile(kept) };
}

/** The canvas and the frames of a file. Nothing is decoded yet. */
export function parseWebp(bytes: Bytes): { size: Size; patches: Patch[] } {
  const file = new ByteReader(bytes, 4);
  const chunks = readChunks(new ByteReader(file.take(file.uint32()), 4));
  const profile = chunks.find(({ type }) => type === 'ICCP')?.data;
  const decoderOf = (still: () => Blob) => async () => toSrgb(await decodeInBrowser(still()), profile);

  const frames = chunks.filter(({ type }) => type === 'ANMF');
  if (frames.length === 0) {
    const { size, file } = stillOf(chunks);
    return {
      size,
      patches: [{ area: rectOf(size), delayMs: 0, blends: false, disposal: 'keep', decode: decoderOf(file) }],
    };
  }
  if (chunks[0]?.type !== 'VP8X') throw damaged('it has no header');
  const header = new ByteReader(chunks[0].data, 4);
  const size = { width: uint24(header) + 1, height: uint24(header) + 1 };
  checkPictureSize(size);
  const patches = frames.map(({ data }): Patch => {
    const reader = new ByteReader(data);
    const corner = { x: 2 * uint24(reader), y: 2 * uint24(reader) };
    // The size that follows is the bitstream's once more.
    reader.skip(6);
    const delayMs = uint24(reader);
    const flags = reader.uint8();
    const still = stillOf(readChunks(reader));
    const disposal = flags & FrameFlag.clears ? 'clear' : 'keep';
    return {
      area: { ...corner, ...still.size },
      delayMs,
      blends: !(flags & FrameFlag.replaces),
      disposal,
      decode: decoderOf(still.file),
    };
  });
  return { size, patches };
}

export const readWebp: Reader = async (file, intake) => {
  const { size, patches } = parseWebp(await readBytes(file));
  return sendPatches(size, patches, intake);
};
