import fc from 'fast-check';
import { createDocument, findPaintLayer, paintLayer, withDrawing } from '@/engine/document/document';
import * as layerEdits from '@/engine/document/layer-edits';
import { groupLayers, placeLayers, ungroup } from '@/engine/document/layer-tree-edits';
import { findLayer, listLayers, paintLayers } from '@/engine/document/layers';
import { withMask } from '@/engine/document/masks';
import { Session } from '@/engine/document/session';
import { removeCels, setLengths } from '@/engine/document/timeline/cel-edits';
import { celsWithin, editLayers } from '@/engine/document/timeline/cel-selection';
import { animatedTrack, imageAt, stillTrack } from '@/engine/document/track';
import { filledImage } from '@/engine/pixels/filled-image';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { between, paint } from '../support.js';

export const CANVAS = { width: 300, height: 200 };

/** A session with a background, a group of two layers, and an animated layer on top. */
export function startSession(engine) {
  const background = stillTrack(filledImage(engine.store, CANVAS, { r: 1, g: 0.9, b: 0.8, a: 1 }));
  const flat = createDocument('Test', CANVAS, [
    { name: 'Back', track: background },
    { name: 'Top', track: animatedTrack() },
  ]);
  const children = [paintLayer(3, 'Inner', stillTrack()), paintLayer(4, 'Inner film', animatedTrack())];
  const group = {
    kind: 'group',
    id: 'layer-5',
    name: 'Group',
    visible: true,
    opacity: 0.8,
    blend: 'normal',
    children,
  };
  return new Session(engine, { ...flat, layersMade: 5, layers: flat.layers.toSpliced(1, 0, group) });
}

const point = fc.tuple(between(0, 300), between(0, 200));
const stroke = fc.record({
  kind: fc.constantFrom('stroke', 'stroke', 'strokeMask'),
  points: fc.array(point, { minLength: 1, maxLength: 3 }),
  size: between(2, 150),
  opacity: fc.constantFrom(1, 0.5),
  alphaMode: fc.constantFrom('normal', 'normal', 'erase'),
  color: fc.record({ r: between(0, 1), g: between(0, 1), b: between(0, 1), a: fc.constant(1) }),
});
const properties = fc.record(
  {
    visible: fc.boolean(),
    opacity: fc.constantFrom(0, 0.4, 1),
    blend: fc.constantFrom('normal', 'multiply', 'difference'),
    clipped: fc.boolean(),
  },
  { requiredKeys: [] },
);
const other = fc.record({
  kind: fc.constantFrom(
    'add',
    'duplicate',
    'remove',
    'move',
    'set',
    'set',
    'focus',
    'focus',
    'retime',
    'removeCel',
    'group',
    'ungroup',
    'place',
    'clip',
    'toggleMask',
  ),
  number: fc.nat(20),
  properties,
});

export const anyEdit = fc.oneof(stroke, other);

export function applyEdit(engine, session, { kind, number, properties, points, ...brush }) {
  const { document, layerId, frame } = session.getState();
  const places = listLayers(document.layers);
  const cels = celsWithin(document, [layerId], { first: frame, last: frame });
  const { layer, ancestors } = findLayer(document.layers, layerId);
  const isPaintLayer = layer.kind === 'paint';
  const another = places[number % places.length]?.layer;
  if (kind === 'focus')
    return session.focus({ layerId: paintLayers(document.layers).at(-number % 3)?.id, frame: number % 4 });

  const changes = {
    stroke() {
      if (!isPaintLayer) return { document };
      const base = imageAt(findPaintLayer(document, layerId).track, frame);
      return {
        document: withDrawing(document, layerId, frame, paint(engine, CANVAS, points, { base, ...brush })),
      };
    },
    strokeMask() {
      const image = paint(engine, CANVAS, points, { base: layer.mask?.image ?? TiledImage.EMPTY, ...brush });
      return { document: withMask(document, layerId, { image, enabled: true }) };
    },
    toggleMask: () => ({
      document: withMask(document, layerId, layer.mask && { ...layer.mask, enabled: !layer.mask.enabled }),
    }),
    clip: () => ({ document: layerEdits.setLayerProperties(document, layerId, { clipped: !layer.clipped }) }),
    group: () => groupLayers(document, [layerId, another.id]),
    ungroup: () => (another.children?.length ? ungroup(document, another.id) : { document }),
    place: () => ({
      document: [layer, ...ancestors].includes(another)
        ? document
        : placeLayers(document, [another.id], { target: layerId, where: isPaintLayer ? 'below' : 'inside' }),
    }),
    add: () => layerEdits.addLayer(document, layerId, number % 2 ? stillTrack() : animatedTrack()),
    duplicate: () => layerEdits.duplicateLayers(document, [layerId]),
    remove: () =>
      layerEdits.areOnlyLayers(document, [layerId])
        ? { document }
        : layerEdits.removeLayers(document, [layerId]),
    move: () => ({ document: layerEdits.moveLayer(document, layerId, number % 4) }),
    set: () => ({
      document: layerEdits.setLayerProperties(document, another.id, properties),
    }),
    retime: () =>
      editLayers(document, cels, (track, starts) => setLengths(track, starts, () => 1 + (number % 3))),
    removeCel: () => editLayers(document, cels, removeCels),
  };
  session.edit(kind, changes[kind]);
}
