import { checkPictureSize } from '@/engine/document/limits';
import type { Block } from '@/engine/pixels/block';
import { RGBA8 } from '@/engine/pixels/pixel-format';
import { fromMessage, toMessage } from './block-message';
import { scaledSize } from './film/catalog';
import type { PictureWorker } from './picture-worker';
import type { DecodedPicture, EncodedFile, Framing, Progress } from './types';
import { jobRunner } from './worker-job';

/** What `readPicture` opens. The extensions have their dot, as file pickers want. */
export const PICTURE_TYPES = {
  extensions: ['.png', '.apng', '.jpg', '.jpeg', '.jfif'],
  mimeTypes: ['image/png', 'image/apng', 'image/jpeg'],
};

const runJob = jobRunner<PictureWorker>(
  () => new Worker(new URL('./picture-worker.ts', import.meta.url), { type: 'module' }),
);

export async function readPicture(file: File, progress: Progress = {}): Promise<DecodedPicture> {
  const { block, notes } = await runJob(progress, (worker, report) => worker.read(file, report));
  return { block: fromMessage(block), notes };
}

/** Takes the block's memory over. */
export async function writePng(
  block: Block,
  framing: Framing,
  progress: Progress = {},
): Promise<EncodedFile> {
  checkPictureSize(scaledSize(block, framing.scale));
  const blob = await runJob(progress, (worker, report) =>
    worker.writePng(toMessage(block.to(RGBA8)), framing, report),
  );
  return { blob, extension: 'png', notes: [] };
}
