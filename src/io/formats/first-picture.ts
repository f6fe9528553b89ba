import type { Block } from '@/engine/pixels/block';
import { describeNote } from './contents';
import { naming, withReader } from './reading';
import { identify, READ_FORMATS, readHead } from './registry';
import type { DecodedPicture, Progress } from './types';

/** A flat file's picture. An animation is read no further than it takes to know that it is one. */
export const readFirstPicture = (file: File, { signal, onProgress }: Progress): Promise<DecodedPicture> =>
  naming(file, async () => {
    const format = identify(await readHead(file), file.name);
    if (format && READ_FORMATS[format].holds === 'layers')
      throw new Error('It has layers, and one flat picture is needed here. Export it as PNG.');
    return withReader(
      signal,
      (read) =>
        new Promise<DecodedPicture>((resolve, reject) => {
          let first: Block | undefined;
          const add = (block: Block): Promise<number> => {
            if (first) resolve({ block: first, notes: ['Only the first frame of the animation was taken.'] });
            first ??= block;
            return Promise.resolve(0);
          };
          read(file, { add, report: (fraction) => onProgress?.(fraction) }).then(({ notes = [] }) => {
            if (first) resolve({ block: first, notes: notes.map(describeNote) });
            else reject(new Error('It holds no picture.'));
          }, reject);
        }),
    );
  });
