import { fileSave } from 'browser-fs-access';
import { type Document, markDocument } from '@/engine/document/document';
import { levelFor, renderRows } from '@/engine/document/render';
import { sceneOf } from '@/engine/document/scene';
import { Block } from '@/engine/pixels/block';
import { rectOf } from '@/engine/pixels/geometry';
import { ITHACA_EXTENSION, ITHACA_TYPE } from '@/io/formats/ithaca/signature';
import { writePng } from '@/io/formats/pictures';
import { safeFileName } from '@/io/formats/zip/file-name';
import { inSlices } from '@/io/slices';
import type { JobControl } from '@/shell/overlays/jobs';
import type { Workspace } from '../../painter/workspace';

/** A larger picture is halved until it has no more pixels than this, so that saving stays quick. */
const MOST_MERGED_PIXELS = 4096 ** 2;
const MERGED_SHARE = 0.2;

async function mergedPicture(
  { engine }: Workspace,
  document: Document,
  frame: number,
  signal: AbortSignal,
): Promise<Blob> {
  const scale = Math.sqrt(MOST_MERGED_PIXELS / (document.width * document.height));
  const level = scale >= 1 ? 0 : levelFor(scale) + 1;
  const block = new Block(Math.max(1, document.width >> level), Math.max(1, document.height >> level));
  await inSlices(
    renderRows(engine, sceneOf(document.layers, frame), rectOf(block), block, level),
    signal,
    () => engine.collectIfDue(),
  );
  return (await writePng(block, { scale: 1 }, { signal })).blob;
}

/** The open document as an .ithaca file. */
export async function exportIthaca(workspace: Workspace, outerSignal?: AbortSignal): Promise<Blob> {
  const { engine, session, toolkit } = workspace;
  const { document, frame } = session.settle();
  const write = async ({ signal, onProgress }: JobControl): Promise<Blob> => {
    const { saveIthacaFile } = await import('@/io/formats/ithaca');
    const merged = await mergedPicture(workspace, document, frame, signal);
    return saveIthacaFile(engine, document, merged, {
      signal,
      onProgress: (done) => onProgress(MERGED_SHARE + (1 - MERGED_SHARE) * done),
    });
  };
  const unpin = engine.addRoot({ markTiles: (marker) => markDocument(document, marker) });
  const endExemption = engine.store.heap.exempt();
  try {
    return await toolkit.jobs.run(`Saving ${document.name}`, write, outerSignal);
  } finally {
    endExemption();
    unpin();
  }
}

/** Writes to the document's own file where the browser allows that, and downloads elsewhere. */
export async function saveToFile(workspace: Workspace, { asksWhere }: { asksWhere: boolean }): Promise<void> {
  const { keeper, session, toolkit } = workspace;
  const { document, opened } = session.settle();
  const stopping = new AbortController();
  const saving = exportIthaca(workspace, stopping.signal);
  saving.catch(() => undefined);
  const options = {
    fileName: safeFileName(document.name) + ITHACA_EXTENSION,
    extensions: [ITHACA_EXTENSION],
    mimeTypes: [ITHACA_TYPE],
    description: 'Ithaca document',
  };
  try {
    const handle =
      (await fileSave(saving, options, asksWhere ? null : keeper.store.getState().file?.handle)) ?? undefined;
    if (session.getState().opened === opened) keeper.store.setState({ file: { document, handle } });
    if (handle) toolkit.notices.show(`Saved ${handle.name}.`);
  } finally {
    stopping.abort();
  }
}

export function openIthaca(
  { engine, keeper, toolkit }: Workspace,
  file: File & { handle?: FileSystemFileHandle },
): Promise<string[]> {
  return toolkit.jobs.run(`Opening ${file.name}`, async (control) => {
    const { openIthacaFile } = await import('@/io/formats/ithaca');
    return openIthacaFile(engine, file, control, ({ document, notes }) => {
      keeper.open('Open', document, { file: { handle: file.handle } });
      return notes;
    });
  });
}
