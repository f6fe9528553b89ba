import { checkVisible, paintOn } from '@/editors/painter/paint-target';
import type { Workspace } from '@/editors/painter/workspace';
import { frameCount } from '@/engine/document/document';
import { findLayer, listLayers } from '@/engine/document/layers';
import { checkPictureSize, checkRange, LIMITS } from '@/engine/document/limits';
import { render } from '@/engine/document/render';
import { sceneOf, sceneOfLayer } from '@/engine/document/scene';
import { isTextLayer } from '@/engine/document/text-layers';
import { rectOf } from '@/engine/pixels/geometry';
import { drawOn } from './drawing';
import type { DocumentApi, LayerInfo } from './types';

export function checkFrame(frame: number): void {
  if (!Number.isInteger(frame)) throw new TypeError(`A frame must be a whole number, not ${frame}.`);
  checkRange('The frame', frame, 0, LIMITS.frames - 1);
}

export const documentApi = (workspace: Workspace, { engine, session } = workspace): DocumentApi => ({
  info() {
    const { document, frame, layerId } = session.getState();
    const { name, width, height, fps } = document;
    const layers = listLayers(document.layers).map(({ layer, ancestors }) => {
      const { id, name, visible, opacity, blend } = layer;
      const kind = isTextLayer(layer) ? 'text' : layer.kind;
      const parent = ancestors.at(-1)?.id;
      const flags: Partial<LayerInfo> = {
        ...(layer.clipped && { clipped: true }),
        ...(layer.locked && { locked: true }),
        ...(layer.kind === 'paint' && layer.alphaLocked && { alphaLocked: true }),
        ...(layer.mask && { mask: layer.mask.enabled ? 'on' : 'off' }),
      };
      return { id, name, kind, visible, opacity, blend, ...flags, ...(parent && { parent }) };
    });
    return {
      name,
      width,
      height,
      fps,
      frameCount: frameCount(document),
      frame,
      activeLayer: layerId,
      layers,
    };
  },

  readPixels({ frame = session.getState().frame, layer, rect = rectOf(session.document) } = {}) {
    const { x, y, width, height } = rect;
    if (![x, y, width, height].every(Number.isInteger))
      throw new TypeError('The x, y, width and height of "rect" must be whole numbers.');
    checkPictureSize(rect);
    checkFrame(frame);
    const { layers } = session.document;
    const scene =
      layer === undefined ? sceneOf(layers, frame) : sceneOfLayer(findLayer(layers, layer).layer, frame);
    return { width, height, data: render(engine, scene, { x, y, width, height }).data as Uint8ClampedArray };
  },

  draw(label, paint) {
    session.edit(String(label), (state) => {
      checkVisible(state);
      const target = workspace.paintTarget(state, 'paint');
      const document = paintOn(engine, target, state.document, (image) =>
        drawOn(engine, image, state.document, paint),
      );
      if (session.getState() !== state)
        throw new Error('The document was changed from inside draw(), so the drawing was dropped.');
      return { document };
    });
  },
});
