import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createDocument } from '@/engine/document/document';
import { addLayer, removeLayers } from '@/engine/document/layer-edits';
import { render } from '@/engine/document/render';
import { sceneOf } from '@/engine/document/scene';
import { stillTrack } from '@/engine/document/track';
import { OutOfMemoryError } from '@/engine/memory/heap';
import { rectOf } from '@/engine/pixels/geometry';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { fitBudget } from '@/editors/painter/memory/housekeeping';
import { INK } from '../support.js';
import { anyEdit, applyEdit, CANVAS, startSession } from './edits.js';

const hashOf = (engine, { layers }) =>
  [0, 1, 3].map((frame) => render(engine, sceneOf(layers, frame), rectOf(CANVAS)).crc32());
const wash = (shade) => ({
  kind: 'stroke',
  points: [
    [0, 0],
    [300, 200],
  ],
  size: 300,
  hardness: 0,
  opacity: 0.5,
  color: { ...INK, r: shade },
});

test('any run of edits undoes and redoes exactly, whenever memory is compacted', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(anyEdit, { minLength: 10, maxLength: 25 }), async (edits) => {
      const engine = await PixelEngine.create();
      const session = startSession(engine);
      const hashes = [hashOf(engine, session.document)];
      for (const edit of edits) {
        applyEdit(engine, session, edit);
        hashes[session.getState().history.index] ??= hashOf(engine, session.document);
        engine.compact();
      }
      for (const expected of hashes.toReversed()) {
        expect(hashOf(engine, session.document)).toEqual(expected);
        session.undo();
        engine.compact();
      }
      for (const expected of hashes) {
        expect(hashOf(engine, session.document)).toEqual(expected);
        session.redo();
      }
    }),
    { numRuns: 20 },
  );
});

test('undo shows the layer and frame that it changes, and keeps the frame for a change to all frames', async () => {
  const engine = await PixelEngine.create();
  const session = startSession(engine);
  session.focus({ frame: 7 });
  applyEdit(engine, session, wash(0));
  applyEdit(engine, session, { kind: 'set', number: 0, properties: { opacity: 0.5 } });
  session.focus({ layerId: 'layer-1', frame: 2 });
  session.undo();
  expect(session.getState().frame).toBe(2);
  session.undo();
  expect(session.getState()).toMatchObject({ layerId: 'layer-2', frame: 7 });
});

test('wherever an edit runs out of memory, the document is as before or after, and nothing leaks', async () => {
  const engine = await PixelEngine.create();
  const session = startSession(engine);
  const { colors, masks, scratch } = engine.store;
  let allowed = Infinity;
  for (const pool of [colors, masks, scratch]) {
    const allocate = pool.allocate.bind(pool);
    pool.allocate = (bytes) => {
      if (allowed-- <= 0) throw new OutOfMemoryError();
      return allocate(bytes);
    };
  }
  applyEdit(engine, session, wash(0.2));
  engine.compact();
  const [before, hash, { usedBytes }] = [
    session.document,
    hashOf(engine, session.document),
    (engine.compact(), engine.stats()),
  ];
  let failures = 0;
  for (; session.document === before; failures++) {
    allowed = failures;
    try {
      applyEdit(engine, session, wash(0.7));
    } catch (error) {
      allowed = Infinity;
      expect(error).toBeInstanceOf(OutOfMemoryError);
      expect([session.document === before, hashOf(engine, session.document)]).toEqual([true, hash]);
      engine.compact();
      expect(engine.stats().usedBytes).toBe(usedBytes);
    }
  }
  expect(failures).toBeGreaterThan(10);
});

test('over its budget, tiles are packed first, then the oldest steps go, and the picture stays', async () => {
  const engine = await PixelEngine.create();
  const session = startSession(engine);
  for (let step = 0; step < 20; step++) applyEdit(engine, session, wash(step / 20));
  const before = hashOf(engine, session.document);
  const fitInto = (bytes) => {
    engine.budgetBytes = bytes;
    const dropped = fitBudget(engine, session);
    engine.budgetBytes = Infinity;
    return [dropped, engine.stats().usedBytes <= bytes];
  };
  engine.collect();
  expect(fitInto(engine.stats().usedBytes * 0.9)).toEqual([false, true]);
  engine.compact();
  expect(fitInto(engine.stats().usedBytes / 2)).toEqual([true, true]);
  expect(session.getState().history.index).toBeGreaterThan(1);
  expect(hashOf(engine, session.document)).toEqual(before);
});

test('limits are refused with their value', () => {
  const layers = (length) => Array.from({ length }, () => ({ name: 'Layer', track: stillTrack() }));
  expect(() => createDocument('', { width: 32_769, height: 1 }, layers(1))).toThrow(
    '1 to 32,768 px, not 32,769 px',
  );
  expect(() => addLayer(createDocument('', CANVAS, layers(2000)), 'layer-1', stillTrack())).toThrow(
    '1 to 2,000, not 2,001',
  );
  expect(() => removeLayers(createDocument('', CANVAS, layers(1)), ['layer-1'])).toThrow(
    'at least one layer',
  );
});
