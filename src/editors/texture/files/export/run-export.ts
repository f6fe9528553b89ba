import { type Document, frameCount, type FrameRange, markDocument } from '@/engine/document/document';
import { checkPictureSize, checkRange, LIMITS } from '@/engine/document/limits';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { scaledSize } from '@/io/formats/film/catalog';
import type { EncodedFile, Progress } from '@/io/formats/types';
import { safeFileName } from '@/io/formats/zip/file-name';
import { download } from '@/ui/files';
import type { Workspace } from '../../../painter/workspace';
import { DEFAULT_SETTINGS, type ExportSettings, type ExportTarget, isFilm } from './targets';

function checkFrameRange({ first, last }: FrameRange): void {
  if (!Number.isInteger(first) || !Number.isInteger(last))
    throw new RangeError('The first and the last frame must be whole numbers.');
  checkRange('The first frame', first + 1, 1, LIMITS.frames);
  checkRange('The last frame', last + 1, first + 1, LIMITS.frames);
}

export function checkExport(
  document: Document,
  target: ExportTarget,
  { scale, range }: ExportSettings,
): void {
  if (scale !== 1 && !target.choices.includes('scale'))
    throw new RangeError(`${target.label} is written at full size only, not at a scale of ${scale}.`);
  checkPictureSize(document);
  checkPictureSize(scaledSize(document, scale));
  if (isFilm(target)) checkFrameRange(range);
}

/** Keeps the document's tiles alive until the file is written, since the user may paint on meanwhile. */
export async function encodeDocument(
  engine: PixelEngine,
  document: Document,
  target: ExportTarget,
  settings: ExportSettings,
  progress: Progress,
): Promise<EncodedFile> {
  checkExport(document, target, settings);
  const unpin = engine.addRoot({ markTiles: (marker) => markDocument(document, marker) });
  try {
    return await target.encode(engine, document, settings, progress);
  } finally {
    unpin();
  }
}

/** Exports the document as it is now. Unless told, a picture shows the current frame, and a film all. */
export async function runExport(
  { engine, session, toolkit }: Workspace,
  target: ExportTarget,
  given: Partial<ExportSettings>,
  signal?: AbortSignal,
): Promise<EncodedFile> {
  const { document, frame } = session.settle();
  const settings = {
    ...DEFAULT_SETTINGS,
    frame,
    range: { first: 0, last: frameCount(document) - 1 },
    ...given,
  };
  const encode = (control: Progress) => encodeDocument(engine, document, target, settings, control);
  const file = await toolkit.jobs.run(`Exporting ${target.label}`, encode, signal);
  for (const note of file.notes) toolkit.notices.show(note);
  return file;
}

export async function downloadExport(
  workspace: Workspace,
  target: ExportTarget,
  given: Partial<ExportSettings>,
): Promise<void> {
  const name = safeFileName(workspace.session.document.name, 'Untitled');
  const { blob, extension } = await runExport(workspace, target, given);
  download(blob, `${name}.${extension}`);
}
