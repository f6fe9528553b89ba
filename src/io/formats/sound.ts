import type { Recording } from '@/engine/document/sound';

export const SAMPLE_RATE = 48_000;

/** Surround sound is mixed down by the browser's own rules. */
function toStereo(buffer: AudioBuffer): Promise<AudioBuffer> {
  const context = new OfflineAudioContext(2, buffer.length, SAMPLE_RATE);
  const source = new AudioBufferSourceNode(context, { buffer });
  source.connect(context.destination);
  source.start();
  return context.startRendering();
}

/** Rejects if this browser cannot decode the file. */
export async function decodeRecording(file: Blob): Promise<Recording> {
  const decoded = await new OfflineAudioContext(1, 1, SAMPLE_RATE).decodeAudioData(await file.arrayBuffer());
  const buffer = decoded.numberOfChannels > 2 ? await toStereo(decoded) : decoded;
  const channels = Array.from({ length: buffer.numberOfChannels }, (_, channel) =>
    buffer.getChannelData(channel),
  );
  return { file, sampleRate: SAMPLE_RATE, channels };
}
