import type { Document } from '@/engine/document/document';
import { levelFor, render } from '@/engine/document/render';
import { sceneOf } from '@/engine/document/scene';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { LibraryEntry } from '@/io/storage/library/records';

/** The longer side has from this many pixels to twice as many. */
const LEAST_SIDE = 112;

export function libraryThumbnail(
  engine: PixelEngine,
  document: Document,
  frame: number,
): LibraryEntry['thumbnail'] {
  const level = levelFor(LEAST_SIDE / Math.max(document.width, document.height));
  const size = { width: Math.max(1, document.width >> level), height: Math.max(1, document.height >> level) };
  const endExemption = engine.store.heap.exempt();
  try {
    return {
      ...size,
      rgba: render(engine, sceneOf(document.layers, frame), { x: 0, y: 0, ...size }, level).bytes,
    };
  } finally {
    endExemption();
  }
}
