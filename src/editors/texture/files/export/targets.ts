import type { Document, FrameRange } from '@/engine/document/document';
import type { Size } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { ADDED_CODECS } from '@/io/formats/added-codecs';
import type { WriteOptions } from '@/io/formats/contents';
import { WRITE_FORMATS, type WriteFormat, type WriteFormatId } from '@/io/formats/registry';
import type { EncodedFile, FilmOptions, Progress } from '@/io/formats/types';
import { writeAddedFile, writeFile } from '@/io/formats/writing';

export interface ExportSettings extends WriteOptions, FilmOptions {
  /** What a picture shows. */
  readonly frame: number;
  /** What a film shows. */
  readonly range: FrameRange;
}

/** A format as the export dialog and the API see it, whether for pictures or for films. */
export interface ExportTarget extends Omit<WriteFormat, 'choices'> {
  readonly id: string;
  /** A film's include the range. */
  readonly choices: readonly (keyof ExportSettings)[];
  readonly dropsSound?: boolean;
  /** `size` is the size after scaling. */
  whyUnavailable?(size: Size, frameCount: number): Promise<string | undefined>;
  /** The caller keeps the document's tiles alive. */
  encode(
    engine: PixelEngine,
    document: Document,
    settings: ExportSettings,
    progress: Progress,
  ): Promise<EncodedFile>;
}

export const DEFAULT_SETTINGS = { scale: 1, depth: 8, quality: 0.9, loop: true, dither: false } as const;

export const isFilm = (target: ExportTarget): boolean => target.choices.includes('range');

/** Every writer of the registry, and then those of extensions. */
export function pictureTargets(): ExportTarget[] {
  const builtIn = (Object.keys(WRITE_FORMATS) as WriteFormatId[]).map((id): ExportTarget => ({
    ...WRITE_FORMATS[id],
    id,
    encode: (engine, document, settings, progress) =>
      writeFile(id, { engine, document, frame: settings.frame }, settings, progress),
  }));
  const added = [...ADDED_CODECS.values()].flatMap(({ id, format, write }): ExportTarget[] => {
    if (!write) return [];
    const encode: ExportTarget['encode'] = (engine, document, settings, progress) =>
      writeAddedFile(format, write, { engine, document, frame: settings.frame }, settings, progress);
    return [{ ...format, id, encode }];
  });
  return [...builtIn, ...added];
}
