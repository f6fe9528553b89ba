import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { withDrawing } from '@/engine/document/document';
import { Block } from '@/engine/pixels/block';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { versionsToKeep } from '@/io/storage/library/retention';
import { StoredDocument } from '@/io/storage/library/stored-document';
import { Vault } from '@/io/storage/library/vault';
import { anyEdit, applyEdit, startSession } from '../../engine/document/edits.js';
import { imageOf, INK, randomFrom } from '../../engine/support.js';
import { contentInLibrary, contentOf, linkTo } from './documents.js';

const HOW = { focus: { layerId: 'layer-2', frame: 0 }, isBlank: false };
const dot = (x, size = 9) => ({ kind: 'stroke', points: [[x, 30]], size, color: INK });
let engine, vault, session, stored;

beforeEach(async () => {
  globalThis.indexedDB = new IDBFactory();
  engine = await PixelEngine.create();
  vault = linkTo(new Vault());
  session = startSession(engine);
  stored = new StoredDocument(engine, vault);
});
afterEach(() => vi.restoreAllMocks());

const save = () => stored.save(session.document, HOW);
const inLibrary = (age) => contentInLibrary(engine, vault, stored.id, age);
const storedBytes = async () => (await vault.list())[0].bytes;

test('after any run of edits, undos, sweeps and compacting, the library has the document and the one before', async () => {
  const action = fc.oneof(anyEdit, anyEdit, fc.constantFrom('undo', 'redo', 'sweep', 'compact'));
  await fc.assert(
    fc.asyncProperty(fc.array(action, { minLength: 8, maxLength: 16 }), async (actions) => {
      session = startSession(engine);
      stored = new StoredDocument(engine, vault);
      const contents = [];
      for (const each of actions) {
        if (each === 'sweep') await stored.sweep();
        else if (each === 'compact') engine.compact();
        else if (typeof each === 'string') session[each]();
        else applyEdit(engine, session, each);
        await save();
        contents.unshift(contentOf(engine, session.document));
      }
      await stored.sweep();
      expect([await inLibrary(0), await inLibrary(1)]).toEqual(contents.slice(0, 2));
    }),
    { numRuns: 12 },
  );
});

test('a save writes only what changed, and a sweep removes what no version needs', async () => {
  await save();
  const empty = await storedBytes();
  applyEdit(engine, session, { ...dot(150, 300), hardness: 0 });
  await save();
  const painted = await storedBytes();
  applyEdit(engine, session, dot(30));
  await save();
  expect((await storedBytes()) - painted).toBeLessThan((painted - empty) / 5);

  session.travelTo(0);
  await save();
  await save();
  await stored.sweep();
  expect(await storedBytes()).toBe(empty);
  session.travelTo(2);
  await save();
  expect(await inLibrary()).toEqual(contentOf(engine, session.document));
});

test('whichever request of a save fails, the library has the state before, and the next save mends it', async () => {
  await save();
  const random = randomFrom(1);
  let allowed = Infinity;
  for (const name of ['put', 'delete', 'get']) {
    const real = IDBObjectStore.prototype[name];
    vi.spyOn(IDBObjectStore.prototype, name).mockImplementation(function (...args) {
      if (allowed-- <= 0) throw new DOMException('Full', 'QuotaExceededError');
      return real.apply(this, args);
    });
  }
  let failures = 0;
  for (let hasFailed = true; hasFailed; failures++) {
    const before = contentOf(engine, session.document);
    // More than one pack's worth, so that the save takes several transactions.
    const noise = new Block(1024, 576);
    for (let at = 0; at < noise.data.length; at++) noise.data[at] = random() * 256;
    session.edit('Noise', ({ document }) => ({
      document: withDrawing(document, 'layer-2', 0, imageOf(engine, noise)),
    }));
    allowed = failures;
    hasFailed = await save().then(
      () => false,
      (error) => (expect(error.name).toBe('QuotaExceededError'), true),
    );
    allowed = Infinity;
    if (hasFailed) expect(await inLibrary()).toEqual(before);
    await save();
    expect(await inLibrary()).toEqual(contentOf(engine, session.document));
  }
  expect(failures).toBeGreaterThan(8);
});

test('a page that has lost a document cannot overwrite it', async () => {
  await save();
  const before = await inLibrary();
  await vault.update(stored.id, { owner: 'another page' });
  applyEdit(engine, session, dot(30));
  await expect(save()).rejects.toMatchObject({ name: 'TakenError' });
  expect(await inLibrary()).toEqual(before);
  await vault.remove(stored.id);
  await expect(save()).rejects.toMatchObject({ name: 'TakenError' });
});

test('a document is saved with no memory to spare', async () => {
  applyEdit(engine, session, dot(30));
  engine.store.heap.limitBytes = engine.store.heap.reservedBytes;
  await save();
  engine.store.heap.limitBytes = Infinity;
  expect(await inLibrary()).toEqual(contentOf(engine, session.document));
});

test('after days of saving every 20 seconds there are few versions, and some of each age', () => {
  let versions = [];
  const end = 3 * 86_400_000;
  for (let time = 0; time <= end; time += 20_000)
    versions = versionsToKeep([{ number: time, time }, ...versions], time);
  expect(versions.length).toBeLessThanOrEqual(10);
  for (const minutes of [2, 10, 60, 1440])
    expect(
      versions.some(({ time }) => end - time >= minutes * 60_000 && end - time <= 3 * minutes * 60_000),
    ).toBe(true);
});
