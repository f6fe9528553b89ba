import { proxy } from 'comlink';
import { checkPictureSize } from '@/engine/document/limits';
import type { Block } from '@/engine/pixels/block';
import { RGBA8 } from '@/engine/pixels/pixel-format';
import { fromMessage, toMessage } from './block-message';
import type { PictureWorker } from './picture-worker';
import type { DecodedPicture, EncodedFile, Progress } from './types';
import { type Ask, runInWorker } from './worker-job';

/** What `readPicture` opens, for a file picker. */
export const PICTURE_TYPES = {
  extensions: ['.png', '.apng', '.jpg', '.jpeg', '.jfif'],
  mimeTypes: ['image/png', 'image/apng', 'image/jpeg'],
};

const startWorker = (): Worker =>
  new Worker(new URL('./picture-worker.ts', import.meta.url), { type: 'module' });

/** Progress comes over a channel of its own, so a report can arrive after the job has ended. */
async function runWithProgress<Result>(
  { signal, onProgress }: Progress,
  job: (ask: Ask<PictureWorker>, report: (fraction: number) => void) => Promise<Result>,
): Promise<Result> {
  let running = true;
  const report = proxy((fraction: number) => {
    if (running) onProgress?.(fraction);
  });
  try {
    const result = await runInWorker(startWorker, signal, (ask: Ask<PictureWorker>) => job(ask, report));
    onProgress?.(1);
    return result;
  } finally {
    running = false;
  }
}

export function readPicture(file: File, progress: Progress = {}): Promise<DecodedPicture> {
  return runWithProgress(progress, async (ask, report) => {
    const { block, notes } = await ask((worker) => worker.read(file, report));
    return { block: fromMessage(block), notes };
  });
}

/** Takes the block's memory over. */
export async function writePng(block: Block, progress: Progress = {}): Promise<EncodedFile> {
  checkPictureSize(block);
  const blob = await runWithProgress(progress, (ask, report) =>
    ask((worker) => worker.writePng(toMessage(block.to(RGBA8)), report)),
  );
  return { blob, extension: 'png', notes: [] };
}
