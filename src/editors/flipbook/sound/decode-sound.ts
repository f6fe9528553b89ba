import { checkRange, LIMITS } from '@/engine/document/limits';
import { durationOf, type Sound } from '@/engine/document/sound';
import { decodeRecording } from '@/io/formats/sound';

export const SOUND_TYPES = ['audio/*', '.wav', '.mp3', '.ogg', '.oga', '.opus', '.flac', '.m4a', '.aac'];

export const isSoundFile = (file: File): boolean =>
  file.type.startsWith('audio/') ||
  SOUND_TYPES.some((extension) => file.name.toLowerCase().endsWith(extension));

export async function decodeSound(file: File): Promise<Sound> {
  checkRange(`The size of ${file.name}`, file.size, 1, LIMITS.fileBytes, ' bytes');
  // A copy, since a file on the disk can no longer be read once it has been changed or moved.
  const recording = await decodeRecording(new Blob([await file.arrayBuffer()])).catch((cause: unknown) => {
    throw new Error(
      `${file.name} is damaged, or is no sound that this browser can decode. WAV and MP3 work everywhere.`,
      { cause },
    );
  });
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
