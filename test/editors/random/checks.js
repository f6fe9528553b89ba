import { expect } from 'vitest';
import { exportIthaca, openIthaca } from '@/editors/texture/files/ithaca-files';
import { markDocument } from '@/engine/document/document';
import { isAbort } from '@/ui/error-message';
import { contentInLibrary } from '../../io/storage/documents.js';

const INTERNAL =
  /\b(stale|sealed|parcel|scratch|NaN|undefined|null|Infinity)\b|\[object|with the id|has ended|damaged|not being saved/i;

/** A refusal is a sentence of ours, and so is all that caused it. */
const isRefusal = (error) =>
  isAbort(error) ||
  (['Error', 'RangeError'].includes(error?.name) &&
    /\.$/.test(error.message) &&
    !INTERNAL.test(error.message) &&
    (!error.cause || isRefusal(error.cause)));

export function checkNothingThrew(studio) {
  const fault = studio.errors.splice(0).find((error) => !isRefusal(error));
  if (fault) throw fault;
  const notice = studio.toolkit.notices.store.getState().find(({ text }) => INTERNAL.test(text));
  if (notice) throw new Error(`The user was told: ${notice.text}`);
}

/** Lets go of everything, as a user does who walks away. */
export async function comeToRest(studio) {
  studio.blur();
  await studio.idle();
  if (studio.editorId === 'flipbook') await studio.run('timeline.pause');
  if (studio.workspace.tools.store.getState().pending) await studio.run('work.apply');
  await studio.pass(200);
  const { document, shown, isInGesture } = studio.session;
  expect(isInGesture || shown !== document, 'a gesture or a preview is left over').toBe(false);
}

/** `contents` has what each document held when it was new. */
export async function checkUndo(studio, contents) {
  const { session } = studio;
  const { steps, index } = session.getState().history;
  const travel = async (command, to) => {
    await studio.toolkit.commands.execute(command);
    studio.engine.collect();
    expect(studio.content(), `step ${to} after ${command}`).toEqual(contents.get(steps[to].document));
  };
  for (let to = index - 1; to >= 0; to--) await travel('edit.undo', to);
  for (let to = 1; to <= index; to++) await travel('edit.redo', to);
  await studio.idle();
}

export async function checkFile(studio) {
  const saved = studio.content();
  const { keeper } = studio.workspace;
  await studio.waitFor(keeper.settled());
  const kept = await studio.waitFor(contentInLibrary(studio.engine, keeper.vault, keeper.currentId));
  expect(kept, 'the document in the library').toEqual(saved);
  const blob = await studio.waitFor(exportIthaca(studio.workspace));
  const notes = await studio.waitFor(openIthaca(studio.workspace, new File([blob], `${saved.name}.ithaca`)));
  await studio.idle();
  expect({ notes, content: studio.content() }, 'the reopened file').toEqual({ notes: [], content: saved });
}

/** Found by a walk of our own, since the engine's marking is under test. */
function tilesIn(value, tiles = new Set(), seen = new Set()) {
  if (typeof value !== 'object' || !value || seen.has(value)) return tiles;
  seen.add(value);
  if (value.kind === 'stored') return tiles.add(value);
  for (const part of value instanceof Map ? value.values() : Object.values(value)) tilesIn(part, tiles, seen);
  return tiles;
}

/** Opens a blank film and copies from it, which leaves nothing of earlier work on either clipboard. */
export async function startAfresh(studio) {
  await studio.run('file.new', { width: 64, height: 64, animated: true });
  await studio.run('edit.copyMerged');
  await studio.run('timeline.copy');
}

/** What is left after the history and the caches have gone. */
export async function memoryOf(studio) {
  const { store } = studio.engine;
  await studio.run('edit.clearHistory');
  await studio.waitFor(studio.workspace.keeper.settled());
  studio.engine.dropCaches();
  return { tiles: store.tileCount, maskBytes: store.masks.usedBytes, bytes: store.usedBytes };
}

export async function checkLeaks(studio, atStart) {
  const { document } = studio.session;
  const unpin = studio.engine.addRoot({ markTiles: (marker) => markDocument(document, marker) });
  await startAfresh(studio);
  expect((await memoryOf(studio)).tiles, 'tiles with one document held').toBe(
    atStart.tiles + tilesIn(document).size,
  );
  unpin();
  expect(await memoryOf(studio), 'memory with no document held').toEqual(atStart);
}
