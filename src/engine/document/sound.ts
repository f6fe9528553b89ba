/** A decoded recording, with the file that it came from. */
export interface Recording {
  readonly file: Blob;
  readonly sampleRate: number;
  readonly channels: readonly Float32Array<ArrayBuffer>[];
}

/** A recording's place in the film. Times are in seconds, so a new frame rate leaves the sound as it is. */
export interface Sound {
  readonly name: string;
  readonly recording: Recording;
  /** The film time at which the untrimmed recording begins. It may be negative. */
  readonly offset: number;
  /** The part of the recording that is heard. */
  readonly trimStart: number;
  readonly trimEnd: number;
  readonly volume: number;
  readonly muted: boolean;
}

export const durationOf = (recording: Recording): number =>
  (recording.channels[0]?.length ?? 0) / recording.sampleRate;

/** What is heard from `filmTime` on, at the recording's sample rate. Playback and export both come through here. */
export function mixSound(sound: Sound, filmTime: number, length: number): Float32Array<ArrayBuffer>[] {
  const { channels, sampleRate } = sound.recording;
  const first = Math.round((filmTime - sound.offset) * sampleRate);
  const from = Math.max(first, Math.round(sound.trimStart * sampleRate));
  const to = Math.min(first + length, Math.round(sound.trimEnd * sampleRate));
  const gain = sound.muted ? 0 : sound.volume;
  return channels.map((channel) => {
    const mixed = new Float32Array(length);
    for (let index = from; index < to; index++) mixed[index - first] = (channel[index] ?? 0) * gain;
    return mixed;
  });
}
