import type { FilmFacts } from '../film/reel';

/** File systems allow 255 bytes, and a number and an extension have to follow. */
const MOST_BYTES = 200;
const UNSAFE = /[\p{Cc}\p{Cs}\p{Bidi_Control}/\\:*?"<>|]+/gu;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A name that stays in its folder and that every system accepts. Letters of all scripts are kept. */
export function safeFileName(name: string, otherwise = 'film'): string {
  const plain = name.replace(UNSAFE, '_');
  const { read } = new TextEncoder().encodeInto(plain, new Uint8Array(MOST_BYTES));
  const trimmed = plain.slice(0, read).replace(/^[\s.]+|[\s.]+$/g, '');
  return WINDOWS_DEVICE.test(trimmed) ? `_${trimmed}` : trimmed || otherwise;
}

/** Names a frame's PNG, with enough zeros for the names to sort in playing order. */
export function frameNamer({ name, firstFrameNumber, frameCount }: FilmFacts): (frame: number) => string {
  const stem = safeFileName(name);
  const digits = Math.max(4, String(firstFrameNumber + frameCount - 1).length);
  return (frame) => `${stem}_${String(firstFrameNumber + frame).padStart(digits, '0')}.png`;
}
