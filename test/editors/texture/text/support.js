import { readFileSync } from 'node:fs';
import { FontLibrary } from '@/editors/texture/text/fonts/font-library';
import { BLACK } from '@/engine/pixels/color';

export const fontFile = (path) =>
  readFileSync(new URL(`../../../../node_modules/@fontsource/${path}`, import.meta.url));

/** Stands in for `fetch`, with the files of the font packages. */
export const serveFont = async (url) => new Response(fontFile(url.split('@fontsource/')[1]));

/** A library whose store is a map, which another library can be given to play the next visit. */
export const libraryOver = (files = new Map()) =>
  new FontLibrary({
    names: async () => [...files.keys()],
    get: async (name) => files.get(name),
    put: async (name, file) => void files.set(name, file),
    remove: async (name) => void files.delete(name),
  });

export const blockOf = (content, changes) => ({
  font: 'Fira Sans',
  size: 40,
  align: 'left',
  direction: 'auto',
  lineSpacing: 1,
  letterSpacing: 0,
  outlineWidth: 0,
  outlineColor: '#ffffff',
  color: BLACK,
  anchor: { x: 20, y: 60 },
  content,
  ...changes,
});
