import { checkPictureSize } from '@/engine/document/limits';
import type { Size } from '@/engine/pixels/geometry';
import { type Bytes, bytesOf, viewOf } from '../bytes';
import { damaged } from '../decoder';
import { type Chunk, SIGNATURE, uint32, writeChunk } from './chunks';

export const ColorType = { gray: 0, rgb: 2, indexed: 3, grayAlpha: 4, rgba: 6 } as const;

export interface Header extends Size {
  readonly colorType: number;
  readonly channels: number;
  /** Bits in each channel. */
  readonly depth: number;
  readonly interlaced: boolean;
}

const LAYOUTS: Record<number, { channels: number; depths: readonly number[] }> = {
  [ColorType.gray]: { channels: 1, depths: [1, 2, 4, 8, 16] },
  [ColorType.rgb]: { channels: 3, depths: [8, 16] },
  [ColorType.indexed]: { channels: 1, depths: [1, 2, 4, 8] },
  [ColorType.grayAlpha]: { channels: 2, depths: [8, 16] },
  [ColorType.rgba]: { channels: 4, depths: [8, 16] },
};

export function readHeader(chunk: Chunk | void): Header {
  if (chunk?.type !== 'IHDR' || chunk.data.length !== 13) throw damaged('it has no header');
  const view = viewOf(chunk.data);
  const size = { width: view.getUint32(0), height: view.getUint32(4) };
  checkPictureSize(size);
  const [depth = 0, colorType = 0, compression, filtering, interlacing = 0] = chunk.data.subarray(8);
  const layout = LAYOUTS[colorType];
  if (!layout?.depths.includes(depth)) throw damaged(`PNG has no color type ${colorType} of ${depth} bits`);
  if (compression !== 0 || filtering !== 0 || interlacing > 1)
    throw damaged('its header names an unknown way of storing pixels');
  return { ...size, colorType, channels: layout.channels, depth, interlaced: interlacing === 1 };
}

/** How every file that we write begins: RGBA, in sRGB. */
export const writeHeader = ({ width, height }: Size, depth = 8): Bytes[] => [
  bytesOf(SIGNATURE),
  writeChunk('IHDR', uint32(width), uint32(height), Uint8Array.of(depth, ColorType.rgba, 0, 0, 0)),
  writeChunk('sRGB', Uint8Array.of(0)),
];
