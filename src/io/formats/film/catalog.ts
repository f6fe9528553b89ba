import { checkPictureSize, checkRange, formatCount, LIMITS } from '@/engine/document/limits';
import type { Size } from '@/engine/pixels/geometry';
import type { FilmFormatId } from '../types';

export type VideoFormatId = Extract<FilmFormatId, 'mp4' | 'webm'>;

export interface FilmFormat {
  readonly label: string;
  readonly description: string;
  readonly extension: string;
  readonly hasAlpha: boolean;
  readonly hasSound: boolean;
  readonly canLoop: boolean;
  readonly canDither: boolean;
}

const PICTURES = { hasAlpha: true, hasSound: false, canLoop: false, canDither: false };
const VIDEO = { ...PICTURES, hasAlpha: false, hasSound: true };

export const FILM_FORMATS: Record<FilmFormatId, FilmFormat> = {
  gif: {
    ...PICTURES,
    label: 'GIF',
    description: 'Plays everywhere. Up to 256 colors in a frame, and hard-edged transparency.',
    extension: 'gif',
    canLoop: true,
    canDither: true,
  },
  apng: {
    ...PICTURES,
    label: 'Animated PNG',
    description: 'Exact colors and soft transparency. Plays in browsers.',
    extension: 'png',
    canLoop: true,
  },
  mp4: {
    ...VIDEO,
    label: 'MP4',
    description: 'H.264 video with sound, for sharing and for video editors.',
    extension: 'mp4',
  },
  webm: { ...VIDEO, label: 'WebM', description: 'Compact video with sound, for the web.', extension: 'webm' },
  sequence: {
    ...PICTURES,
    label: 'PNG sequence',
    description: 'A zip with a numbered PNG for each frame, for compositing.',
    extension: 'zip',
  },
  spritesheet: {
    ...PICTURES,
    label: 'Sprite sheet',
    description: 'A zip with one PNG sheet and a JSON atlas, for game engines.',
    extension: 'zip',
  },
};

/** The count of entries is a 16-bit field, whose largest value is reserved. */
const ZIP_ENTRIES = 65_534;

/** The highest levels of H.264 and VP9. Browsers accept more, which players then refuse. */
const VIDEO_PIXELS = 8192 * 4352;
const VIDEO_SIDE = 16_384;

export const isVideo = (format: FilmFormatId): format is VideoFormatId =>
  format === 'mp4' || format === 'webm';

export const scaledSize = ({ width, height }: Size, scale: number): Size => ({
  width: Math.max(1, Math.round(width * scale)),
  height: Math.max(1, Math.round(height * scale)),
});

/** How many cells fit along one side of a sprite sheet. */
export const cellsAlong = (cellSide: number): number => Math.floor(LIMITS.canvasSide / cellSide);

export const describeSize = ({ width, height }: Size): string =>
  `${formatCount(width)} × ${formatCount(height)} px`;

function capacityOf(format: FilmFormatId, size: Size): { holder: string; frames: number } {
  if (format === 'sequence') return { holder: 'A zip', frames: ZIP_ENTRIES };
  if (format !== 'spritesheet') return { holder: 'A film', frames: LIMITS.frames };
  const holder = `At ${describeSize(size)} a frame, a sprite sheet`;
  return { holder, frames: cellsAlong(size.width) * cellsAlong(size.height) };
}

export function whyTooLarge(format: FilmFormatId, size: Size, frameCount: number): string | undefined {
  try {
    checkPictureSize(size);
    checkRange('The number of frames', frameCount, 1, LIMITS.frames);
  } catch (error) {
    return (error as RangeError).message;
  }
  const { width, height } = size;
  if (isVideo(format) && (width * height > VIDEO_PIXELS || Math.max(width, height) > VIDEO_SIDE)) {
    const limit = `${Math.floor(VIDEO_PIXELS / 1e6)} megapixels and ${formatCount(VIDEO_SIDE)} px a side`;
    return `Video holds up to ${limit}, not ${describeSize(size)}.`;
  }
  const { holder, frames } = capacityOf(format, size);
  if (frameCount <= frames) return undefined;
  return `${holder} holds up to ${formatCount(frames)} frames, not ${formatCount(frameCount)}.`;
}
