import type { Report } from '../report';
import type { EncodedFile, Film, FilmOptions, Shot, Soundtrack } from '../types';

export type FilmFacts = Omit<Film, 'shots' | 'sound'>;
export type SoundFormat = Omit<Soundtrack, 'read'>;

export interface ReelSound extends SoundFormat {
  read(firstSample: number, length: number): Promise<Float32Array[]>;
}

/** A film as an encoder sees it: it runs once, and its parts take time to arrive. */
export interface Reel extends FilmFacts {
  readonly shots: AsyncIterable<Shot>;
  readonly sound?: ReelSound;
  /** Each finished shot is reported already. This is for an encoder that is slow within a hold. */
  readonly report: Report;
}

/** Gets shots that are scaled and have their background. */
export type FilmEncoder = (
  reel: Reel,
  options: Pick<FilmOptions, 'loop' | 'dither'>,
) => Promise<Omit<EncodedFile, 'extension'>>;
