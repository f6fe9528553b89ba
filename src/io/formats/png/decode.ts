import { unzlibSync } from 'fflate';
import { formatCount } from '@/engine/document/limits';
import { Block } from '@/engine/pixels/block';
import { type Rect, rectOf } from '@/engine/pixels/geometry';
import { RGBA8 } from '@/engine/pixels/pixel-format';
import { type Bytes, viewOf } from '../bytes';
import { describeForeignProfile } from '../color-profile';
import { damaged, flatReader } from '../decoder';
import type { Report } from '../report';
import type { DecodedPicture } from '../types';
import { type Chunk, readChunks } from './chunks';
import { scanlineWriter } from './expand';
import { type Header, readHeader } from './header';
import { readScanlines } from './scanlines';

interface Frame {
  readonly area: Rect;
  readonly compressed: Bytes[];
}

const PROFILE_BYTES_TO_READ = 2 ** 22;
/** The code points of sRGB in a cICP chunk. */
const SRGB_PRIMARIES = 1;
const SRGB_TRANSFER = 13;

const find = (chunks: readonly Chunk[], type: string): Bytes | undefined =>
  chunks.find((chunk) => chunk.type === type)?.data;

function readFrameArea(control: Bytes, header: Header): Rect {
  if (control.length !== 26) throw damaged('a frame has no valid header');
  const [width = 0, height = 0, x = 0, y = 0] = [4, 8, 12, 16].map((at) => viewOf(control).getUint32(at));
  if (x + width > header.width || y + height > header.height)
    throw damaged('a frame lies outside the picture');
  return { x, y, width, height };
}

/** An animation can begin with a stand-in for old viewers, which is not one of its frames. */
function readFrames(chunks: readonly Chunk[], header: Header): Frame[] {
  const animated = find(chunks, 'acTL') !== undefined;
  const still: Frame = { area: rectOf(header), compressed: [] };
  const frames: Frame[] = [];
  for (const { type, data } of chunks) {
    if (type === 'fcTL' && animated) frames.push({ area: readFrameArea(data, header), compressed: [] });
    if (type === 'IDAT') (frames.at(-1) ?? still).compressed.push(data);
    if (type === 'fdAT') frames.at(-1)?.compressed.push(data.subarray(4));
  }
  return frames.length > 0 ? frames : [still];
}

function describeForeignColors(chunks: readonly Chunk[]): string | undefined {
  const codes = find(chunks, 'cICP');
  if (codes)
    return codes[0] === SRGB_PRIMARIES && codes[1] === SRGB_TRANSFER ? undefined : 'a color space of its own';
  const profile = find(chunks, 'iCCP');
  if (!profile) return undefined;
  // A name, its terminator and the compression method come first.
  const compressed = profile.subarray(profile.indexOf(0) + 2);
  return describeForeignProfile(() => unzlibSync(compressed, { out: new Uint8Array(PROFILE_BYTES_TO_READ) }));
}

export function decodePng(bytes: Bytes, report: Report): DecodedPicture {
  const reader = readChunks(bytes);
  const header = readHeader(reader.next().value);
  const chunks = [...reader];
  const frames = readFrames(chunks, header);
  const { area, compressed } = frames[0]!;

  const block = new Block(header.width, header.height, {
    format: { ...RGBA8, sample: header.depth === 16 ? 'u16' : 'u8' },
  });
  const write = scanlineWriter(block, header, {
    palette: find(chunks, 'PLTE'),
    transparency: find(chunks, 'tRNS'),
  });
  let pixelsRead = 0;
  for (const line of readScanlines(compressed, area, header)) {
    write({ ...line, x: area.x + line.x, y: area.y + line.y });
    pixelsRead += line.count;
    report(pixelsRead / (area.width * area.height));
  }

  const notes: string[] = [];
  if (frames.length > 1)
    notes.push(`Only the first of the animation's ${formatCount(frames.length)} frames was opened.`);
  const foreign = describeForeignColors(chunks);
  if (foreign)
    notes.push(`The file has ${foreign}. Its values were read as sRGB, so colors may look different.`);
  return { block, notes };
}

export const readPng = flatReader(decodePng);
