import type { ReadOptions } from '@/io/formats/contents';
import type { Imported } from '@/io/formats/exchange/import-files';
import { isIthacaFile } from '@/io/formats/ithaca/signature';
import type { Workspace } from '../../painter/workspace';
import { openIthaca } from './ithaca-files';

/** Resolves with the notes. If any file is refused, `accept` is never called. */
function runImport(
  { engine, toolkit }: Workspace,
  files: readonly File[],
  options: ReadOptions & { asFrames: boolean; fps?: number },
  accept: (documents: Imported['documents']) => void,
): Promise<string[]> {
  const label = files.length === 1 ? `Opening ${files[0]!.name}` : `Opening ${files.length} files`;
  return toolkit.jobs.run(label, async (control) => {
    const { importFiles } = await import('@/io/formats/exchange/import-files');
    return importFiles(engine, files, { ...options, ...control }, ({ documents, notes }) => {
      accept(documents);
      for (const note of notes) toolkit.notices.show(note);
      return notes;
    });
  });
}

/** Opens a file as a new document. Several become the frames of an animation, in the order of their names. */
export async function openFiles(
  workspace: Workspace,
  files: readonly File[],
  options: ReadOptions = {},
): Promise<string[]> {
  if (files.length === 1 && (await isIthacaFile(files[0]!))) return openIthaca(workspace, files[0]!);
  return runImport(workspace, files, { ...options, asFrames: files.length > 1 }, ([document]) =>
    workspace.keeper.open('Open', document!),
  );
}

/** Adds each file's layers, or all files as the frames of one layer, at the top left corner, in one undo step. */
export async function addFiles(
  workspace: Workspace,
  files: readonly File[],
  as: 'layers' | 'frames',
  options: ReadOptions = {},
): Promise<string[]> {
  const { session } = workspace;
  const { insertDocument } = await import('@/io/formats/exchange/combine');
  const asFrames = as === 'frames';
  return runImport(workspace, files, { ...options, asFrames, fps: session.document.fps }, (documents) =>
    session.edit(asFrames ? 'Import frames' : 'Add picture', ({ document, layerId, frame }) =>
      documents.reduce((edit, guest) => insertDocument(edit, guest, asFrames ? frame : 0), {
        document,
        layerId,
      }),
    ),
  );
}
