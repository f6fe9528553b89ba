import { checkPictureSize } from '@/engine/document/limits';
import { Block } from '@/engine/pixels/block';
import type { Size } from '@/engine/pixels/geometry';
import { ByteReader } from '../byte-reader';
import type { Bytes } from '../bytes';
import { damaged } from '../decoder';
import { inflateExactly } from '../layered/unpack';
import type { Cel, Sprite, SpriteLayer } from './sprite';

export const CelType = { raw: 0, linked: 1, compressed: 2, tilemap: 3 } as const;
export const LayerFlag = { visible: 1, editable: 2, background: 8, reference: 64 } as const;

/** In the sprite's own pixel format. */
interface Pixels extends Size {
  readonly bytes: Bytes;
}

function layTiles(reader: ByteReader, grid: Size, layer: SpriteLayer, sprite: Sprite): Pixels {
  const tileset = sprite.tilesets.get(layer.tileset ?? -1);
  if (!tileset?.packed) throw damaged(`the layer “${layer.name}” has no tileset`);
  const { pixelBytes, clearIndex } = sprite;
  const [width, height] = [grid.width * tileset.width, grid.height * tileset.height];
  checkPictureSize({ width, height });
  if (reader.uint16() !== 32) throw damaged('a tilemap has tiles of an unknown size');
  const [idMask, xFlip, yFlip, diagonalFlip] = [
    reader.uint32(),
    reader.uint32(),
    reader.uint32(),
    reader.uint32(),
  ];
  reader.skip(10);
  const map = new ByteReader(inflateExactly(reader.take(reader.remaining), 4 * grid.width * grid.height));
  const tilePixels = tileset.width * tileset.height;
  const tiles = inflateExactly(tileset.packed, tileset.count * tilePixels * pixelBytes);
  const bytes = new Uint8Array(width * height * pixelBytes).fill(pixelBytes === 1 ? clearIndex : 0);
  for (let cell = 0; map.remaining > 0; cell++) {
    const tile = map.uint32();
    const id = (tile & idMask) >>> 0;
    if (id >= tileset.count) continue;
    const [left, top] = [(cell % grid.width) * tileset.width, Math.floor(cell / grid.width) * tileset.height];
    for (let y = 0; y < tileset.height; y++) {
      for (let x = 0; x < tileset.width; x++) {
        const across = tile & xFlip ? tileset.width - 1 - x : x;
        const down = tile & yFlip ? tileset.height - 1 - y : y;
        const [column, row] = tile & diagonalFlip ? [down, across] : [across, down];
        if (column >= tileset.width || row >= tileset.height) continue;
        const from = (id * tilePixels + row * tileset.width + column) * pixelBytes;
        const to = ((top + y) * width + left + x) * pixelBytes;
        for (let byte = 0; byte < pixelBytes; byte++) bytes[to + byte] = tiles[from + byte]!;
      }
    }
  }
  return { width, height, bytes };
}

function unpack({ type, content }: Cel, layer: SpriteLayer, sprite: Sprite): Pixels {
  const reader = new ByteReader(content);
  const size = { width: reader.uint16(), height: reader.uint16() };
  const length = size.width * size.height * sprite.pixelBytes;
  if (length === 0) return { width: 0, height: 0, bytes: new Uint8Array(0) };
  checkPictureSize(size);
  if (type === CelType.tilemap) return layTiles(reader, size, layer, sprite);
  if (type === CelType.raw) return { ...size, bytes: reader.take(length) };
  if (type !== CelType.compressed) throw damaged(`${type} is no known kind of cel`);
  return { ...size, bytes: inflateExactly(reader.take(reader.remaining), length) };
}

/** A cel as RGBA, with its opacity applied. */
export function decodeCel(cel: Cel, layer: SpriteLayer, sprite: Sprite): Block {
  const { width, height, bytes } = unpack(cel, layer, sprite);
  const block = new Block(width, height);
  const { data } = block;
  if (sprite.pixelBytes === 4) {
    data.set(bytes);
  } else if (sprite.pixelBytes === 2) {
    for (let at = 0; at < data.length; at += 4)
      data.fill(bytes[at / 2]!, at, at + 3)[at + 3] = bytes[at / 2 + 1]!;
  } else {
    const colors = new Uint32Array(cel.palette.slice().buffer);
    if (!(layer.flags & LayerFlag.background)) colors[sprite.clearIndex] = 0;
    const pixels = new Uint32Array(data.buffer);
    for (let at = 0; at < pixels.length; at++) pixels[at] = colors[bytes[at]!]!;
  }
  if (cel.opacity < 1) for (let at = 3; at < data.length; at += 4) data[at]! *= cel.opacity;
  return block;
}
