import { createDocument } from '@/engine/document/document';
import { DrawingMap } from '@/engine/document/drawing-map';
import { addLayer } from '@/engine/document/layer-edits';
import { checkRange, LIMITS } from '@/engine/document/limits';
import { stillTrack, type Track } from '@/engine/document/track';
import { blockToTiles } from '@/engine/pixels/block-to-tiles';
import type { Size } from '@/engine/pixels/geometry';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { isIthacaFile } from '@/io/formats/ithaca/signature';
import { readPicture } from '@/io/formats/pictures';
import type { Workspace } from '../../painter/workspace';
import { openIthaca } from './ithaca-files';
import { inSlices } from '@/io/slices';

interface Picture extends Size {
  readonly name: string;
  readonly image: TiledImage;
}

/** Reads files into tiles and hands them to `accept`. If any is refused, `accept` is never called. Resolves with the notes. */
function withPictures(
  workspace: Workspace,
  files: readonly File[],
  accept: (pictures: [Picture, ...Picture[]]) => void,
): Promise<string[]> {
  const { engine, toolkit } = workspace;
  checkRange('The number of files', files.length, 1, LIMITS.frames);
  const label = files.length > 1 ? `Opening ${files.length} files` : `Opening ${files[0]!.name}`;
  return toolkit.jobs.run(label, async ({ signal, onProgress }) => {
    const pictures: Picture[] = [];
    const notes = new Set<string>();
    const unpin = engine.addRoot({
      markTiles: (marker) => pictures.forEach(({ image }) => marker.keep(image.root)),
    });
    try {
      for (const [index, file] of files.entries()) {
        const { block, notes: fileNotes } = await readPicture(file, { signal });
        const name = file.name.replace(/\.[^.]*$/, '').trim() || 'Untitled';
        await inSlices(blockToTiles(engine.store, block), signal, ({ image, fraction }) => {
          pictures[index] = { name, image, width: block.width, height: block.height };
          onProgress((index + fraction) / files.length);
          engine.collectIfDue();
        });
        for (const note of fileNotes) notes.add(note);
      }
      accept(pictures as [Picture, ...Picture[]]);
      for (const note of notes) toolkit.notices.show(note);
      return [...notes];
    } finally {
      unpin();
    }
  });
}

const sequenceTrack = (pictures: readonly Picture[]): Track => ({
  kind: 'animated',
  drawings: pictures.reduce((drawings, { image }, id) => drawings.with(id, image), DrawingMap.EMPTY),
  exposures: pictures.map((_, drawing) => ({ drawing, length: 1 })),
});

/** Opens a picture as a new document. Several become the frames of an animation, in the order of their names. */
export async function openFiles(workspace: Workspace, files: readonly File[]): Promise<string[]> {
  if (files.length === 1 && (await isIthacaFile(files[0]!))) return openIthaca(workspace, files[0]!);
  const ordered = files.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  return withPictures(workspace, ordered, (pictures) => {
    const [first] = pictures;
    const largest = (side: keyof Size): number =>
      pictures.reduce((most, picture) => Math.max(most, picture[side]), 1);
    const track = pictures.length > 1 ? sequenceTrack(pictures) : stillTrack(first.image);
    const size = { width: largest('width'), height: largest('height') };
    workspace.keeper.open('Open', createDocument(first.name, size, [{ name: first.name, track }]));
  });
}

/** Adds each picture as a still layer, at the top left corner, in one undo step. */
export async function addFilesAsLayers(workspace: Workspace, files: readonly File[]): Promise<void> {
  await withPictures(workspace, files, (pictures) =>
    workspace.session.edit('Add picture', ({ document, layerId }) =>
      pictures.reduce(
        (edit, { image, name }) => addLayer(edit.document, edit.layerId, stillTrack(image), name),
        { document, layerId },
      ),
    ),
  );
}
