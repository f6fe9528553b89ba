import { unzlibSync } from 'fflate';
import { Block } from '@/engine/pixels/block';
import { rectOf, type Size } from '@/engine/pixels/geometry';
import { RGBA16, RGBA8 } from '@/engine/pixels/pixel-format';
import { type Patch, sendPatches } from '../animation/compose';
import { ByteReader } from '../byte-reader';
import type { Bytes } from '../bytes';
import { toSrgb } from '../color/icc';
import type { Reader } from '../contents';
import { damaged, readBytes } from '../decoder';
import type { Report } from '../report';
import type { DecodedPicture } from '../types';
import { type Chunk, readChunks } from './chunks';
import { scanlineWriter } from './expand';
import { type Header, readHeader } from './header';
import { readScanlines } from './scanlines';

interface Frame extends Omit<Patch, 'decode'> {
  readonly compressed: Bytes[];
}

const PROFILE_BYTES_TO_READ = 2 ** 22;
/** Code points in a cICP chunk. */
const Primaries = { srgb: 1, displayP3: 12 } as const;
const SRGB_TRANSFER = 13;
const DISPOSALS = ['keep', 'clear', 'restore'] as const;

const find = (chunks: readonly Chunk[], type: string): Bytes | undefined =>
  chunks.find((chunk) => chunk.type === type)?.data;

function readFrameControl(control: Bytes, header: Header): Frame {
  if (control.length !== 26) throw damaged('a frame has no valid header');
  const reader = new ByteReader(control, 4, false);
  const area = { width: reader.uint32(), height: reader.uint32(), x: reader.uint32(), y: reader.uint32() };
  if (area.x + area.width > header.width || area.y + area.height > header.height)
    throw damaged('a frame lies outside the picture');
  const delayMs = (1000 * reader.uint16()) / (reader.uint16() || 100);
  const disposal = DISPOSALS[reader.uint8()] ?? 'keep';
  return { area, delayMs, disposal, blends: reader.uint8() === 1, compressed: [] };
}

/** An animation can begin with a stand-in for old viewers, which is not one of its frames. */
function readFrames(chunks: readonly Chunk[], header: Header): Frame[] {
  const animated = find(chunks, 'acTL') !== undefined;
  const still: Frame = { area: rectOf(header), delayMs: 0, blends: false, disposal: 'keep', compressed: [] };
  const frames: Frame[] = [];
  for (const { type, data } of chunks) {
    if (type === 'fcTL' && animated) frames.push(readFrameControl(data, header));
    if (type === 'IDAT') (frames.at(-1) ?? still).compressed.push(data);
    if (type === 'fdAT') frames.at(-1)?.compressed.push(data.subarray(4));
  }
  return frames.length > 0 ? frames : [still];
}

/** One that cannot be unpacked comes out empty, and so gets its note. */
function unpackProfile(chunk: Bytes): Uint8Array {
  try {
    // A name, its terminator and the compression method come first.
    return unzlibSync(chunk.subarray(chunk.indexOf(0) + 2), { out: new Uint8Array(PROFILE_BYTES_TO_READ) });
  } catch {
    return new Uint8Array(0);
  }
}

/** Code points outrank a profile, which stands in where they name a space that we cannot convert. */
function colorConverter(
  chunks: readonly Chunk[],
): (block: Block) => DecodedPicture | Promise<DecodedPicture> {
  const [primaries, transfer] = find(chunks, 'cICP') ?? [];
  const packed = find(chunks, 'iCCP');
  if (primaries === Primaries.srgb && transfer === SRGB_TRANSFER) return (block) => ({ block, notes: [] });
  if (packed || primaries === undefined) {
    const profile = packed && unpackProfile(packed);
    return (block) => toSrgb(block, profile);
  }
  if (primaries === Primaries.displayP3 && transfer === SRGB_TRANSFER)
    return ({ width, height, format, data }) => ({
      block: new Block(width, height, { format, data, colorSpace: 'display-p3' }).to(format),
      notes: [],
    });
  const note =
    'The file has a color space of its own, which could not be applied, so colors may look different.';
  return (block) => ({ block, notes: [note] });
}

export const readPng: Reader = async (file, intake) => {
  const reader = readChunks(await readBytes(file));
  const header = readHeader(reader.next().value);
  const chunks = [...reader];
  const frames = readFrames(chunks, header);
  const colors = { palette: find(chunks, 'PLTE'), transparency: find(chunks, 'tRNS') };
  const convert = colorConverter(chunks);
  const report: Report | undefined = frames.length === 1 ? intake.report : undefined;

  function decodePixels(size: Size, compressed: readonly Bytes[]): Block {
    const block = new Block(size.width, size.height, { format: header.depth === 16 ? RGBA16 : RGBA8 });
    const write = scanlineWriter(block, header, colors);
    let pixelsRead = 0;
    for (const line of readScanlines(compressed, size, header)) {
      write(line);
      pixelsRead += line.count;
      report?.(pixelsRead / (size.width * size.height));
    }
    return block;
  }

  const patches = frames.map((frame) => ({
    ...frame,
    decode: () => convert(decodePixels(frame.area, frame.compressed)),
  }));
  return sendPatches(header, patches, intake);
};
