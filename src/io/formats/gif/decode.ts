import { checkPictureSize } from '@/engine/document/limits';
import { Block } from '@/engine/pixels/block';
import { isEmpty, type Rect } from '@/engine/pixels/geometry';
import { type Patch, sendPatches } from '../animation/compose';
import { ByteReader } from '../byte-reader';
import { type Bytes, concatenate } from '../bytes';
import type { Reader } from '../contents';
import { cutOff, damaged, readBytes } from '../decoder';
import { expandLzw } from '../lzw';
import { packPixel, pixelWords } from '../pixel-words';

const Introducer = { extension: 0x21, image: 0x2c, trailer: 0x3b } as const;
const GRAPHIC_CONTROL = 0xf9;
const INTERLACED = 0x40;
const INTERLACE_PASSES = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
] as const;
/** Some early writers gave 4 for "restore", and browsers follow them. */
const DISPOSALS = ['keep', 'keep', 'clear', 'restore', 'restore'] as const;

interface StoredImage {
  readonly area: Rect;
  readonly palette: Bytes;
  readonly transparent: number | undefined;
  readonly isInterlaced: boolean;
  readonly symbolBits: number;
  readonly parts: readonly Bytes[];
}

const readPalette = (reader: ByteReader, flags: number): Bytes | undefined =>
  flags & 0x80 ? reader.take(3 * 2 ** ((flags & 7) + 1)) : undefined;

function readSubBlocks(reader: ByteReader): Bytes[] {
  const parts: Bytes[] = [];
  for (let length = reader.uint8(); length > 0; length = reader.uint8()) parts.push(reader.take(length));
  return parts;
}

/** Pixels that the data does not reach stay transparent, as in browsers. */
function decodeImage({ area: { width, height }, palette, transparent, ...image }: StoredImage): Block {
  const indexes = new Uint8Array(width * height);
  const count = expandLzw(concatenate(image.parts), indexes, image.symbolBits, 'gif');
  const colors = Int32Array.from({ length: 256 }, (_, index) =>
    index === transparent
      ? 0
      : packPixel(palette[3 * index] ?? 0, palette[3 * index + 1] ?? 0, palette[3 * index + 2] ?? 0),
  );
  const block = new Block(width, height);
  const pixels = pixelWords(block);
  let from = 0;
  for (const [top, step] of image.isInterlaced ? INTERLACE_PASSES : ([[0, 1]] as const))
    for (let y = top; y < height && from < count; y += step)
      for (let x = 0; x < width && from < count; x++) pixels[y * width + x] = colors[indexes[from++]!]!;
  return block;
}

/** `control` is the extension that came ahead of the image, if any did. */
function readImage(reader: ByteReader, globalPalette: Bytes | undefined, control: Bytes | undefined): Patch {
  const area = { x: reader.uint16(), y: reader.uint16(), width: reader.uint16(), height: reader.uint16() };
  if (!isEmpty(area)) checkPictureSize(area);
  const flags = reader.uint8();
  const palette = readPalette(reader, flags) ?? globalPalette;
  if (!palette) throw damaged('its palette is missing');
  const symbolBits = reader.uint8();
  if (symbolBits < 1 || symbolBits > 11) throw damaged('its pixels cannot be decompressed');
  const [controlFlags = 0, delayLow = 0, delayHigh = 0, key] = control ?? [];
  const image = {
    ...{ area, palette, symbolBits, parts: readSubBlocks(reader) },
    transparent: controlFlags & 1 ? key : undefined,
    isInterlaced: (flags & INTERLACED) !== 0,
  };
  return {
    area,
    blends: true,
    delayMs: 10 * (delayLow + 256 * delayHigh),
    disposal: DISPOSALS[(controlFlags >> 2) & 7] ?? 'keep',
    decode: () => ({ block: decodeImage(image), notes: [] }),
  };
}

export const readGif: Reader = async (file, intake) => {
  const reader = new ByteReader(await readBytes(file), 6);
  const screen = { width: reader.uint16(), height: reader.uint16() };
  const [flags = 0] = reader.take(3);
  const palette = readPalette(reader, flags);
  const patches: Patch[] = [];
  let control: Bytes | undefined;
  // Many files lack the trailer, so one may end after any whole image.
  while (reader.remaining > 0 || control || patches.length === 0) {
    const introducer = reader.uint8();
    if (introducer === Introducer.trailer) break;
    if (introducer === Introducer.image) {
      patches.push(readImage(reader, palette, control));
      control = undefined;
    } else if (introducer === Introducer.extension) {
      const label = reader.uint8();
      const [first] = readSubBlocks(reader);
      if (label === GRAPHIC_CONTROL) control = first;
    } else if (introducer !== 0) {
      throw reader.remaining > 0 ? damaged('it has a block of an unknown kind') : cutOff();
    }
  }
  // As in browsers, the screen grows to hold the first image.
  const { x = 0, y = 0, width = 0, height = 0 } = patches[0]?.area ?? {};
  const size = { width: Math.max(screen.width, x + width), height: Math.max(screen.height, y + height) };
  checkPictureSize(size);
  return sendPatches(size, patches, intake);
};
