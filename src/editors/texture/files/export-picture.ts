import { type Document, markLayers } from '@/engine/document/document';
import { checkPictureSize } from '@/engine/document/limits';
import type { WriteOptions } from '@/io/formats/contents';
import { WRITE_FORMATS, type WriteFormatId } from '@/io/formats/registry';
import type { EncodedFile } from '@/io/formats/types';
import { safeFileName } from '@/io/formats/zip/file-name';
import type { JobControl } from '@/shell/overlays/jobs';
import { download } from '@/ui/files';
import type { Workspace } from '../../painter/workspace';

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

export interface PictureExportOptions extends Partial<WriteOptions> {
  readonly frame?: number;
  readonly signal?: AbortSignal;
}

export function exportPicture(
  workspace: Workspace,
  format: WriteFormatId,
  options: PictureExportOptions = {},
): Promise<Export> {
  const {
    frame = workspace.session.getState().frame,
    scale = 1,
    background,
    depth = 8,
    quality = 0.9,
  } = options;
  return runExport(workspace, WRITE_FORMATS[format].label, options.signal, async (document, control) => {
    const { writeFile } = await import('@/io/formats/writing');
    return writeFile(
      format,
      { engine: workspace.engine, document, frame },
      { scale, background, depth, quality },
      control,
    );
  });
}

export const saveExport = ({ blob, document, extension }: Export): void =>
  download(blob, `${safeFileName(document.name)}.${extension}`);
