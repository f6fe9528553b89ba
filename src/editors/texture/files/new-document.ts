import { createDocument, type Document } from '@/engine/document/document';
import { checkCanvasSize } from '@/engine/document/limits';
import { animatedTrack, stillTrack } from '@/engine/document/track';
import { parseColor } from '@/engine/pixels/color';
import { filledImage } from '@/engine/pixels/filled-image';
import type { Size } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';

export interface NewDocumentOptions extends Size {
  /** Any CSS color. */
  readonly background?: string;
  readonly animated?: boolean;
}

/** One empty layer, over a background layer unless that would be transparent. */
export function newDocument(
  engine: PixelEngine,
  { background = 'white', animated, ...size }: NewDocumentOptions,
): Document {
  checkCanvasSize(size);
  const color = parseColor(background);
  const below =
    color.a > 0 ? [{ name: 'Background', track: stillTrack(filledImage(engine.store, size, color)) }] : [];
  return createDocument('Untitled', size, [
    ...below,
    { name: 'Layer 1', track: animated ? animatedTrack() : stillTrack() },
  ]);
}
