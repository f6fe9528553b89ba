import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { BUNDLED_FONTS } from '@/editors/texture/text/fonts/bundled-fonts';
import { FontLibrary } from '@/editors/texture/text/fonts/font-library';
import { typeset } from '@/editors/texture/text/typeset';
import { unpackFont } from '@/engine/vector/text/font-file';
import { blockOf, fontFile, libraryOver, serveFont } from './support';

const AMIRI = fontFile('amiri/files/amiri-arabic-400-normal.woff2');
const fetched = () => fetch.mock.calls.map(([url]) => /files\/(.+)\.woff2/.exec(url)[1]);

beforeEach(() => vi.stubGlobal('fetch', vi.fn(serveFont)));
afterEach(() => vi.unstubAllGlobals());

/** A TrueType collection of whole fonts, one after the other. */
function collectionOf(fonts) {
  const header = Buffer.alloc(12 + 4 * fonts.length);
  header.write('ttcf\0\x01');
  header.writeUInt32BE(fonts.length, 8);
  let start = header.length;
  fonts.forEach((font, index) => {
    header.writeUInt32BE(start, 12 + 4 * index);
    for (let table = 0; table < font.readUInt16BE(4); table++)
      font.writeUInt32BE(font.readUInt32BE(20 + 16 * table) + start, 20 + 16 * table);
    start += font.length;
  });
  return new Blob([header, ...fonts]);
}

describe('bundled fonts', () => {
  test.each([...BUNDLED_FONTS.keys()])('%s sets every bundled script', async (font) => {
    const sample = 'Zażółć Việt Привет Ελλάδα שלום سلام हिन्दी ≠ €';
    const { layout, warnings } = await typeset(libraryOver(), blockOf(sample, { font }));
    expect(warnings).toEqual([]);
    expect(layout.runs[0].font.name).toContain(font);
  });

  test.each([
    ['', 'Lora', ['lora-latin-400-normal']],
    ['Łódź\n', 'Lora', ['lora-latin-400-normal', 'lora-latin-ext-400-normal']],
    ['שלום', 'Lora Bold', ['lora-latin-700-normal', 'noto-sans-hebrew-hebrew-700-normal']],
  ])('%j in %s fetches only what it needs', async (content, font, files) => {
    await typeset(libraryOver(), blockOf(content, { font }));
    expect(fetched()).toEqual(files);
  });

  test('characters that no font has are named', async () => {
    const { warnings } = await typeset(libraryOver(), blockOf('a漢\uE000一二三四'));
    expect(warnings[0]).toContain('漢 (U+6F22), U+E000, 一 (U+4E00), 二 (U+4E8C) and 2 more.');
  });

  test('a failed download is reported, and tried again', async () => {
    const library = libraryOver();
    await typeset(library, blockOf('a'));
    fetch.mockRejectedValueOnce(new TypeError('Failed to fetch'));
    const offline = await typeset(library, blockOf('שלום'));
    expect(offline.isComplete).toBe(false);
    expect(offline.warnings[0]).toMatch(/could not be downloaded/);
    expect(await typeset(library, blockOf('שלום'))).toMatchObject({ isComplete: true, warnings: [] });
  });
});

describe('other fonts', () => {
  test('an added font is there on the next visit, until it is removed', async () => {
    const files = new Map();
    const { name } = await libraryOver(files).add(new File([AMIRI], 'mine.woff2'));
    const block = blockOf('سلام', { font: name });
    const later = libraryOver(files);
    expect(await typeset(later, block)).toMatchObject({ isComplete: true, warnings: [] });
    expect(fetched()).toEqual([]);

    await later.remove(name);
    const without = await typeset(libraryOver(files), block);
    expect(without.isComplete).toBe(false);
    expect(without.warnings[0]).toContain('The font "Amiri Regular" cannot be used.');
  });

  test('a font that cannot be stored still works', async () => {
    const refuse = () => Promise.reject(new Error('No storage'));
    const library = new FontLibrary({ names: refuse, put: refuse });
    expect(await library.add(new File([AMIRI], 'mine.woff2'))).toEqual({
      name: 'Amiri Regular',
      isStored: false,
    });
    expect((await library.ownFont('Amiri Regular')).has(0x633)).toBe(true);
  });

  test('a file that is no font is refused by name, and not stored', async () => {
    const files = new Map();
    await expect(libraryOver(files).add(new File(['Dear diary'], 'notes.ttf'))).rejects.toThrow(
      '"notes.ttf" could not be added. This file is not a font.',
    );
    expect(files.size).toBe(0);
  });

  test('an installed font is picked out of its collection', async () => {
    const fonts = [];
    for (const weight of [400, 700])
      fonts.push(Buffer.from(await unpackFont(fontFile(`amiri/files/amiri-latin-${weight}-normal.woff2`))));
    const collection = collectionOf(fonts);
    const bold = { fullName: 'Amiri Bold', postscriptName: 'Amiri-Bold', blob: async () => collection };
    vi.stubGlobal('window', { queryLocalFonts: async () => [bold] });
    const library = libraryOver();
    await library.list();
    await library.listInstalled();
    expect((await library.ownFont('Amiri Bold')).name).toBe('Amiri Bold');
  });
});
