import { clippingGroupOf } from '@/engine/document/clipping';
import { type Document, findPaintLayer, withDrawing } from '@/engine/document/document';
import { findLayer, type LayerMask, siblingsOf } from '@/engine/document/layers';
import { checkUnlocked } from '@/engine/document/locks';
import { maskOf, withMask } from '@/engine/document/masks';
import type { SessionState } from '@/engine/document/session';
import { imageAt } from '@/engine/document/track';
import type { Size } from '@/engine/pixels/geometry';
import { keepAlpha } from '@/engine/pixels/keep-alpha';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { TiledImage } from '@/engine/pixels/tiled-image';

/** Where paint goes: the image to start from, and how the painted one gets into the document. */
export interface PaintTarget {
  readonly image: TiledImage;
  /** Paint may change the colors that are there, and never their alpha. */
  readonly keepsAlpha?: boolean;
  apply(painted: TiledImage): Document;
}

export type PaintTargetRule = (state: SessionState, purpose: 'paint' | 'erase') => PaintTarget;

function currentMask({ document, layerId }: SessionState, mask: LayerMask): PaintTarget {
  if (!mask.enabled) throw new Error('The mask is turned off. Turn it on under Layer > Mask to paint on it.');
  return {
    image: mask.image,
    apply: (image) => (image === mask.image ? document : withMask(document, layerId, { ...mask, image })),
  };
}

/** The active layer's drawing on the current frame, or its mask while that is chosen. */
export function currentDrawing(state: SessionState): PaintTarget {
  const { document, layerId, frame, onMask } = state;
  if (onMask) return currentMask(state, maskOf(document, layerId));
  const { track, alphaLocked } = findPaintLayer(document, layerId);
  const image = imageAt(track, frame);
  return {
    image,
    keepsAlpha: alphaLocked,
    apply: (painted) => (painted === image ? document : withDrawing(document, layerId, frame, painted)),
  };
}

/** The document with a target painted by code that knows nothing of alpha locks. */
export function paintOn(
  { store }: PixelEngine,
  target: PaintTarget,
  canvas: Size,
  paint: (image: TiledImage) => TiledImage,
): Document {
  const painted = paint(target.image);
  return target.apply(target.keepsAlpha ? keepAlpha(store, target.image, painted, canvas) : painted);
}

/** Throws if the user could not see what they paint, or has locked the layer. */
export function checkVisible({ document, layerId }: SessionState): void {
  const tree = document.layers;
  checkUnlocked(tree, layerId);
  const { layer, ancestors } = findLayer(tree, layerId);
  const hidden = [layer, ...ancestors]
    .flatMap((each) => [each, clippingGroupOf(siblingsOf(tree, findLayer(tree, each.id)), each).base])
    .find(({ visible }) => !visible);
  if (!hidden) return;
  const goal = hidden === layer ? 'it' : `"${layer.name}"`;
  throw new Error(`"${hidden.name}" is hidden. Show it in the Layers tab to paint on ${goal}.`);
}
