import { proxy, transfer } from 'comlink';
import type { Size } from '@/engine/pixels/geometry';
import { toMessage } from './block-message';
import { FILM_FORMATS, isVideo, whyTooLarge } from './film/catalog';
import type { FilmFeed, FilmWorker } from './film-worker';
import type { EncodedFile, Film, FilmFormatId, FilmOptions, Progress } from './types';
import { jobRunner } from './worker-job';

export { FILM_FORMATS };

const runJob = jobRunner<FilmWorker>(
  () => new Worker(new URL('./film-worker.ts', import.meta.url), { type: 'module' }),
);

/** Why a film cannot be written in a format, or nothing if it can. `size` is the size after scaling. */
export async function whyUnavailable(
  format: FilmFormatId,
  { width, height }: Size,
  frameCount: number,
): Promise<string | undefined> {
  const size = { width, height };
  const reason = whyTooLarge(format, size, frameCount);
  if (reason || !isVideo(format)) return reason;
  return runJob({}, (worker) => worker.whyNoVideo(format, size));
}

/** The worker asks for each shot and each stretch of sound, so nothing is rendered faster than it is encoded. */
export async function encodeFilm(
  format: FilmFormatId,
  film: Film,
  options: FilmOptions,
  progress: Progress = {},
): Promise<EncodedFile> {
  const { name, width, height, fps, frameCount, firstFrameNumber, sound } = film;
  const facts = { name, width, height, fps, frameCount, firstFrameNumber };
  const soundFormat = sound && { sampleRate: sound.sampleRate, channelCount: sound.channelCount };
  const shots = film.shots()[Symbol.iterator]();
  const feed: FilmFeed = {
    nextShot() {
      const next = shots.next();
      if (next.done) return undefined;
      const block = toMessage(next.value.block);
      return transfer({ block, frames: next.value.frames }, [block.data.buffer]);
    },
    readSound: (firstSample, length) => sound?.read(firstSample, length) ?? [],
  };
  try {
    return await runJob(progress, (worker, report) =>
      worker.encode({ format, facts, soundFormat, options }, proxy(feed), report),
    );
  } finally {
    shots.return?.();
  }
}
