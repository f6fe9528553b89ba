import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { render } from '@/engine/document/render';
import { sceneOf } from '@/engine/document/scene';
import { Surface } from '@/engine/document/surface';
import { Block } from '@/engine/pixels/block';
import { scaled } from '@/engine/pixels/geometry';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { INK, largestDifference } from '../support.js';
import { anyEdit, applyEdit, startSession } from './edits.js';

const WHOLE = { level: 0, x: 0, y: 0, width: 5, height: 4 };
const WINDOWS = [
  WHOLE,
  { ...WHOLE, x: 1, width: 3 },
  { ...WHOLE, y: 2 },
  { ...WHOLE, x: 1 },
  { ...WHOLE, x: 2, y: 1, width: 3 },
  { ...WHOLE, level: 1, width: 3 },
  { ...WHOLE, level: 2, width: 2, height: 1 },
];

/** A screen that learns of pixels only through the dirty callback. */
function screenOf(engine) {
  const screen = { block: new Block(0, 0) };
  screen.surface = new Surface(engine, (rects) => {
    const { block } = screen.surface;
    if (screen.block.width !== block.width || screen.block.height !== block.height)
      screen.block = new Block(block.width, block.height);
    for (const { x, y, width, height } of rects) {
      for (let row = y; row < y + height; row++) {
        const start = (row * block.width + x) * 4;
        screen.block.data.set(block.data.subarray(start, start + width * 4), start);
      }
    }
  });
  return screen;
}

test('the incrementally updated screen equals a full redraw', async () => {
  const step = fc.oneof({ weight: 6, arbitrary: anyEdit }, fc.constant('undo'), fc.constantFrom(...WINDOWS));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 40 }), async (steps) => {
      const engine = await PixelEngine.create();
      const session = startSession(engine);
      const screen = screenOf(engine);
      let window = WHOLE;
      for (const next of steps) {
        if (next === 'undo') session.undo();
        else if ('level' in next) window = next;
        else applyEdit(engine, session, next);
        engine.collect();

        const { document, frame, layerId } = session.getState();
        const scene = sceneOf(document.layers, frame);
        screen.surface.update(scene, layerId, window);
        // The screen flattens the layers above the active one first, which can round the other way.
        expect(
          differenceAsSeen(screen.block, render(engine, scene, scaled(window, 64), window.level)),
        ).toBeLessThanOrEqual(1.5);
      }
    }),
    { numRuns: 25 },
  );
});

function differenceAsSeen(a, b) {
  const seen = ({ data }) =>
    Float32Array.from(data, (value, index) => (index % 4 === 3 ? value : (value * data[index | 3]) / 255));
  return a.crc32() === b.crc32() ? 0 : largestDifference(seen(a), seen(b));
}

test('a dot redraws one tile, and an unchanged scene none', async () => {
  const engine = await PixelEngine.create();
  const session = startSession(engine);
  const onInvalid = vi.fn();
  const surface = new Surface(engine, onInvalid);
  const show = () => surface.update(sceneOf(session.document.layers, 0), 'layer-2', WHOLE);
  show();
  onInvalid.mockClear();
  show();
  applyEdit(engine, session, { kind: 'stroke', points: [[160, 100]], size: 10, color: INK });
  show();
  expect(onInvalid.mock.calls).toEqual([[[{ x: 128, y: 64, width: 64, height: 64 }]]]);
});
