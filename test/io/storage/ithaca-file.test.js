import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { openDB } from 'idb';
import { describe, expect, test } from 'vitest';
import { duplicateLayers } from '@/engine/document/layer-edits';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { Vault } from '@/io/storage/library/vault';
import { anyEdit, applyEdit, startSession } from '../../engine/document/edits.js';
import { INK } from '../../engine/support.js';
import { contentInLibrary, contentOf, contentOfFile, fileOf, linkTo } from './documents.js';

const engine = await PixelEngine.create();
const fixture = (name) => readFileSync(`test/fixtures/${name}`);
const VERSION_1 = fixture('version-1.ithaca');
const open = (bytes) => contentOfFile(engine, new Blob([bytes]));

function changed(change) {
  const entries = unzipSync(VERSION_1);
  const manifest = JSON.parse(Buffer.from(entries['manifest.json']));
  change(manifest, entries);
  return zipSync({ ...entries, 'manifest.json': strToU8(JSON.stringify(manifest)) }, { level: 0 });
}

test('any document goes through a file unchanged', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(anyEdit, { minLength: 6, maxLength: 20 }), async (edits) => {
      const session = startSession(engine);
      for (const edit of edits) applyEdit(engine, session, edit);
      expect(await contentOfFile(engine, await fileOf(engine, session.document))).toEqual(
        contentOf(engine, session.document),
      );
    }),
    { numRuns: 15 },
  );
});

test('shared and equal tiles are stored once', async () => {
  const session = startSession(engine);
  const stroke = { kind: 'stroke', points: [[150, 100]], size: 200, hardness: 0, color: INK };
  const tileBytes = async () =>
    unzipSync(new Uint8Array(await (await fileOf(engine, session.document)).arrayBuffer()))['tiles/000000']
      .length;
  applyEdit(engine, session, stroke);
  const once = await tileBytes();
  session.edit('Copy', ({ document, layerId }) => duplicateLayers(document, [layerId]));
  applyEdit(engine, session, { kind: 'add', number: 1 });
  applyEdit(engine, session, stroke);
  expect(await tileBytes()).toBeLessThan(once * 1.05);
});

// These fixtures are a promise: never change or remove one. A new version adds its own.
describe('version 1', () => {
  const expected = JSON.parse(fixture('version-1.json'));

  test('its file opens', async () => {
    expect(await open(VERSION_1)).toEqual(expected);
  });

  test('its browser storage opens', async () => {
    const dump = deserialize(fixture('version-1.storage'));
    const database = await openDB('ithaca-library', 1, {
      upgrade: (made) =>
        Object.keys(dump).forEach((name) =>
          made.createObjectStore(name, name === 'documents' ? { keyPath: 'id' } : {}),
        ),
    });
    for (const [name, records] of Object.entries(dump))
      for (const [key, value] of records)
        await database.put(name, value, name === 'documents' ? undefined : key);
    database.close();
    expect(await contentInLibrary(engine, linkTo(new Vault()), dump.documents[0][0])).toEqual(expected);
  });
});

test('a file of version 2 opens, with its model and a shelved texture', async () => {
  expect(await open(fixture('version-2.ithaca'))).toEqual(JSON.parse(fixture('version-2.json')));
});

test.each([
  ['is cut off', VERSION_1.subarray(0, 900)],
  ['checksum', VERSION_1.with(200, VERSION_1[200] ^ 1)],
  ['newer Ithaca, in version 3', changed((manifest) => (manifest.version = 3))],
  [
    'width in its manifest is 40,000 and passes its limit of 32,768',
    changed((manifest) => (manifest.width = 40_000)),
  ],
  ['layers.0.blend', changed((manifest) => (manifest.layers[0].blend = 'sparkle'))],
  ['two layers have the id', changed((manifest) => (manifest.layers[1].id = manifest.layers[0].id))],
  ['a group that is not there', changed((manifest) => (manifest.layers[0].parent = manifest.layers[0].id))],
  ['is missing', changed((_, entries) => delete entries['tiles/000000'])],
  ['is not a whole image', changed((manifest) => (manifest.layers[0].track.image -= 1))],
  ['the limit is 4,194,304', changed((_, entries) => (entries['tiles/000001'] = new Uint8Array(5e6)))],
])('a bad file is refused: %s', async (cause, bytes) => {
  await expect(open(bytes)).rejects.toThrow(cause);
});

test('a mutated file opens or is refused with a cause, and holds no memory afterward', async () => {
  const fresh = await PixelEngine.create();
  const mutate = (bytes, changes) =>
    changes.reduce((all, [at, byte]) => all.with(at % all.length, byte), bytes);
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom('tail', 'tiles/000000', 'manifest.json'),
      changes,
      async (part, bytes) => {
        // Parts are zipped again, so that their checksums do not shield the readers behind them.
        const entries = unzipSync(VERSION_1);
        const file =
          part === 'tail'
            ? Buffer.concat([VERSION_1.subarray(0, -400), mutate(VERSION_1.subarray(-400), bytes)])
            : zipSync({ ...entries, [part]: mutate(entries[part], bytes) }, { level: 0 });
        await contentOfFile(fresh, new Blob([file])).catch((error) =>
          expect(error.message).toMatch(/^Its? /),
        );
        fresh.collect();
        expect(fresh.stats().usedBytes).toBe(0);
      },
    ),
    { numRuns: 200 },
  );
});
