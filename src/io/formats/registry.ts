/* eslint-disable no-control-regex -- Signatures are bytes. */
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

const layered = (label: string, extensions: string, signature: RegExp): ReadFormat => ({
  ...picture(label, extensions, signature),
  holds: 'layers',
});

/** Each has its reader in `codecs.ts`. */
export const READ_FORMATS = {
  png: picture('PNG', '.png .apng', /^\x89PNG/),
  jpeg: picture('JPEG', '.jpg .jpeg .jfif', /^\xff\xd8\xff/),
  gif: picture('GIF', '.gif', /^GIF8[79]a/),
  webp: picture('WebP', '.webp', /^RIFF.{4}WEBP/s),
  avif: picture('AVIF', '.avif', /^.{4}ftyp(.{4}){0,8}avi[fs]/s),
  tiff: picture('TIFF', '.tif .tiff', /^(II\*\0|MM\0\*)/),
  bmp: picture('BMP', '.bmp .dib', /^BM.{12}[\x0c-\x7c]\0{3}/s),
  qoi: picture('QOI', '.qoi', /^qoif/),
  svg: picture('SVG', '.svg', /^(\xef\xbb\xbf)?\s*(<[?!].*)?<(\w+:)?svg[\s>]/s),
  psd: layered('Photoshop', '.psd .psb', /^8BPS\0[\x01\x02]/),
  // These zips should start with their media type, but some start with another part or compress it.
  ora: layered(
    'OpenRaster',
    '.ora',
    /^PK\x03\x04.{26}(mimetype(?!.{0,64}application\/)|stack\.xml|data\/|mergedimage\.png|Thumbnails\/)/s,
  ),
  kra: layered(
    'Krita',
    '.kra .krz',
    /^PK\x03\x04.{26}(mimetype(?!.{0,64}application\/(?!x-kr))|maindoc\.xml)/s,
  ),
  aseprite: layered('Aseprite', '.aseprite .ase', /^.{4}\xe0\xa5.{6}[\x08\x10\x20]\0/s),
  // TGA has no signature, only a header whose fields must make sense.
  tga: {
    ...picture(
      'TGA',
      '.tga',
      /^.(\0[\x02\x03\x0a\x0b]|\x01[\x01-\x03\x09-\x0b]).{13}[\x08\x0f\x10\x18\x20]/s,
    ),
    isVague: true,
  },
  video: {
    label: 'video',
    extensions: ['.mp4', '.m4v', '.mov', '.webm', '.mkv'],
    signature: /^(.{4}(ftyp(?!avi[fs]|he[iv]|m[is]f1|crx )|moov|mdat|wide)|\x1aE\xdf\xa3)/s,
    holds: 'video',
  },
} satisfies Record<string, ReadFormat>;

/** Each has its writer in `codecs.ts`. The keys are what `files.export` takes. */
export const WRITE_FORMATS = {
  png: {
    label: 'PNG',
    description: 'Exact pixels and soft transparency.',
    extension: 'png',
    hasAlpha: true,
    choices: ['scale', 'background', 'depth'],
  },
  jpeg: {
    label: 'JPEG',
    description: 'Small files that open everywhere. No transparency.',
    extension: 'jpg',
    hasAlpha: false,
    choices: ['scale', 'background', 'quality'],
  },
  webp: {
    label: 'WebP',
    description: 'Small files with transparency, for the web. At a quality of 100%, pixels are exact.',
    extension: 'webp',
    hasAlpha: true,
    choices: ['scale', 'background', 'quality'],
  },
  psd: {
    label: 'Photoshop (PSD)',
    description: 'Layers, groups, masks and clipping, for most painting programs.',
    extension: 'psd',
    hasAlpha: true,
    choices: ['depth'],
  },
  ora: {
    label: 'OpenRaster',
    description: 'Layers and groups in an open format, for Krita, GIMP and MyPaint.',
    extension: 'ora',
    hasAlpha: true,
    choices: ['depth'],
  },
  layers: {
    label: 'Layers as PNG files',
    description: 'A zip with a PNG for each layer, without its opacity, blend mode and clipping.',
    extension: 'zip',
    hasAlpha: true,
    choices: ['scale', 'depth'],
  },
} satisfies Record<string, WriteFormat>;

export type ReadFormatId = keyof typeof READ_FORMATS;
export type WriteFormatId = keyof typeof WRITE_FORMATS;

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
