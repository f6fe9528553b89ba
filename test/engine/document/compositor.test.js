import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layerAt } from '@/engine/document/pick-layer';
import { coveredArea, imageNode, sameScene, sceneOf } from '@/engine/document/scene';
import { soloed } from '@/engine/document/solo';
import { Surface } from '@/engine/document/surface';
import { listLayers, paintLayers, replaceLayer } from '@/engine/document/layers';
import { imageAt, stillTrack } from '@/engine/document/track';
import { BLACK } from '@/engine/pixels/color';
import { filledImage } from '@/engine/pixels/filled-image';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { EMPTY_TILE } from '@/engine/pixels/tile';
import { largestDifference } from '../support.js';
import { anyDocument, documentOf, pictureOf, samplePictures, SIZE } from './layer-trees.js';

const engine = await PixelEngine.create();
const pictures = samplePictures(engine);
const CLEAR = { color: [0, 0, 0], alpha: 0 };
const BLENDS = {
  normal: (below, above) => above,
  multiply: (below, above) => below * above,
  screen: (below, above) => below + above - below * above,
  difference: (below, above) => Math.abs(below - above),
};

/** The plain reference: one pixel, in straight floats, written from the meaning of each setting. */
function referencePixel(tree, index) {
  const read = (image) => {
    const data = pictures.find((picture) => picture.image === image)?.data;
    const [r, g, b, alpha] = [0, 1, 2, 3].map((channel) => (data?.[index * 4 + channel] ?? 0) / 255);
    return { color: [r, g, b], alpha };
  };
  const weighted = (...parts) => {
    const alpha = parts.reduce((sum, [, weight]) => sum + weight, 0);
    const channel = (c) => parts.reduce((sum, [color, weight]) => sum + color[c] * weight, 0) / (alpha || 1);
    return { color: [0, 1, 2].map(channel), alpha };
  };
  const strengthOf = ({ opacity, mask }) => {
    if (!mask?.enabled) return opacity;
    const { color, alpha } = read(mask.image);
    return opacity * (1 - alpha + alpha * (0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2]));
  };

  function lay(below, layer, clipped = []) {
    const strength = strengthOf(layer);
    if (layer.blend === 'pass-through' && clipped.length === 0) {
      const through = stack(below, layer.children);
      return weighted([below.color, below.alpha * (1 - strength)], [through.color, through.alpha * strength]);
    }
    const own = layer.children ? stack(CLEAR, layer.children) : read(imageAt(layer.track, 0));
    const { color } = clipped.reduce((base, each) => lay(base, each), { ...own, alpha: 1 });
    const alpha = own.alpha * strength;
    const blended = color.map((value, c) => (BLENDS[layer.blend] ?? BLENDS.normal)(below.color[c], value));
    return weighted(
      [below.color, below.alpha * (1 - alpha)],
      [color, alpha * (1 - below.alpha)],
      [blended, alpha * below.alpha],
    );
  }

  function stack(below, layers) {
    for (let start = 0, end = 1; start < layers.length; start = end++) {
      while (layers[end]?.clipped) end++;
      const clipped = layers.slice(start + 1, end).filter(({ visible }) => visible);
      if (layers[start].visible) below = lay(below, layers[start], clipped);
    }
    return below;
  }

  const { color, alpha } = stack(CLEAR, tree);
  return [...color.map((value) => value * alpha * 255), alpha * 255];
}

/** Compares one row, which crosses all three tiles. */
function errorOf(layers) {
  const expected = Array.from({ length: SIZE.width }, (_, index) => referencePixel(layers, index)).flat();
  return largestDifference(expected, pictureOf(engine, layers));
}

test('groups, clipping and masks composite as the plain reference does', () => {
  fc.assert(
    fc.property(anyDocument(pictures), ({ layers }) => void expect(errorOf(layers)).toBeLessThan(1.5)),
    { numRuns: 200 },
  );
});

