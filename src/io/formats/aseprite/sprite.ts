import { checkCanvasSize, checkRange, LIMITS } from '@/engine/document/limits';
import type { Point, Size } from '@/engine/pixels/geometry';
import { ByteReader } from '../byte-reader';
import type { Bytes } from '../bytes';
import { damaged } from '../decoder';

export interface SpriteLayer {
  readonly name: string;
  readonly flags: number;
  readonly isGroup: boolean;
  readonly level: number;
  readonly blend: number;
  readonly opacity: number;
  readonly tileset: number | undefined;
  /** By frame. */
  readonly cels: Map<number, Cel>;
}

export interface Cel extends Point {
  readonly opacity: number;
  readonly type: number;
  readonly zIndex: number;
  /** Depends on the type. */
  readonly content: Bytes;
  /** RGBA, as it is on the cel's frame. */
  readonly palette: Bytes;
}

export interface Tileset extends Size {
  readonly count: number;
  /** Nothing if the tiles are in another file. */
  readonly packed: Bytes | undefined;
}

/** All of a file, with its pixels still packed. */
export interface Sprite extends Size {
  readonly pixelBytes: number;
  readonly flags: number;
  readonly clearIndex: number;
  readonly delays: number[];
  readonly layers: SpriteLayer[];
  readonly tags: { readonly name: string; readonly from: number; readonly direction: number }[];
  readonly tilesets: Map<number, Tileset>;
  palette: Bytes;
  hasNewPalette?: boolean;
  hasSlices?: boolean;
  profile?: Bytes;
}

const FRAME_MAGIC = 0xf1fa;
const PALETTE_COLORS = 256;
const LayerType = { group: 1, tilemap: 2 } as const;
const TilesetFlag = { external: 1, embedded: 2 } as const;
const ICC_PROFILE = 2;

const readString = (reader: ByteReader): string => new TextDecoder().decode(reader.take(reader.uint16()));

function readLayer(chunk: ByteReader, { layers }: Sprite): void {
  const [flags, type, level] = [chunk.uint16(), chunk.uint16(), chunk.uint16()];
  chunk.skip(4);
  const [blend, opacity] = [chunk.uint16(), chunk.uint8() / 255];
  chunk.skip(3);
  const name = readString(chunk);
  const tileset = type === LayerType.tilemap ? chunk.uint32() : undefined;
  layers.push({
    name,
    flags,
    level,
    blend,
    opacity,
    tileset,
    isGroup: type === LayerType.group,
    cels: new Map(),
  });
  checkRange('The number of layers', layers.length, 1, LIMITS.layers);
}

function readCel(chunk: ByteReader, { layers, delays, palette }: Sprite): void {
  const layer = layers[chunk.uint16()];
  if (!layer) throw damaged('a cel belongs to no layer');
  const [x, y, opacity, type, zIndex] = [
    chunk.int16(),
    chunk.int16(),
    chunk.uint8() / 255,
    chunk.uint16(),
    chunk.int16(),
  ];
  chunk.skip(5);
  layer.cels.set(delays.length - 1, {
    x,
    y,
    opacity,
    type,
    zIndex,
    palette,
    content: chunk.take(chunk.remaining),
  });
}

function readPalette(chunk: ByteReader, sprite: Sprite): void {
  chunk.skip(4);
  const [first, last] = [chunk.uint32(), chunk.uint32()];
  chunk.skip(8);
  sprite.palette = sprite.palette.slice();
  sprite.hasNewPalette = true;
  for (let index = first; index <= Math.min(last, PALETTE_COLORS - 1); index++) {
    const hasName = chunk.uint16() & 1;
    sprite.palette.set(chunk.take(4), 4 * index);
    if (hasName) readString(chunk);
  }
}

const oldPaletteReader = (brightest: number) => (chunk: ByteReader, sprite: Sprite) => {
  if (sprite.hasNewPalette) return;
  sprite.palette = sprite.palette.slice();
  for (let packets = chunk.uint16(), index = 0; packets > 0; packets--) {
    index += chunk.uint8();
    for (let left = chunk.uint8() || PALETTE_COLORS; left > 0; left--, index++) {
      const color = chunk.take(3).map((value) => Math.round((value * 255) / brightest));
      if (index < PALETTE_COLORS) sprite.palette.set([...color, 255], 4 * index);
    }
  }
};

function readTags(chunk: ByteReader, { tags }: Sprite): void {
  const count = chunk.uint16();
  chunk.skip(8);
  for (let index = 0; index < count; index++) {
    const [from, , direction] = [chunk.uint16(), chunk.uint16(), chunk.uint8()];
    chunk.skip(12);
    tags.push({ from, direction, name: readString(chunk) });
  }
}

function readTileset(chunk: ByteReader, { tilesets }: Sprite): void {
  const [id, flags, count] = [chunk.uint32(), chunk.uint32(), chunk.uint32()];
  const size = { width: chunk.uint16(), height: chunk.uint16() };
  chunk.skip(16);
  readString(chunk);
  if (flags & TilesetFlag.external) chunk.skip(8);
  tilesets.set(id, {
    ...size,
    count,
    packed: flags & TilesetFlag.embedded ? chunk.take(chunk.uint32()) : undefined,
  });
}

function readProfile(chunk: ByteReader, sprite: Sprite): void {
  if (chunk.uint16() !== ICC_PROFILE) return;
  chunk.skip(14);
  sprite.profile = chunk.take(chunk.uint32());
}

const CHUNK_READERS: Record<number, (chunk: ByteReader, sprite: Sprite) => void> = {
  0x0004: oldPaletteReader(255),
  0x0011: oldPaletteReader(63),
  0x2004: readLayer,
  0x2005: readCel,
  0x2007: readProfile,
  0x2018: readTags,
  0x2019: readPalette,
  0x2022: (_, sprite) => void (sprite.hasSlices = true),
  0x2023: readTileset,
};

/** Frames and chunks start with a length that counts itself. */
const readPart = (reader: ByteReader): ByteReader => new ByteReader(reader.take(reader.uint32() - 4));

function readFrame(frame: ByteReader, sprite: Sprite, defaultDelay: number): void {
  if (frame.uint16() !== FRAME_MAGIC) throw damaged(`frame ${sprite.delays.length + 1} cannot be read`);
  const oldCount = frame.uint16();
  sprite.delays.push(frame.uint16() || defaultDelay);
  frame.skip(2);
  for (let left = frame.uint32() || oldCount; left > 0; left--) {
    const chunk = readPart(frame);
    CHUNK_READERS[chunk.uint16()]?.(chunk, sprite);
  }
}

export function readSprite(bytes: Bytes): Sprite {
  const file = new ByteReader(bytes);
  const header = new ByteReader(file.take(128), 6);
  const [frames, width, height, bits] = [header.uint16(), header.uint16(), header.uint16(), header.uint16()];
  const [flags, defaultDelay] = [header.uint32(), header.uint16()];
  header.skip(8);
  checkCanvasSize({ width, height });
  if (![8, 16, 32].includes(bits)) throw damaged(`a sprite cannot have ${bits} bits a pixel`);
  if (frames === 0) throw damaged('it has no frames');
  const sprite: Sprite = {
    ...{ width, height, flags, pixelBytes: bits / 8, clearIndex: header.uint8() },
    ...{ delays: [], layers: [], tags: [], tilesets: new Map(), palette: new Uint8Array(4 * PALETTE_COLORS) },
  };
  while (sprite.delays.length < frames) readFrame(readPart(file), sprite, defaultDelay);
  return sprite;
}
