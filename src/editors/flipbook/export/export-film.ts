import { type Document, frameCount, type FrameRange } from '@/engine/document/document';
import { checkPictureSize, checkRange, LIMITS } from '@/engine/document/limits';
import { render } from '@/engine/document/render';
import { sameScene, sceneOf } from '@/engine/document/scene';
import { mixSound } from '@/engine/document/sound';
import { rectOf } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { encodeFilm, FILM_FORMATS, scaledSize } from '@/io/formats/films';
import type { Film, FilmFormatId, FilmOptions, Shot, Soundtrack } from '@/io/formats/types';
import type { Workspace } from '../../painter/workspace';
import { type Export, runExport } from '../../texture/files/export-picture';

export interface FilmExportOptions extends Partial<FilmOptions> {
  /** The whole film, unless told. */
  readonly range?: FrameRange;
  readonly signal?: AbortSignal;
}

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

export function checkFrameRange({ first, last }: FrameRange): void {
  if (!Number.isInteger(first) || !Number.isInteger(last))
    throw new RangeError('The first and the last frame must be whole numbers.');
  checkRange('The first frame', first + 1, 1, LIMITS.frames);
  checkRange('The last frame', last + 1, first + 1, LIMITS.frames);
}

export function exportFilm(
  workspace: Workspace,
  format: FilmFormatId,
  options: FilmExportOptions,
): Promise<Export> {
  const { scale = 1, loop = true, dither = false, background, signal } = options;
  return runExport(workspace, FILM_FORMATS[format].label, signal, (document, control) => {
    const range = options.range ?? { first: 0, last: frameCount(document) - 1 };
    checkFrameRange(range);
    checkPictureSize(scaledSize(document, scale));
    const { name, width, height, fps } = document;
    const film: Film = {
      ...{ name, width, height, fps },
      frameCount: range.last - range.first + 1,
      firstFrameNumber: range.first + 1,
      shots: () => shotsOf(workspace.engine, document, range),
      sound: soundtrackOf(document, range),
    };
    return encodeFilm(format, film, { scale, loop, dither, background }, control);
  });
}
