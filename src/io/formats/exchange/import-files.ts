import { createDocument, type Document, isAnimated } from '@/engine/document/document';
import { flattenLayers } from '@/engine/document/flatten-layers';
import type { LayerTree } from '@/engine/document/layers';
import { checkRange, LIMITS } from '@/engine/document/limits';
import type { Track } from '@/engine/document/track';
import type { Size } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { describeNote, type Intake, type ReadOptions } from '../contents';
import { isIthacaFile } from '../ithaca/signature';
import { naming, type ReadFile, withReader } from '../reading';
import { type Report, throttled } from '../report';
import { sendSprites, type SpriteGrid } from '../sprite-grid';
import type { DecodedPicture, Progress } from '../types';
import { assemble, MERGED_LAYER_NAME } from './assemble';
import { joinTracks } from './combine';
import { PictureShelf } from './picture-shelf';

export interface ImportOptions extends ReadOptions, Required<Progress> {
  /** Flattens the files into the frames of one layer, in the natural order of their names. */
  readonly asFrames?: boolean;
  /** Cuts the one file, which has been read already, into frames. */
  readonly sheet?: { readonly picture: DecodedPicture; readonly grid: SpriteGrid };
  /** The frame rate for files that have none of their own. */
  readonly fps?: number;
}

export interface Imported {
  readonly documents: readonly Document[];
  readonly notes: string[];
}

const stemOf = (file: File): string => file.name.replace(/\.[^.]*$/, '').trim() || 'Untitled';

const byName = new Intl.Collator('en', { numeric: true }).compare;

async function readDocument(
  file: File,
  shelf: PictureShelf,
  read: ReadFile,
  options: ImportOptions,
  report: Report,
): Promise<{ document: Document; notes: string[] }> {
  if (await isIthacaFile(file)) {
    const { openIthacaFile } = await import('../ithaca');
    return openIthacaFile(shelf.engine, file, { signal: options.signal, onProgress: report }, (opened) => {
      shelf.keepLayers(opened.document.layers);
      return opened;
    });
  }
  return naming(file, async () => {
    const intake: Intake = { add: (block, placement) => shelf.add(block, placement), report };
    const { sheet } = options;
    const outline = await (sheet
      ? sendSprites(sheet.picture.block, sheet.grid, intake)
      : read(file, intake, options));
    const document = await assemble(stemOf(file), { ...outline, fps: outline.fps ?? options.fps }, shelf);
    const notes = [...(sheet?.picture.notes ?? []), ...(outline.notes ?? []).map(describeNote)];
    if (outline.merged !== undefined && !options.asFrames)
      notes.push(`The hidden layer “${MERGED_LAYER_NAME}” shows how the file looked where it was made.`);
    return { document, notes };
  });
}

/** The track of a lone layer that shows as it is, and so needs no flattening. */
function plainTrackOf([layer, ...others]: LayerTree): Track | undefined {
  const isPlain =
    others.length === 0 && layer?.kind === 'paint' && layer.visible && layer.opacity === 1 && !layer.mask;
  return isPlain ? layer.track : undefined;
}

async function filmOf(documents: readonly Document[], shelf: PictureShelf): Promise<Document> {
  const tracks = await shelf.make(function* (keep) {
    const flattened: Track[] = [];
    for (const { layers } of documents)
      flattened.push(plainTrackOf(layers) ?? (yield* flattenLayers(shelf.engine, layers, 0, keep)));
    return flattened;
  });
  const largest = (side: keyof Size): number =>
    documents.reduce((most, each) => Math.max(most, each[side]), 1);
  const first = documents[0]!;
  const name = (documents.length > 1 && first.name.replace(/[\s._-]*\d+$/, '')) || first.name;
  const size = { width: largest('width'), height: largest('height') };
  const { fps } = documents.find(isAnimated) ?? first;
  return { ...createDocument(name, size, [{ name, track: joinTracks(tracks) }]), fps };
}

/** Reads files into documents, whose tiles live until `accept` returns. If any file is refused, it is never called. */
export async function importFiles<Result>(
  engine: PixelEngine,
  files: readonly File[],
  options: ImportOptions,
  accept: (imported: Imported) => Result,
): Promise<Result> {
  const { signal, asFrames } = options;
  const onProgress = throttled(options.onProgress);
  checkRange('The number of files', files.length, 1, asFrames ? LIMITS.frames : LIMITS.layers);
  const ordered = files.toSorted((a, b) => byName(stemOf(a), stemOf(b)));
  const shelf = new PictureShelf(engine, signal);
  try {
    const documents: Document[] = [];
    const notes = new Set<string>();
    await withReader(signal, async (read) => {
      for (const [index, file] of ordered.entries()) {
        const report: Report = (fraction) => onProgress((index + fraction) / files.length);
        const opened = await readDocument(file, shelf, read, options, report);
        documents.push(opened.document);
        for (const note of opened.notes) notes.add(files.length > 1 ? `${file.name}: ${note}` : note);
        report(1);
      }
    });
    const result = asFrames ? [await filmOf(documents, shelf)] : documents;
    signal.throwIfAborted();
    return accept({ documents: result, notes: [...notes] });
  } finally {
    shelf.release();
  }
}
