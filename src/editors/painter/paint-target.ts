import { type Document, findPaintLayer, withDrawing } from '@/engine/document/document';
import { findLayer } from '@/engine/document/layers';
import type { SessionState } from '@/engine/document/session';
import { imageAt } from '@/engine/document/track';
import type { TiledImage } from '@/engine/pixels/tiled-image';

/** Where paint goes: the image to start from, and how the painted one gets into the document. */
export interface PaintTarget {
  readonly image: TiledImage;
  /** Paint may change the colors that are there, and never their alpha. */
  readonly keepsAlpha?: boolean;
  apply(painted: TiledImage): Document;
}

export type PaintTargetRule = (state: SessionState, purpose: 'paint' | 'erase') => PaintTarget;

/** The active layer's drawing on the current frame. */
export function currentDrawing({ document, layerId, frame }: SessionState): PaintTarget {
  const image = imageAt(findPaintLayer(document, layerId).track, frame);
  return {
    image,
    apply: (painted) => (painted === image ? document : withDrawing(document, layerId, frame, painted)),
  };
}

/** Throws if the user could not see what they paint. */
export function checkVisible({ document, layerId }: SessionState): void {
  const { layer, ancestors } = findLayer(document.layers, layerId);
  const hidden = [layer, ...ancestors].find(({ visible }) => !visible);
  if (hidden) throw new Error(`"${hidden.name}" is hidden. Show it in the Layers tab to paint on it.`);
}
