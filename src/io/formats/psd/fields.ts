import type { Rect } from '@/engine/pixels/geometry';
import { type Bytes, bytesOf, concatenate } from '../bytes';

/* The big-endian fields of a file being written. Negative numbers wrap to their two's complement. */

export const short = (value: number): Bytes => Uint8Array.of(value >> 8, value);

export const long = (value: number): Bytes => Uint8Array.of(value >> 24, value >> 16, value >> 8, value);

export const edges = ({ x, y, width, height }: Rect): Bytes =>
  concatenate([y, x, y + height, x + width].map(long));

/** Its length, then the content, padded to a multiple of four. */
export function section(...parts: BlobPart[]): Blob {
  const content = new Blob(parts);
  const padding = -content.size & 3;
  return new Blob([long(content.size + padding), content, new Uint8Array(padding)]);
}

export const tag = (key: string, ...parts: BlobPart[]): Blob => new Blob([`8BIM${key}`, section(...parts)]);

export const unicode = (text: string): Bytes =>
  concatenate([long(text.length), ...text.split('').map((unit) => short(unit.charCodeAt(0)))]);

/** For readers that know no Unicode. */
export function shortName(text: string): Bytes {
  const ascii = text.replace(/[^ -~]/gu, '?').slice(0, 255);
  return concatenate([Uint8Array.of(ascii.length), bytesOf(ascii), new Uint8Array(~ascii.length & 3)]);
}
