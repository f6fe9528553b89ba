import fc from 'fast-check';
import { createDocument } from '@/engine/document/document';
import { DrawingMap } from '@/engine/document/drawing-map';
import { render } from '@/engine/document/render';
import { sceneOf } from '@/engine/document/scene';
import { stillTrack } from '@/engine/document/track';
import { Block } from '@/engine/pixels/block';
import { rectOf } from '@/engine/pixels/geometry';
import { imageOf, largestDifference, randomFrom } from '../support.js';

/** Three tiles wide, so that one picture has empty, flat and stored tiles. */
export const SIZE = { width: 130, height: 64 };

/** Pictures as `{ image, data }`, with the straight RGBA8 that each was made from. */
export function samplePictures(engine, count = 8) {
  const random = randomFrom(7);
  const byte = () => Math.floor(random() * 256);
  const someAlpha = () => [0, 255, 40 + Math.floor(random() * 200)][Math.floor(random() * 3)];
  return Array.from({ length: count }, (_, number) => {
    const block = new Block(SIZE.width, SIZE.height);
    const flat = [byte(), byte(), byte(), number % 2 ? 255 : 128];
    const kinds = [
      () => [byte(), byte(), byte(), someAlpha()],
      () => flat,
      () => [0, 0, 0, 0],
      () => [byte(), byte(), byte(), 255],
    ];
    for (let index = 0; index < SIZE.width * SIZE.height; index++) {
      const column = (index % SIZE.width) >> 6;
      block.data.set(kinds[(column * (1 + (number >> 2)) + number) % 4](), index * 4);
    }
    return { image: imageOf(engine, block), data: block.data };
  });
}

const seldom = (usual, ...others) => fc.constantFrom(usual, usual, usual, ...others);

/** Documents of nested, clipped, masked, hidden and animated layers. */
export function anyDocument(pictures) {
  const image = fc.constantFrom(...pictures.map((picture) => picture.image));
  const exposure = fc.record({
    drawing: fc.constantFrom(0, 1, null),
    length: fc.integer({ min: 1, max: 2 }),
  });
  const animated = fc
    .tuple(image, image, fc.array(exposure, { maxLength: 2 }))
    .map(([first, second, exposures]) => ({
      kind: 'animated',
      drawings: DrawingMap.EMPTY.with(0, first).with(1, second),
      exposures: [...exposures, { drawing: 0, length: 1 }],
    }));
  const shared = {
    visible: seldom(true, true, true, false),
    opacity: seldom(1, 0.6),
    clipped: seldom(false, true, true),
    mask: fc.option(fc.record({ image, enabled: seldom(true, false) }), { freq: 2, nil: undefined }),
  };
  const paint = fc.record({
    ...shared,
    kind: fc.constant('paint'),
    blend: seldom('normal', 'multiply', 'multiply', 'screen', 'difference'),
    track: fc.oneof(image.map(stillTrack), animated),
  });
  const list = (depth, minLength) => {
    const group = () =>
      fc.record({
        ...shared,
        kind: fc.constant('group'),
        blend: seldom('pass-through', 'normal', 'normal', 'multiply'),
        children: list(depth - 1, 1),
      });
    return fc.array(depth > 0 ? fc.oneof(paint, paint, group()) : paint, { minLength, maxLength: 4 });
  };
  return list(2, 2).map(documentOf);
}

/** Fills in what the layers leave out. An id or name that is not given is numbered. */
export function documentOf(layers) {
  let count = 0;
  const whole = (layer) => {
    const id = layer.id ?? `layer-${++count}`;
    const usual = { id, name: id, visible: true, opacity: 1, blend: 'normal' };
    return layer.children
      ? { ...usual, kind: 'group', ...layer, children: layer.children.map(whole) }
      : { ...usual, kind: 'paint', track: stillTrack(), ...layer };
  };
  return { ...createDocument('Test', SIZE, []), layers: layers.map(whole), layersMade: count };
}

/** The picture with its colors times their alpha, from 0 to 255, so that faint pixels count for little. */
export function pictureOf(engine, layers, frame = 0) {
  const { data } = render(engine, sceneOf(layers, frame), rectOf(SIZE));
  return Float32Array.from(data).map((value, index) =>
    index % 4 === 3 ? value : (value * data[index | 3]) / 255,
  );
}

export const differenceOn = (engine, a, b, frame = 0) =>
  largestDifference(pictureOf(engine, a.layers, frame), pictureOf(engine, b.layers, frame));

/** Runs sliced work to its end, collecting at every pause as the app may. */
export function finished(engine, work) {
  const made = [];
  const unpin = engine.addRoot({ markTiles: (marker) => made.forEach((node) => marker.keep(node)) });
  const steps = work((node) => made.push(node));
  let step = steps.next();
  for (; !step.done; step = steps.next()) engine.collect();
  unpin();
  return step.value;
}

/** Keeps the sample pictures alive through collections. */
export const pin = (engine, pictures) =>
  engine.addRoot({ markTiles: (marker) => pictures.forEach(({ image }) => marker.keep(image.root)) });
