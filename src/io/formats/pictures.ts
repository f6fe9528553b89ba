import { checkPictureSize } from '@/engine/document/limits';
import type { Block } from '@/engine/pixels/block';
import { RGBA8 } from '@/engine/pixels/pixel-format';
import { toMessage } from './block-message';
import { scaledSize } from './film/catalog';
import { runPictureJob } from './picture-job';
import { READ_FORMATS } from './registry';
import type { DecodedPicture, EncodedFile, Framing, Progress } from './types';

/** What `readPicture` opens. The extensions have their dot, as file pickers want. */
export const PICTURE_TYPES = {
  extensions: Object.values(READ_FORMATS).flatMap(({ holds, extensions }) =>
    holds === 'picture' ? extensions : [],
  ),
  mimeTypes: ['image/png', 'image/jpeg', 'image/gif', 'image/webp'],
};

export async function readPicture(file: File, progress: Progress = {}): Promise<DecodedPicture> {
  const { readFirstPicture } = await import('./first-picture');
  return readFirstPicture(file, progress);
}

/** Takes the block's memory over. */
export async function writePng(
  block: Block,
  framing: Framing,
  progress: Progress = {},
): Promise<EncodedFile> {
  checkPictureSize(scaledSize(block, framing.scale));
  const blob = await runPictureJob(progress, (worker, report) =>
    worker.writePng(toMessage(block.to(RGBA8)), framing, report),
  );
  return { blob, extension: 'png', notes: [] };
}
