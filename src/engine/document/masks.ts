import { BLACK } from '../pixels/color';
import { filledImage } from '../pixels/filled-image';
import type { PixelEngine } from '../pixels/pixel-engine';
import { type Document, findPaintLayer, withTrack } from './document';
import { flattenLayers } from './flatten-layers';
import { flattenScene, type KeepNode } from './flatten-scene';
import { findLayer, type LayerId, type LayerMask, replaceLayer } from './layers';
import { checkUnlocked } from './locks';
import { imageNode } from './scene';

export function maskOf(document: Document, id: LayerId): LayerMask {
  const { name, mask } = findLayer(document.layers, id).layer;
  if (!mask) throw new Error(`"${name}" has no mask.`);
  return mask;
}

/** Without a mask, removes the one that the layer has. */
export function withMask(document: Document, id: LayerId, mask: LayerMask | undefined): Document {
  checkUnlocked(document.layers, id);
  const { layer } = findLayer(document.layers, id);
  return { ...document, layers: replaceLayer(document.layers, { ...layer, mask }) };
}

/** Black that is seen through a mask is its inverse. Off the canvas the new mask shows all. */
export function* invertMask(
  engine: PixelEngine,
  document: Document,
  id: LayerId,
  keep: KeepNode,
): Generator<number, Document> {
  const mask = maskOf(document, id);
  const black = filledImage(engine.store, document, BLACK);
  keep(black.root);
  const image = yield* flattenScene(engine, [{ ...imageNode(id, black), mask: mask.image }], keep);
  return withMask(document, id, { ...mask, image });
}

/** Erases what the mask hides from every drawing of the layer, and removes the mask. */
export function* applyMask(
  engine: PixelEngine,
  document: Document,
  id: LayerId,
  keep: KeepNode,
): Generator<number, Document> {
  const layer = findPaintLayer(document, id);
  const unmasked = withMask(document, id, undefined);
  const track = yield* flattenLayers(
    engine,
    [{ ...layer, visible: true, opacity: 1, blend: 'normal' }],
    0,
    keep,
  );
  return withTrack(unmasked, id, track);
}
