import { showingLayers } from '@/engine/document/flatten-layers';
import { insertDocument, lossesOnInsert } from '@/io/formats/exchange/combine';
import { type Imported, importFiles, type ImportOptions } from '@/io/formats/exchange/import-files';
import { isIthacaFile } from '@/io/formats/ithaca/signature';
import type { Opener, Workspace } from '../../../painter/workspace';
import { openIthaca } from '../ithaca-files';

/** A new document, each file's layers in the open one, or all files as the frames of one layer in it. */
export type Destination = 'document' | 'layers' | 'frames';

export type Cutting = Pick<ImportOptions, 'clip' | 'sheet'>;

export const openerFor = ({ openers }: Workspace, files: readonly File[]): Opener | undefined =>
  openers.find((opener) => opener.takes(files));

/**
 * Resolves with the notes on what could not be kept. If any file is refused, nothing changes. Several files that
 * become a document are its frames. What is added lies at the top left corner, and is one undo step.
 */
export async function openFiles(
  workspace: Workspace,
  files: readonly File[],
  destination: Destination,
  { mayAsk = false, ...cutting }: Cutting & { mayAsk?: boolean } = {},
): Promise<string[]> {
  const { engine, keeper, session, toolkit } = workspace;
  const isNew = destination === 'document';
  const opener = isNew && openerFor(workspace, files);
  if (opener) return opener.open(files, mayAsk);
  if (isNew && files.length === 1 && (await isIthacaFile(files[0]!))) return openIthaca(workspace, files[0]!);
  const asFrames = isNew ? files.length > 1 : destination === 'frames';

  function accept({ documents, notes }: Imported): string[] {
    if (isNew) {
      const document = documents[0]!;
      // The top layer may be the hidden merged picture, on which nobody means to paint.
      const top = showingLayers(document.layers).at(-1);
      keeper.open('Open', document, { focus: top && { layerId: top.id, frame: 0, onMask: false } });
      return notes;
    }
    session.edit(asFrames ? 'Import frames' : 'Add picture', ({ document, layerId, frame }) =>
      documents.reduce((edit, guest) => insertDocument(edit, guest, asFrames ? frame : 0), {
        document,
        layerId,
      }),
    );
    return [...notes, ...documents.flatMap((guest) => lossesOnInsert(guest, session.document.fps))];
  }

  const fps = isNew ? undefined : session.document.fps;
  return toolkit.jobs.run(
    files.length === 1 ? `Opening ${files[0]!.name}` : `Opening ${files.length} files`,
    (control) => importFiles(engine, files, { ...cutting, ...control, asFrames, fps }, accept),
  );
}
