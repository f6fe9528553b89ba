import type { Writer } from './contents';
import { framed } from './framing';
import { encodePng } from './png/encode';

export const writePng: Writer = async (source, options) => ({
  blob: new Blob(encodePng(framed(await source.merged(8), options), source.report), { type: 'image/png' }),
});
