import type { Document, FrameRange } from '@/engine/document/document';
import { render } from '@/engine/document/render';
import { sameScene, sceneOf } from '@/engine/document/scene';
import { mixSound } from '@/engine/document/sound';
import { rectOf } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { encodeFilm, FILM_FORMATS, whyUnavailable } from '@/io/formats/films';
import type { Film, FilmFormatId, Shot, Soundtrack } from '@/io/formats/types';
import type { ExportTarget } from '../../texture/files/export/targets';

/** Frames that show the same are rendered once. */
function* shotsOf(engine: PixelEngine, document: Document, { first, last }: FrameRange): Generator<Shot> {
  for (let frame = first; frame <= last;) {
    const scene = sceneOf(document.layers, frame);
    let frames = 1;
    while (frame + frames <= last && sameScene(scene, sceneOf(document.layers, frame + frames))) frames++;
    yield { block: render(engine, scene, rectOf(document)), frames };
    frame += frames;
  }
}

function soundtrackOf({ sound, fps }: Document, { first }: FrameRange): Soundtrack | undefined {
  if (!sound || sound.muted) return undefined;
  const { sampleRate, channels } = sound.recording;
  return {
    sampleRate,
    channelCount: channels.length,
    read: (sample, length) => mixSound(sound, first / fps + sample / sampleRate, length),
  };
}

function filmOf(engine: PixelEngine, document: Document, range: FrameRange): Film {
  const { name, width, height, fps } = document;
  return {
    ...{ name, width, height, fps },
    frameCount: range.last - range.first + 1,
    firstFrameNumber: range.first + 1,
    shots: () => shotsOf(engine, document, range),
    sound: soundtrackOf(document, range),
  };
}

export const FILM_TARGETS = (Object.keys(FILM_FORMATS) as FilmFormatId[]).map((id): ExportTarget => {
  const { hasSound, canLoop, canDither, ...format } = FILM_FORMATS[id];
  return {
    ...format,
    id,
    choices: [
      'range',
      'scale',
      'background',
      ...(canLoop ? (['loop'] as const) : []),
      ...(canDither ? (['dither'] as const) : []),
    ],
    dropsSound: !hasSound,
    whyUnavailable: (size, frameCount) => whyUnavailable(id, size, frameCount),
    encode: (engine, document, { range, scale, loop, dither, background }, progress) =>
      encodeFilm(id, filmOf(engine, document, range), { scale, loop, dither, background }, progress),
  };
});
