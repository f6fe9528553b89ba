import type { DecodedPicture } from './types';

export type Bytes = Uint8Array<ArrayBuffer>;

/** Takes the fraction of a job that is done. */
export type Report = (fraction: number) => void;

/** Checks the size before it allocates. What it throws is a sentence that follows the file's name. */
export type PictureDecoder = (bytes: Bytes, report: Report) => DecodedPicture | Promise<DecodedPicture>;

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** One character for each byte: for signatures and tags. */
export const textAt = (bytes: Uint8Array, start: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(start, start + length));

export const bytesOf = (text: string): Bytes => Uint8Array.from(text, (letter) => letter.charCodeAt(0));

export function concatenate(parts: readonly Uint8Array[]): Bytes {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

export const cutOff = (): Error => new Error('The file is cut off. It may not have been copied in full.');

export const damaged = (detail: string): Error => new Error(`The file is damaged: ${detail}.`);
