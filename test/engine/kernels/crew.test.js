import { Worker } from 'node:worker_threads';
import fc from 'fast-check';
import { build } from 'vite';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { drawOn } from '@/editors/painter/tools/draw-on';
import { render } from '@/engine/document/render';
import { sceneOf } from '@/engine/document/scene';
import { Crew } from '@/engine/kernels/crew';
import { Heap } from '@/engine/memory/heap';
import { PRESETS } from '@/engine/paint/presets';
import { gaussianBlurred } from '@/engine/paint/raster/blur';
import { transformed } from '@/engine/paint/raster/transform';
import { Workbench } from '@/engine/paint/raster/workbench';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { contentOf } from '../../io/storage/documents.js';
import { anyEdit, applyEdit, CANVAS, startSession } from '../document/edits.js';
import { INK, paint } from '../support.js';

const AREA = { x: 0, y: 0, ...CANVAS };
const [{ output }] = await build({
  configFile: false,
  logLevel: 'silent',
  build: { write: false, lib: { entry: 'src/engine/kernels/crew.ts', formats: ['iife'], name: 'crew' } },
});
const SOURCE = `${output[0].code}; const { parentPort, workerData } = require('node:worker_threads'); parentPort.postMessage(0); crew.help(workerData);`;

const alone = await PixelEngine.create();
const helped = await PixelEngine.create(new Heap({ isShared: true }));
const workers = [];
helped.store.hire(
  3,
  (workerData) => (workers.push(new Worker(SOURCE, { eval: true, workerData })), workers.at(-1)),
);
await Promise.all(workers.map((worker) => new Promise((resolve) => worker.once('message', resolve))));
afterAll(() => helped.store.crew.dismiss());

function resultsOn(engine, edits, { brush }) {
  const session = startSession(engine);
  for (const edit of edits) applyEdit(engine, session, edit);
  const stops = [0, 1].map((offset) => ({ offset, color: { ...INK, r: offset, a: 0.7 } }));
  const base = drawOn(
    engine,
    session.document.layers[0].track?.image ?? paint(engine, CANVAS, []),
    CANVAS,
    (context) => context.fillCircle(150, 100, 140, { kind: 'conic', center: { x: 99, y: 99 }, stops }),
  );
  const image = paint(
    engine,
    CANVAS,
    [
      [20, 30],
      [280, 170],
    ],
    { ...brush, size: 180, base },
  );
  const blurred = Workbench.now(engine, (bench) => gaussianBlurred(bench, image, AREA, 9));
  const turned = Workbench.now(engine, (bench) =>
    transformed(bench, image, [0.9, -0.4, 30, 0.4, 0.9, 0, 0, 0, 1], 'lanczos'),
  );
  return [
    contentOf(engine, { ...session.document, image, blurred, turned }),
    render(engine, sceneOf(session.document.layers, 0), AREA).crc32(),
  ];
}

test('results are the same, bit for bit, with helpers and without', () => {
  const own = vi.fn(helped.store.kernels.runGroup);
  const run = vi.spyOn(helped.store.crew, 'run');
  helped.store.crew.kernels = { runGroup: own };
  fc.assert(
    fc.property(
      fc.array(anyEdit, { minLength: 4, maxLength: 10 }),
      fc.constantFrom(...PRESETS),
      (edits, preset) => {
        expect(resultsOn(helped, edits, preset)).toEqual(resultsOn(alone, edits, preset));
      },
    ),
    { numRuns: 12 },
  );
  expect(own.mock.calls.length).toBeLessThan(run.mock.calls.reduce((sum, [, count]) => sum + count, 0));
});

test('a helper that never starts is not missed, and one that dies in a group fails that list only', () => {
  let shared;
  let dies = false;
  const done = [];
  const runGroup = (_, group) => {
    // The second word counts the groups that are left.
    if (dies && group === 0) Atomics.sub(shared, 1, 1);
    done.push(group);
  };
  const crew = new Crew({ runGroup }, { memory: helped.store.heap.memory }, 20);
  const terminate = vi.fn();
  crew.hire([0], (briefing) => ((shared = briefing.shared), { terminate }));
  crew.run(0, 3, 0, true);
  expect(done.splice(0)).toEqual([0, 1, 2]);
  dies = true;
  expect(() => crew.run(0, 3, 0, true)).toThrow('A helper thread failed');
  crew.run(0, 3, 0, true);
  expect([done, terminate.mock.calls.length, crew.size]).toEqual([[0, 2, 0, 1, 2], 1, 0]);
});

test('a device that refuses large or shared memory gets what it allows', () => {
  const { Memory } = WebAssembly;
  vi.spyOn(WebAssembly, 'Memory').mockImplementation(function (limits) {
    if (limits.shared || limits.maximum > 4096) throw new RangeError('Out of memory');
    return new Memory(limits);
  });
  const heap = new Heap({ isShared: true });
  vi.restoreAllMocks();
  expect(heap.allocate(2 ** 20).bytes).toBe(2 ** 20);
  expect(() => heap.allocate(2 ** 29)).toThrow('not enough memory');
});

test('an isolated page without SharedArrayBuffer works without helpers', async () => {
  const { SharedArrayBuffer } = globalThis;
  delete globalThis.SharedArrayBuffer;
  onTestFinished(() => void Object.assign(globalThis, { SharedArrayBuffer }));
  const { store } = await PixelEngine.create(new Heap({ isShared: true }));
  store.hire(2, () => expect.unreachable());
  expect(store.crew.size).toBe(0);
});
