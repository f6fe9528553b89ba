import { BlobSource, CanvasSink, Input, type InputVideoTrack, MATROSKA, MP4, QTFF, WEBM } from 'mediabunny';
import { checkPictureSize, checkRange, LIMITS } from '@/engine/document/limits';
import { clamp } from '@/engine/pixels/geometry';
import { copyThroughCanvas } from '../browser-decoder';
import type { OutlineExposure, Reader } from '../contents';
import { damaged } from '../decoder';
import { scaledSize } from '../film/catalog';
import { framesOf, type VideoFacts } from './clip';
import { checkComplete } from './container';

const PACKETS_TO_MEASURE = 120;

async function withVideo<Result>(
  file: Blob,
  work: (facts: VideoFacts, track: InputVideoTrack, firstTime: number) => Result | Promise<Result>,
): Promise<Result> {
  await checkComplete(file);
  const input = new Input({ source: new BlobSource(file), formats: [MP4, QTFF, WEBM, MATROSKA] });
  try {
    const track = await input
      .getPrimaryVideoTrack()
      .catch(() => Promise.reject(damaged('its video cannot be read')));
    if (!track) throw new Error('It holds no video.');
    if (!(await track.canDecode()))
      throw new Error(
        `This browser cannot decode its video (${track.codec ?? 'an unknown codec'}). Export it as MP4 with H.264, or as WebM.`,
      );
    const firstTime = Math.max(0, await track.getFirstTimestamp());
    const { averagePacketRate } = await track.computePacketStats(PACKETS_TO_MEASURE);
    const facts = {
      width: track.displayWidth,
      height: track.displayHeight,
      seconds: (await track.computeDuration()) - firstTime,
      fps: clamp(Math.round(averagePacketRate) || 24, 1, LIMITS.fps),
      hasSound: (await input.getPrimaryAudioTrack()) !== null,
    };
    return await work(facts, track, firstTime);
  } finally {
    input.dispose();
  }
}

export const inspectVideo = (file: Blob): Promise<VideoFacts> => withVideo(file, (facts) => facts);

/** Without a clip, takes all of the video at its own rate and size. */
export const readVideo: Reader = (file, intake, options) =>
  withVideo(file, async (facts, track, firstTime) => {
    const clip = options?.clip ?? { start: 0, end: facts.seconds, fps: facts.fps, scale: 1 };
    const size = scaledSize(facts, clip.scale);
    const count = framesOf(clip);
    checkPictureSize(size);
    checkRange('The number of frames', count, 1, LIMITS.frames);
    // The middle of each frame, since a start can round to the frame before.
    const times = Array.from(
      { length: count },
      (_, frame) => firstTime + clip.start + frame / clip.fps + 0.5 / Math.max(clip.fps, facts.fps),
    );
    const sink = new CanvasSink(track, { ...size, fit: 'fill', alpha: true, poolSize: 1 });
    const exposures: OutlineExposure[] = [];
    let shownTime: number | undefined;
    for await (const frame of sink.canvasesAtTimestamps(times)) {
      const held = (!frame || frame.timestamp === shownTime) && exposures.pop();
      if (held) exposures.push({ ...held, length: held.length + 1 });
      else
        exposures.push({
          length: 1,
          picture: frame ? await intake.add(copyThroughCanvas(frame.canvas, size)) : undefined,
        });
      shownTime = frame?.timestamp ?? shownTime;
      intake.report(((shownTime ?? 0) - firstTime - clip.start) / (clip.end - clip.start));
    }
    if (shownTime === undefined) throw damaged('none of its frames can be decoded');
    const notes = facts.hasSound ? [{ text: 'The sound of the video was left out.' }] : [];
    return { ...size, fps: clip.fps, layers: [{ kind: 'paint', name: '', exposures }], notes };
  });
