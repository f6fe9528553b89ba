import { proxy, transfer } from 'comlink';
import type { Document } from '@/engine/document/document';
import { checkPictureSize } from '@/engine/document/limits';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { toMessage } from './block-message';
import { describeNote, type WriteOptions } from './contents';
import { DocumentSource } from './exchange/document-source';
import { scaledSize } from './film/catalog';
import { runPictureJob } from './picture-job';
import type { SourcePort } from './picture-worker';
import { WRITE_FORMATS, type WriteFormat, type WriteFormatId } from './registry';
import type { EncodedFile, Progress } from './types';

/** The worker asks for one picture at a time, so nothing is rendered faster than it is encoded. */
export async function writeFile(
  format: WriteFormatId,
  { engine, document, frame }: { engine: PixelEngine; document: Document; frame: number },
  options: WriteOptions,
  progress: Progress,
): Promise<EncodedFile> {
  const { label, extension, choices }: WriteFormat = WRITE_FORMATS[format];
  const { name, width, height } = document;
  if (options.scale !== 1 && !choices.includes('scale'))
    throw new RangeError(`${label} is written at full size only, not at a scale of ${options.scale}.`);
  checkPictureSize(scaledSize(document, options.scale));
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
