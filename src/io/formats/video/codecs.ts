import {
  type AudioCodec,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  type OutputFormat,
  Quality,
  type VideoCodec,
  WebMOutputFormat,
} from 'mediabunny';
import type { Size } from '@/engine/pixels/geometry';
import { describeSize, type VideoFormatId } from '../film/catalog';
import { paddedSize } from './yuv';

/** Codecs are in order of preference. */
interface Container {
  readonly create: () => OutputFormat;
  readonly videoName: string;
  readonly video: VideoCodec[];
  readonly audio: AudioCodec[];
}

export const CONTAINERS: Record<VideoFormatId, Container> = {
  mp4: {
    create: () => new Mp4OutputFormat({ fastStart: 'in-memory' }),
    videoName: 'H.264',
    video: ['avc'],
    audio: ['aac', 'opus'],
  },
  webm: {
    create: () => new WebMOutputFormat(),
    videoName: 'VP9 or VP8',
    video: ['vp9', 'vp8'],
    audio: ['opus'],
  },
};

export const VIDEO_QUALITY = new Quality('very-high');

type Choice = { codec: VideoCodec; refusal?: undefined } | { codec?: undefined; refusal: string };

export async function chooseVideoCodec(
  format: VideoFormatId,
  size: Size,
  frameRate?: number,
): Promise<Choice> {
  const { video, videoName } = CONTAINERS[format];
  const codec = await getFirstEncodableVideoCodec(video, {
    ...paddedSize(size),
    frameRate,
    quality: VIDEO_QUALITY,
  });
  if (codec) return { codec };
  const cannot = `This browser cannot encode ${videoName} video`;
  if (!(await getFirstEncodableVideoCodec(video))) return { refusal: `${cannot}.` };
  return { refusal: `${cannot} of ${describeSize(size)}. Try a smaller scale.` };
}
