import { exportFilm } from '@/editors/flipbook/export/export-film';
import type { Workspace } from '@/editors/painter/workspace';
import { exportPicture } from '@/editors/texture/files/export-picture';
import { exportIthaca } from '@/editors/texture/files/ithaca-files';
import { openFiles } from '@/editors/texture/files/open-files';
import { FILM_FORMATS } from '@/io/formats/films';
import { isWriteFormat, WRITE_FORMATS } from '@/io/formats/registry';
import { checkFrame } from './document-api';
import type { Files } from './types';

const FORMATS = ['ithaca', ...Object.keys(WRITE_FORMATS), ...Object.keys(FILM_FORMATS)];

export const filesApi = (workspace: Workspace): Files => ({
  async open(given) {
    const files = Array.isArray(given) ? given : [given];
    if (!files.every((file) => file instanceof File))
      throw new TypeError('files.open takes a File, or a list of them.');
    return { notes: await openFiles(workspace, files) };
  },

  async export(format, { scale = 1, range, signal } = {}) {
    if (!FORMATS.includes(format))
      throw new TypeError(`Ithaca does not export "${format}". It exports ${FORMATS.join(', ')}.`);
    if (!Number.isFinite(scale) || scale <= 0)
      throw new RangeError(`The scale must be a number above 0, not ${scale}.`);
    if (format === 'ithaca') return exportIthaca(workspace, signal);
    const frames = range && { first: range[0], last: range[1] };
    if (frames) [frames.first, frames.last].forEach(checkFrame);
    const exporting = isWriteFormat(format)
      ? exportPicture(workspace, format, { scale, frame: frames?.first, signal })
      : exportFilm(workspace, format, { scale, range: frames, signal });
    return (await exporting).blob;
  },
});
