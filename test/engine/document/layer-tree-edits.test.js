import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withDrawing } from '@/engine/document/document';
import { addLayer, duplicateLayers, removeLayers, setLayerProperties } from '@/engine/document/layer-edits';
import { groupLayers, placeLayers, ungroup } from '@/engine/document/layer-tree-edits';
import { listLayers } from '@/engine/document/layers';
import { withMask } from '@/engine/document/masks';
import { Session } from '@/engine/document/session';
import { stillTrack } from '@/engine/document/track';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { anyDocument, differenceOn, documentOf, samplePictures } from './layer-trees.js';

const engine = await PixelEngine.create();
const pictures = samplePictures(engine);
const mask = { image: pictures[0].image, enabled: true };

const outline = (layers) =>
  layers.map(({ id, children }) => (children ? `${id}(${outline(children)})` : id)).join(' ');
const TREE = documentOf([{ id: 'a' }, { id: 'G', children: [{ id: 'b' }, { id: 'c' }] }, { id: 'd' }]);

test('grouping a layer and ungrouping it again both keep the picture', () => {
  fc.assert(
    fc.property(anyDocument(pictures), fc.nat(), (document, number) => {
      const places = listLayers(document.layers);
      const grouped = groupLayers(document, [places[number % places.length].layer.id]);
      expect(differenceOn(engine, document, grouped.document)).toBe(0);
      expect(differenceOn(engine, document, ungroup(grouped.document, grouped.layerId).document)).toBe(0);
    }),
    { numRuns: 50 },
  );
});

test.each([
  [['a', 'd'], 'G', 'inside', 'G(b c a d)'],
  [['d'], 'b', 'below', 'a G(d b c)'],
  [['c', 'b'], 'd', 'above', 'a G() d b c'],
  [['G', 'b'], 'a', 'below', 'G(b c) a d'],
])('%j placed at %s, %s, gives %s', (ids, target, where, expected) => {
  expect(outline(placeLayers(TREE, ids, { target, where }).layers)).toBe(expected);
});

test('a move that changes nothing is no edit, and a group cannot go into itself', () => {
  expect(placeLayers(TREE, ['a'], { target: 'G', where: 'below' })).toBe(TREE);
  expect(() => placeLayers(TREE, ['G'], { target: 'b', where: 'above' })).toThrow('into themselves');
  expect(() => placeLayers(TREE, ['a'], { target: 'd', where: 'inside' })).toThrow('"d" is not a group');
});

test('groups nest 64 deep and no deeper', () => {
  let document = TREE;
  for (let depth = 0; depth < 64; depth++) document = groupLayers(document, ['a']).document;
  expect(() => groupLayers(document, ['a'])).toThrow('0 to 64, not 65');
  expect(() => placeLayers(document, ['G'], { target: 'a', where: 'above' })).toThrow('0 to 64, not 65');
});

test('a layer that is added within a clipping group joins it', () => {
  const { document } = addLayer(documentOf([{ id: 'base' }, { clipped: true }]), 'base', stillTrack());
  expect(document.layers.map(({ clipped }) => clipped)).toEqual([undefined, true, true]);
});

test('copies leave the clipping of the originals as it was', () => {
  const document = documentOf([{ id: 'base' }, { id: 'shade', clipped: true }]);
  const after = (...ids) =>
    duplicateLayers(document, ids).document.layers.map(({ name, clipped }) => (clipped ? `>${name}` : name));
  expect(after('base')).toEqual(['base', '>shade', 'base copy']);
  expect(after('shade')).toEqual(['base', '>shade', '>shade copy']);
  expect(after('base', 'shade')).toEqual(['base', '>shade', 'base copy', '>shade copy']);
});

test('a lock guards the drawings, the mask and the life of all that is inside', () => {
  const document = setLayerProperties(TREE, 'G', { locked: true });
  const edits = [
    () => withDrawing(document, 'b', 0, pictures[0].image),
    () => withMask(document, 'b', mask),
    () => removeLayers(document, ['a', 'c']),
    () => ungroup(document, 'G'),
  ];
  for (const edit of edits) expect(edit).toThrow('The group "G" is locked');
  expect(() => removeLayers(setLayerProperties(TREE, 'b', { locked: true }), ['G'])).toThrow('"b" is locked');
});

test('paint leaves a mask when it goes or another layer is chosen, and undo returns to it', () => {
  const session = new Session(engine, TREE);
  const setMask = (next) =>
    session.edit('Mask', ({ document }) => ({ document: withMask(document, 'd', next), onMask: true }));
  const steps = [
    () => setMask(mask),
    () => setMask(undefined),
    () => session.undo(),
    () => session.focus({ frame: 3 }),
    () => session.focus({ layerId: 'a' }),
  ];
  expect(steps.map((step) => (step(), session.getState().onMask))).toEqual([true, false, true, true, false]);
});
