import type { Document } from '@/engine/document/document';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { jobRunner } from '../worker-job';
import type { ZipWorker } from '../zip/zip-worker';
import type { OpenedDocument } from './assemble';
import { type Control, readIthaca, writeIthaca, type Zipper } from './file';

const runJob = jobRunner<ZipWorker>(
  () => new Worker(new URL('../zip/zip-worker.ts', import.meta.url), { type: 'module' }),
);

export const saveIthacaFile = (
  engine: PixelEngine,
  document: Document,
  merged: Blob,
  control: Control,
): Promise<Blob> =>
  runJob({ signal: control.signal }, (zip, _, ended) =>
    writeIthaca(engine, document, merged, untilEnded(zip, ended), control),
  );

export async function openIthacaFile<Result>(
  engine: PixelEngine,
  file: File,
  control: Control,
  accept: (opened: OpenedDocument) => Result,
): Promise<Result> {
  try {
    return await runJob({ signal: control.signal }, (zip, _, ended) =>
      readIthaca(engine, file, untilEnded(zip, ended), control, accept),
    );
  } catch (cause) {
    if (control.signal.aborted || !(cause instanceof Error)) throw cause;
    throw new Error(`"${file.name}" cannot be opened. ${cause.message}`, { cause });
  }
}

/** A worker that has been ended never answers, and whoever waited for it would hold their tiles for good. */
function untilEnded(zip: Zipper, ended: AbortSignal): Zipper {
  const ending = new Promise<never>((_, reject) =>
    ended.addEventListener('abort', () => reject(ended.reason as Error)),
  );
  ending.catch(() => undefined);
  return {
    add: (...args) => Promise.race([zip.add(...args), ending]),
    finish: () => Promise.race([zip.finish(), ending]),
    read: (...args) => Promise.race([zip.read(...args), ending]),
  };
}
