import { expect, test } from 'vitest';
import { LayerView } from '@/editors/painter/layer-view';
import { checkVisible, currentDrawing } from '@/editors/painter/paint-target';
import { Session } from '@/engine/document/session';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { documentOf } from '../../engine/document/layer-trees.js';

const engine = await PixelEngine.create();
const TREE = documentOf([{ id: 'a' }, { id: 'G', children: [{ id: 'b' }, { id: 'c' }] }, { id: 'd' }]);

function start() {
  const session = new Session(engine, TREE);
  return { session, view: new LayerView(session) };
}

test('the selection grows by ranges and toggles, and always holds the active layer', () => {
  const { session, view } = start();
  view.selectUpTo('b');
  expect(view.selectedIds).toEqual(['b', 'c', 'G', 'd']);
  view.toggle('d');
  expect([view.selectedIds, session.getState().layerId]).toEqual([['b', 'c', 'G'], 'G']);
  session.focus({ layerId: 'a' });
  view.toggle('a');
  expect(view.selectedIds).toEqual(['a']);
});

test('a group that closes takes over the selection, and opens for a layer that becomes active', () => {
  const { session, view } = start();
  const rows = () => view.rows.map(({ layer }) => layer.id);
  view.select('b');
  view.setCollapsed('G', true);
  expect([rows(), view.selectedIds]).toEqual([['d', 'G', 'a'], ['G']]);
  session.focus({ layerId: 'c' });
  expect(rows()).toEqual(['d', 'G', 'c', 'b', 'a']);
});

test('solo shows the selection, and ends with the document', () => {
  const { session, view } = start();
  view.store.setState({ isSolo: true });
  expect(view.shown(TREE.layers).map(({ id }) => id)).toEqual(['d']);
  session.open('Open', TREE);
  expect(view.shown(TREE.layers)).toBe(TREE.layers);
});

test.each([
  [
    '"base" is hidden',
    [
      { id: 'base', visible: false },
      { id: 'it', clipped: true },
    ],
    false,
  ],
  ['The group "G" is locked', [{ id: 'G', locked: true, children: [{ id: 'it' }] }], false],
  ['"it" is a group', [{ id: 'it', children: [{}] }], false],
  ['The mask is turned off', [{ id: 'it', mask: { enabled: false } }], true],
])('paint is refused because %s', (message, layers, onMask) => {
  const state = { document: documentOf(layers), layerId: 'it', frame: 0, onMask };
  expect(() => (checkVisible(state), currentDrawing(state))).toThrow(message);
});
