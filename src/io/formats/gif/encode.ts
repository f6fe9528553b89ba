import { formatCount } from '@/engine/document/limits';
import type { FilmEncoder } from '../film/reel';
import { pixelWords } from '../pixel-words';
import { CLEAR, OPAQUE } from './colors';
import { reduceColors, type Reduction } from './reduce';
import { GifWriter } from './writer';

/** In centiseconds. Players stretch anything shorter to a tenth of a second. */
const SHORTEST_DELAY = 2;
const FASTEST_RATE = 100 / SHORTEST_DELAY;

/** Makes every pixel clear or opaque, in place, and tells whether any was neither. */
function hardenAlpha(pixels: Int32Array): boolean {
  let wasSoft = false;
  for (let at = 0; at < pixels.length; at++) {
    const alpha = pixels[at]! >>> 24;
    if (alpha === 255) continue;
    wasSoft ||= alpha > 0;
    pixels[at] = alpha < 128 ? CLEAR : pixels[at]! | OPAQUE;
  }
  return wasSoft;
}

export const encodeGif: FilmEncoder = async (reel, { loop, dither }) => {
  const { width, height, fps, frameCount } = reel;
  // Times are rounded, not delays, so that errors never add up. A fast film keeps to an even 50 fps.
  const grid = fps > FASTEST_RATE ? SHORTEST_DELAY : 1;
  const length = Math.max(SHORTEST_DELAY, Math.round((100 * frameCount) / fps));
  const timeOf = (frame: number): number =>
    frame === frameCount ? length : Math.min(length, grid * Math.round((100 * frame) / (fps * grid)));

  const writer = new GifWriter(reel, loop);
  const blank = new Int32Array(width * height);
  let current: Reduction = { wanted: blank, shown: blank };
  let [start, end, frame, dropped] = [0, 0, 0, 0];
  let [wasSoft, wasReduced] = [false, false];
  for await (const { block, frames } of reel.shots) {
    frame += frames;
    if (timeOf(frame) - end < SHORTEST_DELAY) {
      dropped += frames;
      continue;
    }
    const wanted = pixelWords(block);
    wasSoft = hardenAlpha(wanted) || wasSoft;
    const shown = reduceColors(wanted, width, current, dither);
    wasReduced ||= shown !== wanted;
    if (end > 0) writer.add(current.shown, end - start, shown);
    [current, start, end] = [{ wanted, shown }, end, timeOf(frame)];
  }
  writer.add(current.shown, length - start);

  const notes = [
    dropped > 0 &&
      `GIF plays at most ${FASTEST_RATE} frames a second, so ${formatCount(dropped)} of the ` +
        `${formatCount(frameCount)} frames ${dropped === 1 ? 'was' : 'were'} dropped. The length is the same.`,
    wasReduced && 'GIF holds 256 colors in a frame, so similar colors were merged.',
    wasSoft && 'GIF has no partial transparency, so soft edges became hard. A background keeps them soft.',
  ];
  return { blob: writer.finish(), notes: notes.filter((note) => note !== false) };
};
