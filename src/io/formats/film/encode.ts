import { checkRange, LIMITS } from '@/engine/document/limits';
import { type Color, WHITE } from '@/engine/pixels/color';
import type { Size } from '@/engine/pixels/geometry';
import { encodeGif } from '../gif/encode';
import { encodeApng } from '../png/apng';
import type { EncodedFile, FilmFormatId, FilmOptions, Shot } from '../types';
import { encodeSequence } from '../zip/sequence';
import { encodeSpriteSheet } from '../zip/sprite-sheet';
import { layBackground } from './background';
import { FILM_FORMATS, scaledSize, type VideoFormatId, whyTooLarge } from './catalog';
import type { FilmEncoder, Reel } from './reel';
import { resample } from './resample';

/** The video library outweighs all the other encoders together, so it loads only when it is needed. */
const video =
  (format: VideoFormatId): FilmEncoder =>
  async (reel) =>
    (await import('../video/encode')).encodeVideo(format, reel);

const ENCODERS: Record<FilmFormatId, FilmEncoder> = {
  gif: encodeGif,
  apng: encodeApng,
  mp4: video('mp4'),
  webm: video('webm'),
  sequence: encodeSequence,
  spritesheet: encodeSpriteSheet,
};

async function* prepareShots(reel: Reel, size: Size, backgrounds: readonly Color[]): AsyncGenerator<Shot> {
  let framesDone = 0;
  for await (const shot of reel.shots) {
    const block = resample(shot.block, size);
    for (const color of backgrounds) layBackground(block, color);
    yield { block, frames: shot.frames };
    framesDone += shot.frames;
    reel.report(framesDone / reel.frameCount);
  }
  if (framesDone !== reel.frameCount)
    throw new Error(`The film should have ${reel.frameCount} frames, and it has ${framesDone}.`);
}

export async function encodeReel(
  format: FilmFormatId,
  reel: Reel,
  options: FilmOptions,
): Promise<EncodedFile> {
  if (!(options.scale > 0)) throw new RangeError(`The scale must be above 0, not ${options.scale}.`);
  checkRange('The frame rate', reel.fps, 1, LIMITS.fps);
  const size = scaledSize(reel, options.scale);
  const refusal = whyTooLarge(format, size, reel.frameCount);
  if (refusal) throw new RangeError(refusal);

  const { extension, hasAlpha } = FILM_FORMATS[format];
  const backgrounds = [options.background, hasAlpha ? undefined : WHITE].filter((color) => !!color);
  const shots = prepareShots(reel, size, backgrounds);
  return { ...(await ENCODERS[format]({ ...reel, ...size, shots }, options)), extension };
}
