import type { FilmEncoder } from '../film/reel';
import { encodePng } from '../png/encode';
import { Archive } from './archive';
import { frameNamer } from './file-name';

export const encodeSequence: FilmEncoder = async (reel) => {
  const archive = new Archive();
  const nameOf = frameNamer(reel);
  let frame = 0;
  for await (const { block, frames } of reel.shots) {
    const png = encodePng(block);
    for (let held = 0; held < frames; held++) {
      archive.add(nameOf(frame++), png);
      reel.report(frame / reel.frameCount);
    }
  }
  return { blob: archive.finish(), notes: [] };
};
