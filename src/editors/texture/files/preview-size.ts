import type { CSSProperties } from 'react';
import type { Size } from '@/engine/pixels/geometry';

/** The side of `.file-preview`, in CSS pixels. */
const PREVIEW_SIDE = 300;

export const previewScale = ({ width, height }: Size): number => PREVIEW_SIDE / Math.max(width, height);

/** A small picture is enlarged crisply. */
export const shownAt = ({ width, height }: Size, scale: number): CSSProperties => ({
  width: Math.max(1, width * scale),
  height: Math.max(1, height * scale),
  imageRendering: scale >= 2 ? 'pixelated' : undefined,
});