test.each(['normal', 'pass-through'])('%s groups nest to the limit, each clipped and masked', (blend) => {
  const track = (number) => stillTrack(pictures[number % 8].image);
  let children = [{ track: track(0) }];
  for (let depth = 0; depth < 64; depth++) {
    const mask = { image: pictures[0].image, enabled: true };
    children = [
      { track: track(4), opacity: 0.9 },
      { children, blend, mask, clipped: true },
    ];
  }
  expect(errorOf(documentOf([{ track: track(3) }, ...children]).layers)).toBeLessThan(1.5);
});

test('the screen follows paint on any layer or mask of any tree, through its caches', () => {
  const window = { level: 0, x: 0, y: 0, width: 3, height: 1 };
  fc.assert(
    fc.property(anyDocument(pictures), fc.nat(), fc.boolean(), ({ layers }, number, onMask) => {
      const candidates = onMask ? listLayers(layers).map(({ layer }) => layer) : paintLayers(layers);
      const active = candidates[number % candidates.length];
      const [kept, fresh] = [0, 1].map(() => new Surface(engine, () => {}));
      let scene;
      for (const { image } of pictures.slice(0, 4)) {
        const change = onMask ? { mask: { image, enabled: true } } : { track: stillTrack(image) };
        scene = sceneOf(replaceLayer(layers, { ...active, ...change }), 0);
        kept.update(scene, active.id, window);
      }
      fresh.update(scene, active.id, window);
      expect(kept.block.crc32()).toBe(fresh.block.crc32());
    }),
    { numRuns: 60 },
  );
});

test('scenes differ when only a mask or a clipped layer does', () => {
  const [first, second] = pictures.map(({ image }) => image);
  const sceneWith = (maskImage, clippedImage) =>
    sceneOf(
      documentOf([
        { track: stillTrack(first), mask: { image: maskImage, enabled: true } },
        { track: stillTrack(clippedImage), clipped: true },
      ]).layers,
      0,
    );
  const others = [sceneWith(first, first), sceneWith(second, first), sceneWith(first, second)];
  expect(others.map((other) => sameScene(sceneWith(first, first), other))).toEqual([true, false, false]);
});

const bar = (width) => filledImage(engine.store, { width, height: 10 }, BLACK);
const FIGURE = documentOf([
  { id: 'paper', track: stillTrack(bar(100)) },
  {
    id: 'group',
    blend: 'pass-through',
    children: [
      { id: 'flats', track: stillTrack(bar(60)) },
      { id: 'shade', track: stillTrack(bar(80)), clipped: true, mask: { image: bar(20), enabled: true } },
    ],
  },
  { id: 'sketch', track: stillTrack(bar(120)), visible: false },
]);

test('picking looks through what is hidden, masked or clipped away', () => {
  const picked = [10, 30, 70, 110].map((x) => layerAt(engine, sceneOf(FIGURE.layers, 0), { x, y: 5 }));
  expect(picked).toEqual(['flats', 'shade', 'paper', undefined]);
});

test('solo keeps the groups around a layer and the base that it is clipped to', () => {
  const idsWith = (id) => listLayers(soloed(FIGURE.layers, new Set([id]))).map(({ layer }) => layer.id);
  expect(idsWith('shade')).toEqual(['flats', 'shade', 'group']);
  expect(idsWith('flats')).toEqual(['flats', 'group']);
  expect(idsWith('paper')).toEqual(['paper']);
});

test('a background covers its whole tiles, unless it has a hole or is faded', () => {
  const canvas = { width: 200, height: 130 };
  const ground = filledImage(engine.store, canvas, BLACK);
  const holed = ground.with([{ x: 2, y: 1, tile: EMPTY_TILE }]);
  const covered = (...node) => coveredArea([imageNode('ground', ...node)], canvas);
  expect(covered(ground)).toEqual({ x: 0, y: 0, width: 192, height: 128 });
  expect([covered(holed), covered(ground, 0.9)]).toEqual([undefined, undefined]);
});
