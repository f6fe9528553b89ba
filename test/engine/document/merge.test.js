import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { frameCount } from '@/engine/document/document';
import { DrawingMap } from '@/engine/document/drawing-map';
import { flattenLayers, showingLayers } from '@/engine/document/flatten-layers';
import { listLayers, paintLayers, siblingsOf } from '@/engine/document/layers';
import { applyMask, invertMask } from '@/engine/document/masks';
import { planFlatten, planMerge, planMergeVisible } from '@/engine/document/merge-plans';
import { stillTrack } from '@/engine/document/track';
import { WHITE } from '@/engine/pixels/color';
import { filledImage } from '@/engine/pixels/filled-image';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { largestDifference } from '../support.js';
import {
  anyDocument,
  differenceOn,
  documentOf,
  finished,
  pictureOf,
  pin,
  samplePictures,
  SIZE,
} from './layer-trees.js';

const engine = await PixelEngine.create();
const pictures = samplePictures(engine);
const images = pictures.map(({ image }) => image);
pin(engine, pictures);

const merged = (document, plan) =>
  plan.finish(finished(engine, (keep) => flattenLayers(engine, plan.sources, frameCount(document), keep)))
    .document;

function expectSameFilm(before, after) {
  for (let frame = 0; frame < frameCount(before); frame++)
    expect(differenceOn(engine, before, after, frame), `frame ${frame}`).toBeLessThanOrEqual(2);
}

test('a merge that does not warn of a change leaves every frame as it was', () => {
  fc.assert(
    fc.property(anyDocument(pictures), fc.nat(), fc.constantFrom(1, 2, 2, 3), (document, number, count) => {
      const places = listLayers(document.layers);
      const place = places[number % places.length];
      const members = siblingsOf(document.layers, place).slice(place.index, place.index + count);
      fc.pre(members[0].visible && showingLayers(members).length > 0);
      const plan = planMerge(
        document,
        members.map(({ id }) => id),
      );
      fc.pre(plan.risks.every(({ cause }) => cause === 'hidden'));
      expectSameFilm(document, merged(document, plan));
    }),
    { numRuns: 150 },
  );
});

test('merging what is visible keeps the film and every hidden layer, and flattening leaves one layer', () => {
  fc.assert(
    fc.property(anyDocument(pictures), (document) => {
      const showing = showingLayers(document.layers);
      fc.pre(showing.length > 0);
      const hidden = paintLayers(document.layers).filter((layer) => !showing.includes(layer));
      const visible = merged(document, planMergeVisible(document));
      expectSameFilm(document, visible);
      expect(
        paintLayers(visible.layers)
          .slice(0, -1)
          .map(({ id }) => id),
      ).toEqual(hidden.map(({ id }) => id));

      const plan = planFlatten(document);
      const flat = merged(document, plan);
      expectSameFilm(document, flat);
      expect([flat.layers.length, plan.risks.length > 0]).toEqual([1, hidden.length > 0]);
    }),
    { numRuns: 20 },
  );
});

describe('the warning names the cause', () => {
  const multiply = { blend: 'multiply' };
  const clipped = { clipped: true };
  test.each([
    ['a blend mode over a backdrop', [{}, {}, multiply], [2, 3], ['blend layer-3']],
    ['nothing for a blend mode onto the bottom layer', [{}, multiply], [1, 2], []],
    ['nothing for two multiply layers', [{}, multiply, multiply], [2, 3], []],
    ['nothing for shading into its base', [{}, { opacity: 0.5 }, { ...multiply, ...clipped }], [2, 3], []],
    [
      'a blend mode that passes through',
      [{}, { blend: 'pass-through', children: [{}, multiply] }],
      [2],
      ['blend layer-4'],
    ],
    ['a hidden layer', [{}, { visible: false }], [1, 2], ['hidden layer-2']],
    ['a layer in between', [{}, {}, {}], [1, 3], ['between layer-2']],
    ['lost clipping', [{}, clipped, {}], [2, 3], ['unclipped layer-2']],
    ['a base that grows', [{}, {}, clipped], [1, 2], ['reclipped layer-3']],
  ])('%s', (_, layers, numbers, expected) => {
    const { risks } = planMerge(
      documentOf(layers),
      numbers.map((number) => `layer-${number}`),
    );
    expect(risks.map(({ cause, layers }) => `${cause} ${layers.map(({ id }) => id)}`)).toEqual(expected);
  });
});

