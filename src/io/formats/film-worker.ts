import { expose, type Remote } from 'comlink';
import type { Size } from '@/engine/pixels/geometry';
import { type BlockMessage, fromMessage } from './block-message';
import type { VideoFormatId } from './film/catalog';
import { encodeReel } from './film/encode';
import type { FilmFacts, SoundFormat } from './film/reel';
import { type Report, throttled } from './report';
import type { EncodedFile, FilmFormatId, FilmOptions, Shot, Soundtrack } from './types';

/** The page's side of an export. */
export interface FilmFeed {
  nextShot(): { block: BlockMessage; frames: number } | undefined;
  readonly readSound: Soundtrack['read'];
}

interface Order {
  readonly format: FilmFormatId;
  readonly facts: FilmFacts;
  readonly soundFormat?: SoundFormat;
  readonly options: FilmOptions;
}

/** Asks one shot ahead, so that the page renders while this thread encodes. */
async function* shotsOf(feed: Remote<FilmFeed>): AsyncGenerator<Shot> {
  let coming = feed.nextShot();
  for (let shot = await coming; shot; shot = await coming) {
    coming = feed.nextShot();
    // A failure is met when its turn comes. Until then it must not count as unhandled.
    coming.catch(() => undefined);
    yield { block: fromMessage(shot.block), frames: shot.frames };
  }
}

const api = {
  encode(
    { format, facts, soundFormat, options }: Order,
    pageFeed: FilmFeed,
    report: Report,
  ): Promise<EncodedFile> {
    // Comlink's types do not show that an argument sent by proxy arrives as a remote object.
    const feed = pageFeed as unknown as Remote<FilmFeed>;
    const sound = soundFormat && {
      ...soundFormat,
      read: (firstSample: number, length: number) => feed.readSound(firstSample, length),
    };
    return encodeReel(format, { ...facts, shots: shotsOf(feed), sound, report: throttled(report) }, options);
  },

  async whyNoVideo(format: VideoFormatId, size: Size): Promise<string | undefined> {
    const { chooseVideoCodec } = await import('./video/codecs');
    return (await chooseVideoCodec(format, size)).refusal;
  },
};

export type FilmWorker = typeof api;

expose(api);
