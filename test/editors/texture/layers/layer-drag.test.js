import { expect, test } from 'vitest';
import { layerRows } from '@/editors/painter/layer-view';
import { dropAt } from '@/editors/texture/layers/layer-drag';
import { documentOf } from '../../../engine/document/layer-trees.js';

const { layers } = documentOf([{ id: 'G', children: [{ id: 'a' }, { id: 'b' }] }, { id: 'c' }, { id: 'd' }]);
const ROWS = layerRows(layers, new Set());

test.each([
  ['d', 1.2, 'below c'],
  ['c', 0.8, 'above d'],
  ['d', 2.1, 'above G'],
  ['d', 2.5, 'inside G'],
  ['d', 2.9, 'inside G'],
  ['d', 4.8, 'below a'],
  ['a', 5.5, 'below G'],
  ['a', -3, 'above d'],
  ['G', 3.5, undefined],
])('%s dragged to row %d of d, c, G(b, a) lands %s', (id, position, expected) => {
  const drop = dropAt(ROWS, [id], position);
  expect(drop && `${drop.where} ${drop.target}`).toBe(expected);
});
