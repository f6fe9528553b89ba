import { Output, StreamTarget, type StreamTargetChunk, VideoSample, VideoSampleSource } from 'mediabunny';
import { describeSize, type VideoFormatId } from '../film/catalog';
import type { FilmEncoder, Reel } from '../film/reel';
import { chooseVideoCodec, CONTAINERS, VIDEO_QUALITY } from './codecs';
import { SoundEncoder } from './sound';
import { COLOR_SPACE, paddedSize, toI420 } from './yuv';

/** A hold is written as many frames, since video editors expect a constant rate. */
async function encodeFrames(reel: Reel, video: VideoSampleSource, sound?: SoundEncoder): Promise<void> {
  const { width: codedWidth, height: codedHeight } = paddedSize(reel);
  const common = {
    format: 'I420',
    codedWidth,
    codedHeight,
    colorSpace: COLOR_SPACE,
    duration: 1 / reel.fps,
  } as const;
  let frame = 0;
  for await (const { block, frames } of reel.shots) {
    const planes = toI420(block);
    for (let held = 0; held < frames; held++) {
      const sample = new VideoSample(planes, { ...common, timestamp: frame / reel.fps });
      await video.add(sample).finally(() => sample.close());
      frame++;
      await sound?.encodeUntil(frame / reel.fps);
      reel.report(frame / reel.frameCount);
    }
  }
  await sound?.finish();
}

function notesOn(format: VideoFormatId, reel: Reel, sound?: SoundEncoder): string[] {
  const { width, height } = paddedSize(reel);
  const notes = [
    (width > reel.width || height > reel.height) &&
      `The picture was padded to ${describeSize({ width, height })}, a size that video allows.`,
    reel.sound && !sound && 'This browser cannot encode sound, so the video is silent.',
    format === 'mp4' &&
      sound?.codec === 'opus' &&
      'This browser cannot encode AAC, so the sound is Opus, which some players and editors cannot read.',
  ];
  return notes.filter((note) => typeof note === 'string');
}

export async function encodeVideo(format: VideoFormatId, reel: Reel): ReturnType<FilmEncoder> {
  const { codec, refusal } = await chooseVideoCodec(format, reel, reel.fps);
  if (!codec) throw new Error(refusal);

  // The file grows as a Blob, which the browser can keep on disk. A muxer goes back to fill in sizes.
  let file = new Blob();
  const write = ({ data, position }: StreamTargetChunk): void => {
    const gap = new Uint8Array(Math.max(0, position - file.size));
    file = new Blob([file.slice(0, position), gap, data, file.slice(position + data.length)]);
  };
  const container = CONTAINERS[format];
  const target = new StreamTarget(new WritableStream({ write }), { chunked: true });
  const output = new Output({ format: container.create(), target });

  const video = new VideoSampleSource({ codec, quality: VIDEO_QUALITY });
  output.addVideoTrack(video, { frameRate: reel.fps });
  const sound =
    reel.sound && (await SoundEncoder.start(reel.sound, reel.frameCount / reel.fps, container.audio));
  if (sound) output.addAudioTrack(sound.track);
  await output.start();
  await encodeFrames(reel, video, sound);
  await output.finalize();
  return { blob: new Blob([file], { type: output.format.mimeType }), notes: notesOn(format, reel, sound) };
}
