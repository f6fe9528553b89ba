import { proxy, transfer } from 'comlink';
import type { Document } from '@/engine/document/document';
import type { Block } from '@/engine/pixels/block';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { fromMessage, toMessage } from './block-message';
import { describeNote, type WriteOptions } from './contents';
import { DocumentSource } from './exchange/document-source';
import { runPictureJob } from './picture-job';
import type { SourcePort } from './picture-worker';
import { WRITE_FORMATS, type WriteFormat, type WriteFormatId } from './registry';
import type { EncodedFile, Progress } from './types';

interface Subject {
  readonly engine: PixelEngine;
  /** The caller keeps its tiles alive. */
  readonly document: Document;
  readonly frame: number;
}

/** The worker asks for one picture at a time, so nothing is rendered faster than it is encoded. */
export async function writeFile(
  format: WriteFormatId,
  { engine, document, frame }: Subject,
  options: WriteOptions,
  progress: Progress,
): Promise<EncodedFile> {
  const { extension } = WRITE_FORMATS[format];
  const { name, width, height } = document;
  const source = new DocumentSource(engine, document, frame, progress.signal);
  const port: SourcePort = {
    async picture(id, depth) {
      const placed = await source.picture(id, depth);
      if (!placed) return undefined;
      const block = toMessage(placed.block);
      return transfer({ ...placed, block }, [block.data.buffer]);
    },
    merged: async (depth) => toMessage(await source.merged(depth)),
  };
  const { blob, notes = [] } = await runPictureJob(progress, (worker, report) =>
    worker.write(format, { name, width, height, layers: source.layers }, options, proxy(port), report),
  );
  return { blob, extension, notes: notes.map(describeNote) };
}

/** An extension's writer runs on the page. The worker scales for it, and Cancel stops the wait for it. */
export function writeAddedFile(
  { extension }: WriteFormat,
  write: (block: Block) => Promise<Blob>,
  { engine, document, frame }: Subject,
  options: WriteOptions,
  progress: Progress,
): Promise<EncodedFile> {
  return runPictureJob(progress, async (worker) => {
    const merged = await new DocumentSource(engine, document, frame, progress.signal).merged(8);
    const blob = await write(fromMessage(await worker.frame(toMessage(merged), options)));
    return { blob, extension, notes: [] };
  });
}
