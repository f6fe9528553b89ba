import { formatCount, LIMITS } from '@/engine/document/limits';
import { textAt } from './bytes';
import type { WriteOptions } from './contents';

export interface ReadFormat {
  readonly label: string;
  /** With their dots, as file pickers want them. */
  readonly extensions: readonly string[];
  /** Matches the start of the file, read as one character for each byte. */
  readonly signature: RegExp;
  /** The signature fits other files too, so it counts last unless the name agrees. */
  readonly isVague?: boolean;
  /** 'picture' is one picture or a flat animation. */
  readonly holds: 'picture' | 'layers' | 'video';
}

export interface WriteFormat {
  readonly label: string;
  readonly description: string;
  /** Without the dot. */
  readonly extension: string;
  readonly hasAlpha: boolean;
  /** The options that the writer heeds, and the export dialog offers. */
  readonly choices: readonly (keyof WriteOptions)[];
}

const picture = (label: string, extensions: string, signature: RegExp): ReadFormat => ({
  label,
  extensions: extensions.split(' '),
  signature,
  holds: 'picture',
});

/** Each has its reader in `codecs.ts`. */
export const READ_FORMATS = {
  png: picture('PNG', '.png .apng', /^\x89PNG/),
  jpeg: picture('JPEG', '.jpg .jpeg .jfif', /^\xff\xd8\xff/),
} satisfies Record<string, ReadFormat>;

/** Each has its writer in `codecs.ts`. The keys are what `files.export` takes. */
export const WRITE_FORMATS = {
  png: {
    label: 'PNG',
    description: 'Exact pixels and soft transparency.',
    extension: 'png',
    hasAlpha: true,
    choices: ['scale', 'background'],
  },
} satisfies Record<string, WriteFormat>;

export type ReadFormatId = keyof typeof READ_FORMATS;
export type WriteFormatId = keyof typeof WRITE_FORMATS;

export const isWriteFormat = (id: string): id is WriteFormatId => Object.hasOwn(WRITE_FORMATS, id);

export const HEAD_BYTES = 4096;

export const readHead = async (file: Blob): Promise<Uint8Array> =>
  new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());

export function checkFileSize({ size }: Blob): void {
  if (size === 0) throw new Error('The file is empty.');
  if (size <= LIMITS.fileBytes) return;
  const megabytes = (bytes: number): string => `${formatCount(Math.ceil(bytes / 2 ** 20))} MB`;
  throw new Error(`The file has ${megabytes(size)}, and the limit is ${megabytes(LIMITS.fileBytes)}.`);
}

/** Knows a file by its content. The name only settles what a vague signature leaves open. */
export function identify(head: Uint8Array, name: string): ReadFormatId | undefined {
  const text = textAt(head, 0, HEAD_BYTES);
  const fitting = (Object.entries(READ_FORMATS) as [ReadFormatId, ReadFormat][]).filter(([, format]) =>
    format.signature.test(text),
  );
  const isNamed = ({ extensions }: ReadFormat): boolean =>
    extensions.some((extension) => name.toLowerCase().endsWith(extension));
  return (fitting.find(([, format]) => isNamed(format)) ??
    fitting.find(([, format]) => !format.isVague) ??
    fitting[0])?.[0];
}
