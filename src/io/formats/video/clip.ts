import { cellsUnder, rectOf, type Size } from '@/engine/pixels/geometry';
import { TILE_BYTES } from '@/engine/kernels/layout';
import type { Clip } from '../contents';
import { scaledSize } from '../film/catalog';

export interface VideoFacts extends Size {
  readonly seconds: number;
  readonly fps: number;
  readonly hasSound: boolean;
}

export const framesOf = ({ start, end, fps }: Clip): number => Math.max(1, Math.round((end - start) * fps));

/** The most memory that a clip takes. Filmed pictures have few flat areas, so they come near it. */
export function bytesOfClip(video: VideoFacts, clip: Clip): number {
  const tiles = cellsUnder(rectOf(scaledSize(video, clip.scale)));
  return tiles.width * tiles.height * TILE_BYTES * framesOf({ ...clip, fps: Math.min(clip.fps, video.fps) });
}
