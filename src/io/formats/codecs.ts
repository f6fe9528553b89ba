import type { Reader, Writer } from './contents';
import type { ReadFormatId, WriteFormatId } from './registry';

/* Only the worker imports this file, and it loads a codec when a file first needs it. */

export const READERS: Record<ReadFormatId, () => Promise<Reader>> = {
  png: async () => (await import('./png/decode')).readPng,
  jpeg: async () => (await import('./jpeg/decode')).readJpeg,
};

export const WRITERS: Record<WriteFormatId, () => Promise<Writer>> = {
  png: async () => (await import('./flat-writers')).writePng,
};
