import type { Reader, Writer } from './contents';
import type { ReadFormatId, WriteFormatId } from './registry';

/* Only the worker imports this file, and it loads a codec when a file first needs it. */

/** SVG needs the page, where `reading.ts` reads it. */
export type WorkerFormatId = Exclude<ReadFormatId, 'svg'>;

export const READERS: Record<WorkerFormatId, () => Promise<Reader>> = {
  png: async () => (await import('./png/decode')).readPng,
  jpeg: async () => (await import('./jpeg/decode')).readJpeg,
  gif: async () => (await import('./gif/decode')).readGif,
  webp: async () => (await import('./webp/decode')).readWebp,
  avif: async () => (await import('./avif/decode')).readAvif,
  tiff: async () => (await import('./tiff/decode')).readTiff,
  bmp: async () => (await import('./bmp/decode')).readBmp,
  qoi: async () => (await import('./qoi/decode')).readQoi,
  tga: async () => (await import('./tga/decode')).readTga,
  psd: async () => (await import('./psd/decode')).readPsd,
  ora: async () => (await import('./openraster/decode')).readOpenRaster,
  kra: async () => (await import('./krita/decode')).readKrita,
  aseprite: async () => (await import('./aseprite/decode')).readAseprite,
  video: async () => (await import('./video/decode')).readVideo,
};

export const WRITERS: Record<WriteFormatId, () => Promise<Writer>> = {
  png: async () => (await import('./flat-writers')).writePng,
  jpeg: async () => (await import('./flat-writers')).writeJpeg,
  webp: async () => (await import('./flat-writers')).writeWebp,
  psd: async () => (await import('./psd/encode')).writePsd,
  ora: async () => (await import('./openraster/encode')).writeOpenRaster,
  layers: async () => (await import('./zip/layer-files')).writeLayerFiles,
};
