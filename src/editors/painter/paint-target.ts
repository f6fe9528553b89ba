import { clippingGroupOf } from '@/engine/document/clipping';
import { type Document, findPaintLayer, withDrawing } from '@/engine/document/document';
import { findLayer, type LayerMask, siblingsOf } from '@/engine/document/layers';
import { checkUnlocked } from '@/engine/document/locks';
import { maskOf, withMask } from '@/engine/document/masks';
import type { SessionState } from '@/engine/document/session';
import { imageAt } from '@/engine/document/track';
import { confined, withAlphaOf } from '@/engine/paint/raster/compose';
import { type Making, Workbench } from '@/engine/paint/raster/workbench';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { TiledImage } from '@/engine/pixels/tiled-image';

/** Where paint goes: the image to start from, and how the painted one gets into the document. */
export interface PaintTarget {
  readonly image: TiledImage;
  /** Paint may change the colors that are there, and never their alpha. */
  readonly keepsAlpha?: boolean;
  readonly apply: (painted: TiledImage) => Document;
}

export type PaintTargetRule = (state: SessionState, purpose: 'paint' | 'erase') => PaintTarget;

function currentMask({ document, layerId }: SessionState, mask: LayerMask): PaintTarget {
  if (!mask.enabled) throw new Error('The mask is turned off. Turn it on under Layer > Mask to paint on it.');
  return {
    image: mask.image,
    apply: (image) =>
      image.root === mask.image.root ? document : withMask(document, layerId, { ...mask, image }),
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
    apply: (painted) =>
      painted.root === image.root ? document : withDrawing(document, layerId, frame, painted),
  };
}

/** Takes back what a change has done outside the selection, and to the alpha of a layer that keeps it. */
export function* withinLimits(
  bench: Workbench,
  before: TiledImage,
  changed: TiledImage,
  selection: TiledImage | undefined,
  keepsAlpha = false,
): Making {
  const selected = selection ? yield* confined(bench, before, changed, selection) : changed;
  return keepsAlpha ? yield* withAlphaOf(bench, before, selected) : selected;
}

/** The document with a target painted by code that knows nothing of selections and alpha locks. */
export function paintOn(
  engine: PixelEngine,
  target: PaintTarget,
  { selection }: Document,
  paint: (image: TiledImage) => TiledImage,
): Document {
  const painted = paint(target.image);
  return target.apply(
    Workbench.now(engine, (bench) =>
      withinLimits(bench, target.image, painted, selection, target.keepsAlpha),
    ),
  );
}

/** The document without the selected part of the current drawing, or without all of it. */
export function cleared(engine: PixelEngine, state: SessionState): Document {
  checkVisible(state);
  const target = currentDrawing(state);
  if (target.keepsAlpha)
    throw new Error(
      `"${findPaintLayer(state.document, state.layerId).name}" has its alpha locked, so it cannot be cleared.`,
    );
  return paintOn(engine, target, state.document, () => TiledImage.EMPTY);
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
