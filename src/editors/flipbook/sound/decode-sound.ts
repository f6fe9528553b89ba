import { checkRange, LIMITS } from '@/engine/document/limits';
import { durationOf, type Sound } from '@/engine/document/sound';
import { SAMPLE_RATE } from './speaker';

export const SOUND_TYPES = ['audio/*', '.wav', '.mp3', '.ogg', '.oga', '.opus', '.flac', '.m4a', '.aac'];

export const isSoundFile = (file: File): boolean =>
  file.type.startsWith('audio/') ||
  SOUND_TYPES.some((extension) => file.name.toLowerCase().endsWith(extension));

/** Surround sound is mixed down by the browser's own rules. */
function toStereo(buffer: AudioBuffer): Promise<AudioBuffer> {
  const context = new OfflineAudioContext(2, buffer.length, SAMPLE_RATE);
  const source = new AudioBufferSourceNode(context, { buffer });
  source.connect(context.destination);
  source.start();
  return context.startRendering();
}

export async function decodeSound(file: File): Promise<Sound> {
  checkRange(`The size of ${file.name}`, file.size, 1, LIMITS.fileBytes, ' bytes');
  const decoded = await new OfflineAudioContext(1, 1, SAMPLE_RATE)
    .decodeAudioData(await file.arrayBuffer())
    .catch((cause: unknown) => {
      throw new Error(
        `${file.name} is damaged, or is no sound that this browser can decode. WAV and MP3 work everywhere.`,
        { cause },
      );
    });
  const buffer = decoded.numberOfChannels > 2 ? await toStereo(decoded) : decoded;
  const channels = Array.from({ length: buffer.numberOfChannels }, (_, channel) =>
    buffer.getChannelData(channel),
  );
  const recording = { file, sampleRate: SAMPLE_RATE, channels };
  return {
    name: file.name,
    recording,
    offset: 0,
    trimStart: 0,
    trimEnd: durationOf(recording),
    volume: 1,
    muted: false,
  };
}
