import { describe, expect, test } from 'vitest';
import { createDocument, withDrawing, withTrack } from '@/engine/document/document';
import { duplicateLayers, removeLayers, setLayerProperties } from '@/engine/document/layer-edits';
import {
  addTextLayer,
  changeTextLayer,
  findTextLayer,
  rasterizedLayers,
  textLayerAt,
} from '@/engine/document/text-layers';
import { animatedTrack, stillTrack } from '@/engine/document/track';
import { TiledImage } from '@/engine/pixels/tiled-image';

const blank = createDocument('Test', { width: 200, height: 100 }, [{ name: 'Paper', track: stillTrack() }]);
const drawn = (content, x = 0) => ({
  text: { block: { content }, box: { x, y: 0, width: 100, height: 20 }, isProvisional: false },
  image: TiledImage.EMPTY,
});
const { document, layerId } = addTextLayer(blank, 'layer-1', drawn('Hello'));
const retyped = (from, content) =>
  changeTextLayer(from, findTextLayer(from, layerId), drawn(content)).document;
const names = ({ layers }) => layers.map(({ name }) => name);

describe('a text layer', () => {
  test.each([
    ['  Two\nlines ', 'Two lines'],
    ['👩‍🎨'.repeat(41), `${'👩‍🎨'.repeat(40)}…`],
  ])('is named after its text: %j', (content, name) => {
    expect(names(retyped(document, content))).toEqual(['Paper', name]);
  });

  test('keeps a name that the user gave it', () => {
    const renamed = setLayerProperties(document, layerId, { name: 'Title' });
    expect(names(retyped(renamed, 'Goodbye'))).toEqual(['Paper', 'Title']);
  });

  test('goes when it is left blank, unless it is the only layer', () => {
    expect(names(retyped(document, ' \n'))).toEqual(['Paper']);
    expect(names(retyped(removeLayers(document, ['layer-1']).document, ''))).toEqual(['Text']);
  });

  test('stays text through changes that leave its pixels alone', () => {
    const copy = duplicateLayers(setLayerProperties(document, layerId, { opacity: 0.5 }), [layerId]);
    expect(findTextLayer(copy.document, copy.layerId).text.block.content).toBe('Hello');
    expect(rasterizedLayers(document, copy.document)).toEqual([]);
    expect(rasterizedLayers(document, removeLayers(document, [layerId]).document)).toEqual([]);
  });

  test.each([
    ['painted on', withDrawing(document, layerId, 0, TiledImage.EMPTY)],
    ['animated', withTrack(document, layerId, animatedTrack())],
  ])('becomes plain pixels when it is %s', (_, changed) => {
    expect(findTextLayer(changed, layerId)).toBeUndefined();
    expect(rasterizedLayers(document, changed).map(({ name }) => name)).toEqual(['Hello']);
  });

  test('is found at a point if it is the topmost that shows there', () => {
    const upper = addTextLayer(document, layerId, drawn('Upper', 50));
    const nameAt = (within, x) => textLayerAt(within, { x, y: 10 })?.name;
    expect([10, 60, 160].map((x) => nameAt(upper.document, x))).toEqual(['Hello', 'Upper', undefined]);
    expect(nameAt(setLayerProperties(upper.document, upper.layerId, { visible: false }), 60)).toBe('Hello');
  });
});
