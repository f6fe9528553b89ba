import type { Block } from '@/engine/pixels/block';
import { describeNote } from './contents';
import { kindOf, naming, type ReadFile, withReader } from './reading';
import type { Report } from './report';
import type { DecodedPicture, Progress } from './types';

/** An animation is read no further than it takes to know that it is one. */
const takeFirst = (file: File, read: ReadFile, report: Report): Promise<DecodedPicture> =>
  new Promise((resolve, reject) => {
    let first: Block | undefined;
    const add = (block: Block): Promise<number> => {
      if (first) resolve({ block: first, notes: ['Only the first frame of the animation was taken.'] });
      first ??= block;
      return Promise.resolve(0);
    };
    read(file, { add, report }).then(({ notes = [] }) => {
      if (first) resolve({ block: first, notes: notes.map(describeNote) });
      else reject(new Error('It holds no picture.'));
    }, reject);
  });

export async function readFirstPicture(
  file: File,
  { signal, onProgress }: Progress,
): Promise<DecodedPicture> {
  const kind = await kindOf(file);
  return naming(file, () => {
    if (kind === 'layers')
      throw new Error('It has layers, and one flat picture is needed here. Export it as PNG.');
    return withReader(signal, (read) => takeFirst(file, read, (fraction) => onProgress?.(fraction)));
  });
}