test('locked layers are not merged', () => {
  const document = documentOf([{}, { children: [{ name: 'Ink', locked: true }] }]);
  for (const plan of [planFlatten, planMergeVisible, () => planMerge(document, ['layer-1', 'layer-2'])])
    expect(() => plan(document)).toThrow('"Ink" is locked');
});

const film = (...exposures) => ({
  kind: 'animated',
  drawings: DrawingMap.EMPTY.with(0, images[0]).with(1, images[4]),
  exposures: exposures.map(([drawing, length]) => ({ drawing, length })),
});
const timingOf = ({ layers }) => layers[0].track.exposures.map(({ drawing, length }) => [drawing, length]);

test('a merge keeps holds, gaps and links, and holds a still layer for the whole film', () => {
  const lines = { track: film([0, 2], [1, 3], [null, 1], [0, 2]) };
  const withColor = documentOf([{ track: film([0, 5], [null, 1], [0, 2]) }, lines]);
  expect(timingOf(merged(withColor, planFlatten(withColor)))).toEqual([
    [0, 2],
    [1, 3],
    [null, 1],
    [0, 2],
  ]);
  const withStill = documentOf([{ track: stillTrack(images[1]) }, lines, { track: film([0, 12]) }]);
  const result = merged(withStill, planMerge(withStill, ['layer-1', 'layer-2']));
  expect(timingOf(result)).toEqual([
    [0, 2],
    [1, 3],
    [2, 1],
    [0, 2],
    [2, 4],
  ]);
});

test('a merge keeps paint off the canvas, and shares the tiles that it need not blend', () => {
  const tile = images[0].tile(0, 0);
  const far = TiledImage.EMPTY.with([{ x: -700, y: 900, tile }]);
  const document = documentOf([{ track: stillTrack(images[1]) }, { track: stillTrack(far) }]);
  expect(merged(document, planFlatten(document)).layers[0].track.image.tile(-700, 900)).toBe(tile);
});

test('a dissolved flat color keeps the grain of each tile', () => {
  const white = filledImage(engine.store, { width: 128, height: 128 }, WHITE);
  const document = documentOf([{ track: stillTrack(white), blend: 'dissolve', opacity: 0.5 }]);
  const unpin = pin(engine, [{ image: white }]);
  expectSameFilm(document, merged(document, planFlatten(document)));
  const row = pictureOf(engine, document.layers);
  expect(row.slice(0, 256)).not.toEqual(row.slice(256, 512));
  unpin();
});

test('applying a mask changes no frame and no timing', () => {
  const mask = { image: images[3], enabled: true };
  const document = documentOf([{ track: film([0, 2], [1, 1], [0, 1]), mask, opacity: 0.5 }]);
  const applied = finished(engine, (keep) => applyMask(engine, document, 'layer-1', keep));
  expectSameFilm(document, applied);
  expect([applied.layers[0].mask, timingOf(applied)]).toEqual([undefined, timingOf(document)]);
});

test('an inverted mask shows what the mask hid', () => {
  for (const image of [TiledImage.EMPTY, ...images]) {
    const white = filledImage(engine.store, SIZE, WHITE);
    const unpin = pin(engine, [{ image: white }]);
    const document = documentOf([{ track: stillTrack(white), mask: { image, enabled: true } }]);
    const inverted = finished(engine, (keep) => invertMask(engine, document, 'layer-1', keep));
    const rest = pictureOf(engine, document.layers).map((value) => 255 - value);
    expect(largestDifference(pictureOf(engine, inverted.layers), rest)).toBeLessThanOrEqual(1);
    unpin();
  }
});
