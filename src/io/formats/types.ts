import type { Block } from '@/engine/pixels/block';
import type { Color } from '@/engine/pixels/color';
import type { Size } from '@/engine/pixels/geometry';

export interface Progress {
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** Notes tell the user, in whole sentences, what could not be kept. */
export interface DecodedPicture {
  /** Interleaved straight-alpha RGBA, of 8 bits, or of 16 if the file has more than 8. */
  readonly block: Block;
  readonly notes: readonly string[];
}

export interface EncodedFile {
  readonly blob: Blob;
  /** Without the dot. */
  readonly extension: string;
  readonly notes: readonly string[];
}

export type FilmFormatId = 'gif' | 'apng' | 'mp4' | 'webm' | 'sequence' | 'spritesheet';

/** One picture and the number of frames that it stays for. */
export interface Shot {
  /** RGBA8 at the film's size. The encoder takes its memory over. */
  readonly block: Block;
  readonly frames: number;
}

/** Sound that starts with the film's first frame and is silent wherever there is none. */
export interface Soundtrack {
  readonly sampleRate: number;
  readonly channelCount: number;
  read(firstSample: number, length: number): Float32Array<ArrayBuffer>[];
}

export interface Film extends Size {
  readonly name: string;
  readonly fps: number;
  readonly frameCount: number;
  /** The number that the screen shows for the first frame, for file names. */
  readonly firstFrameNumber: number;
  /** Renders each shot only when it is asked for. Their frames add up to `frameCount`. */
  shots(): Iterable<Shot>;
  readonly sound?: Soundtrack;
}

/** What is done to a picture on its way into a file. */
export interface Framing {
  readonly scale: number;
  /** Laid under every frame. Without it transparency is kept, and a format that has none uses white. */
  readonly background?: Color;
}

export interface FilmOptions extends Framing {
  readonly loop: boolean;
  readonly dither: boolean;
}
