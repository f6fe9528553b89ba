import { type Document, markLayers } from '@/engine/document/document';
import { checkPictureSize } from '@/engine/document/limits';
import { renderRows } from '@/engine/document/render';
import { sceneOf } from '@/engine/document/scene';
import { Block } from '@/engine/pixels/block';
import { rectOf } from '@/engine/pixels/geometry';
import { writePng } from '@/io/formats/pictures';
import type { EncodedFile, Framing } from '@/io/formats/types';
import type { JobControl } from '@/shell/overlays/jobs';
import { download } from '@/ui/files';
import type { Workspace } from '../../painter/workspace';
import { inSlices } from '@/io/slices';

export interface Export extends EncodedFile {
  /** The value that was exported. The user may have painted on since. */
  readonly document: Document;
}

/** Runs an export of the document as it is now, and keeps that value's tiles alive until it ends. */
export async function runExport(
  { engine, session, toolkit }: Workspace,
  label: string,
  signal: AbortSignal | undefined,
  encode: (document: Document, control: JobControl) => Promise<EncodedFile>,
): Promise<Export> {
  const { document } = session.settle();
  checkPictureSize(document);
  const unpin = engine.addRoot({ markTiles: (marker) => markLayers(document.layers, marker) });
  try {
    const file = await toolkit.jobs.run(`Exporting ${label}`, (control) => encode(document, control), signal);
    for (const note of file.notes) toolkit.notices.show(note);
    return { ...file, document };
  } finally {
    unpin();
  }
}

export interface PictureExportOptions extends Partial<Framing> {
  readonly frame?: number;
  readonly signal?: AbortSignal;
}

export function exportPicture(workspace: Workspace, options: PictureExportOptions = {}): Promise<Export> {
  const { frame = workspace.session.getState().frame, scale = 1, background } = options;
  return runExport(workspace, 'PNG', options.signal, async (document, { signal, onProgress }) => {
    const block = new Block(document.width, document.height);
    const rows = renderRows(workspace.engine, sceneOf(document.layers, frame), rectOf(document), block);
    await inSlices(rows, signal, (fraction) => {
      onProgress(fraction / 4);
      workspace.engine.collectIfDue();
    });
    return writePng(
      block,
      { scale, background },
      { signal, onProgress: (fraction) => onProgress((1 + 3 * fraction) / 4) },
    );
  });
}

export const saveExport = ({ blob, document, extension }: Export): void =>
  download(blob, `${document.name}.${extension}`);
