import {
  type AudioCodec,
  AudioSample,
  AudioSampleSource,
  EncodedAudioPacketSource,
  type EncodedPacket,
  getFirstEncodableAudioCodec,
  Mp4OutputFormat,
  NullTarget,
  Output,
  Quality,
} from 'mediabunny';
import type { ReelSound } from '../film/reel';

/** The only rate of Opus, and one that every AAC encoder takes. */
const SAMPLE_RATE = 48_000;
const QUALITY = new Quality({ bitrate: 192_000 });

const encodedFormat = ({ channelCount }: ReelSound): { sampleRate: number; numberOfChannels: number } => ({
  sampleRate: SAMPLE_RATE,
  numberOfChannels: Math.min(2, channelCount),
});

/**
 * Encodes a soundtrack a second at a time. Mediabunny takes the encoder's delay off the start, but keeps the
 * silence that pads the end. So it encodes into a file that is thrown away, and the packets are trimmed on
 * their way from there to the real one.
 */
export class SoundEncoder {
  readonly track: EncodedAudioPacketSource;
  private readonly scratch = new Output({ format: new Mp4OutputFormat(), target: new NullTarget() });
  private readonly source: AudioSampleSource;
  private readonly ready: [EncodedPacket, EncodedAudioChunkMetadata | undefined][] = [];
  private samplesRead = 0;

  /** Nothing, if the browser has none of the codecs. */
  static async start(
    sound: ReelSound,
    seconds: number,
    codecs: AudioCodec[],
  ): Promise<SoundEncoder | undefined> {
    const codec = await getFirstEncodableAudioCodec(codecs, { ...encodedFormat(sound), quality: QUALITY });
    if (!codec) return undefined;
    const encoder = new SoundEncoder(sound, seconds, codec);
    await encoder.scratch.start();
    return encoder;
  }

  private constructor(
    private readonly sound: ReelSound,
    private readonly seconds: number,
    readonly codec: AudioCodec,
  ) {
    this.track = new EncodedAudioPacketSource(codec);
    this.source = new AudioSampleSource({
      codec,
      quality: QUALITY,
      transform: encodedFormat(sound),
      onEncodedPacket: (packet, metadata) => this.ready.push([packet, metadata]),
    });
    this.scratch.addAudioTrack(this.source);
  }

  async encodeUntil(time: number): Promise<void> {
    const { sampleRate, channelCount } = this.sound;
    const total = Math.round(this.seconds * sampleRate);
    while (this.samplesRead < Math.min(total, time * sampleRate)) {
      const length = Math.min(sampleRate, total - this.samplesRead);
      const channels = await this.sound.read(this.samplesRead, length);
      const data = new Float32Array(channelCount * length);
      channels.forEach((samples, channel) => data.set(samples, channel * length));
      const timestamp = this.samplesRead / sampleRate;
      const sample = new AudioSample({
        data,
        format: 'f32-planar',
        numberOfChannels: channelCount,
        sampleRate,
        timestamp,
      });
      await this.source.add(sample).finally(() => sample.close());
      this.samplesRead += length;
      await this.passPacketsOn();
    }
  }

  async finish(): Promise<void> {
    await this.encodeUntil(Infinity);
    await this.scratch.finalize();
    await this.passPacketsOn();
  }

  private async passPacketsOn(): Promise<void> {
    for (const [packet, metadata] of this.ready.splice(0)) {
      const duration = Math.min(packet.duration, this.seconds - packet.timestamp);
      if (duration > 0) await this.track.add(packet.clone({ duration }), metadata);
    }
  }
}
