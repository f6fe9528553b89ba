import type { LayerEdit } from '@/engine/document/layer-edits';
import type { SessionState } from '@/engine/document/session';
import { addTextLayer, changeTextLayer, findTextLayer } from '@/engine/document/text-layers';
import { imageAt } from '@/engine/document/track';
import type { Size } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { drawOn } from '../../painter/tools/draw-on';
import { boxOf, type Draft, isChanged, isFinal } from './draft';

function draw(engine: PixelEngine, canvas: Size, draft: Draft): TiledImage | undefined {
  const { block, typeset } = draft;
  if (!typeset) return undefined;
  const { x, y } = boxOf(draft);
  return drawOn(engine, TiledImage.EMPTY, canvas, (context) => {
    context.translate(x, y);
    if (block.outlineWidth > 0) {
      // The letters cover the inner half of the stroke, so an outline never thins them.
      context.strokeWidth = 2 * block.outlineWidth;
      context.strokeJoin = 'round';
      context.stroke(typeset.layout.path, block.outlineColor);
    }
    context.fill(typeset.layout.path, block.color);
  });
}

/** The document with a draft in it. What cannot be drawn still keeps its text, over the pixels that it had. */
export function renderDraft(
  engine: PixelEngine,
  draft: Draft,
  { document, layerId }: SessionState,
  report: (error: unknown) => void,
): LayerEdit {
  const layer = findTextLayer(document, draft.layerId);
  const isDueForRedraw = layer?.text.isProvisional && isFinal(draft);
  if (!isChanged(draft, document) && !isDueForRedraw) return { document, layerId };

  let image: TiledImage | undefined;
  try {
    image = draw(engine, document, draft);
  } catch (error) {
    report(error);
  }
  const drawn = {
    text: { block: draft.block, box: boxOf(draft), isProvisional: !image || !isFinal(draft) },
    image: image ?? (layer ? imageAt(layer.track, 0) : TiledImage.EMPTY),
  };
  return layer ? changeTextLayer(document, layer, drawn) : addTextLayer(document, layerId, drawn);
}
