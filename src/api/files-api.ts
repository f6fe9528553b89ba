import type { Workspace } from '@/editors/painter/workspace';
import { addCodec } from './add-codec';
import { checkFrame } from './document-api';
import type { Holdings } from './holdings';
import type { Files } from './types';

export const filesApi = (workspace: Workspace, holdings: Holdings): Files => ({
  async open(given) {
    const files = Array.isArray(given) ? given : [given];
    if (!files.every((file) => file instanceof File))
      throw new TypeError('files.open takes a File, or a list of them.');
    const { jobs, notices } = workspace.toolkit;
    const opening = import('@/editors/texture/files/import/open-files').then(({ openFiles }) =>
      openFiles(workspace, files, 'document'),
    );
    const notes = await jobs.track(opening);
    // A dialog would stand in the script's way.
    for (const note of notes) notices.show(note);
    return { notes };
  },

  async export(format, { scale = 1, range, signal } = {}) {
    if (!Number.isFinite(scale) || scale <= 0)
      throw new RangeError(`The scale must be a number above 0, not ${scale}.`);
    if (format === 'ithaca')
      return (await import('@/editors/texture/files/ithaca-files')).exportIthaca(workspace, signal);
    range?.forEach(checkFrame);
    const frames = range && { frame: range[0], range: { first: range[0], last: range[1] } };
    const exporting = import('./export-as').then(({ exportAs }) =>
      exportAs(workspace, format, { scale, ...frames }, signal),
    );
    return workspace.toolkit.jobs.track(exporting);
  },

  addCodec: (codec) => addCodec(codec, holdings),
});
