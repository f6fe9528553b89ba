import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { pathBounds } from '@/engine/vector/measure';
import { Font, GlyphBuffer, layoutText } from '@/engine/vector/text';
import { caretAt, indexAt, selectionRects } from '@/engine/vector/text/carets';
import { unpackFont } from '@/engine/vector/text/font-file';
import { alphas, areaOf, draw, largestDifference } from './support';

const file = (family, subset, type = 'woff2') =>
  readFileSync(
    createRequire(import.meta.url).resolve(
      `@fontsource/${family}/files/${family}-${subset}-400-normal.${type}`,
    ),
  );

const latin = await Font.load(file('fira-sans', 'latin'));
const arabic = await Font.load(file('amiri', 'arabic'));
const devanagari = await Font.load(file('noto-sans-devanagari', 'devanagari'));
const trueType = (await unpackFont(file('fira-sans', 'latin'))).slice();

const FORMAT = { fonts: [latin, arabic, devanagari], size: 40 };
const layOut = (text, format) => layoutText(text, { ...FORMAT, ...format });
const shape = (text, font, options) => new GlyphBuffer(text).shape(font, 40, options);
const idsOf = (run) => run.glyphs.map(({ id }) => id);

/** The characters of a text's first line, from left to right. */
const visualOrder = (text, format) =>
  layOut(text, format)
    .lines[0].cells.toSorted((a, b) => a.leading + a.trailing - b.leading - b.trailing)
    .map(({ start, end }) => text.slice(start, end));

describe('fonts', () => {
  test('load from TrueType as from WOFF2', async () => {
    const font = await Font.load(trueType);
    expect(font.name).toBe('Fira Sans Regular');
    expect(layOut('Ithaca', { fonts: [font] }).path).toEqual(layOut('Ithaca').path);
  });

  test.each([
    ['not a font', new TextEncoder().encode('<!doctype html>')],
    ['not a font', new Uint8Array(0)],
    ['older WOFF format', file('fira-sans', 'latin', 'woff')],
    ['WOFF2 font is damaged', file('fira-sans', 'latin').subarray(0, 2000)],
    [
      'has no outlines',
      Buffer.from(Buffer.from(trueType).toString('latin1').replace('glyf', 'glyx'), 'latin1'),
    ],
    ['has no characters', trueType.subarray(0, 40)],
  ])('are refused with "%s"', async (message, bytes) => {
    await expect(Font.load(bytes)).rejects.toThrow(message);
  });
});

describe('a glyph buffer', () => {
  test('holds text, and then glyphs', () => {
    const buffer = new GlyphBuffer('Hi');
    expect(buffer.run).toBeUndefined();
    const run = buffer.shape(latin, 40);
    expect(buffer.run).toBe(run);
    expect(run.glyphs).toMatchObject([
      { cluster: 0, x: 0 },
      { cluster: 1, x: run.glyphs[0].advance },
    ]);
    expect(buffer.flags).toEqual({
      hasInvalidCharacters: false,
      hasMissingGlyphs: false,
      hasBadFontData: false,
    });
  });

  test('kerns and forms ligatures, unless told not to', () => {
    expect(shape('To', latin).width).toBeLessThan(shape('To', latin, { features: { kern: 0 } }).width - 1);
    expect(idsOf(shape('fi', latin))).toHaveLength(1);
    expect(idsOf(shape('fi', latin, { letterSpacing: 1 }))).toHaveLength(2);
  });

  test('joins Arabic from right to left, also across the ends of a part', () => {
    const word = shape('ههه', arabic);
    expect(word.glyphs.map(({ cluster }) => cluster)).toEqual([2, 1, 0]);
    expect(new Set([...idsOf(word), ...idsOf(shape('ه', arabic))]).size).toBe(4);
    expect(idsOf(shape('ههه', arabic, { start: 1, end: 2 }))).toEqual([idsOf(word)[1]]);
  });

  test('reorders and merges Devanagari', () => {
    expect(idsOf(shape('कि', devanagari))[1]).toBe(idsOf(shape('क', devanagari))[0]);
    expect(idsOf(shape('क्ष', devanagari))).toHaveLength(1);
  });

  test('flags invalid characters and missing glyphs', () => {
    const flagsOf = (text) => {
      const buffer = new GlyphBuffer(text);
      buffer.shape(latin, 40);
      return buffer.flags;
    };
    expect(flagsOf('a\uD83D').hasInvalidCharacters).toBe(true);
    expect(flagsOf('a😀')).toMatchObject({ hasInvalidCharacters: false, hasMissingGlyphs: true });
  });

  test('flags a font that is cut short', async () => {
    const font = await Font.load(trueType.subarray(0, -100));
    expect(layOut('a', { fonts: [font] }).hasBadFontData).toBe(true);
  });

  test('flags unreadable outlines, and shows boxes for them', async () => {
    const bytes = Buffer.from(trueType);
    const [start, length] = [8, 12].map((field) => bytes.readUInt32BE(bytes.indexOf('glyf') + field));
    bytes.fill(0x7f, start, start + length);
    const layout = layOut('a', { fonts: [await Font.load(bytes)] });
    expect(layout.hasBadFontData).toBe(true);
    expect(pathBounds(layout.path).height).toBeCloseTo(28);
  });
});

describe('layout', () => {
  test('takes each character from the first font that has it', () => {
    const layout = layOut('a\u200Db سلام नमस्ते');
    expect(layout.runs.map(({ font }) => FORMAT.fonts.indexOf(font))).toEqual([0, 1, 0, 2]);
    expect(layout.missing).toEqual([]);
  });

  test('reports missing characters, and draws something for them', () => {
    const layout = layOut('☃😀☃');
    expect(layout).toMatchObject({ missing: ['☃', '😀'], hasMissingGlyphs: true });
    expect(areaOf((context) => context.fillText(layout, 0, 0))).toBeGreaterThan(100);
  });

  test('orders text of both directions', () => {
    expect(visualOrder('aبج12دb')).toEqual(['a', 'د', '1', '2', 'ج', 'ب', 'b']);
    expect(visualOrder('بab!')).toEqual(['!', 'a', 'b', 'ب']);
    expect(visualOrder('بab!', { direction: 'ltr' })).toEqual(['ب', 'a', 'b', '!']);
    expect(visualOrder('😀ب😀ج')).toEqual(['ج', '😀', 'ب', '😀']);
  });

  test('breaks lines where the text does, and spaces them', () => {
    const { lines, height } = layOut('ab\r\n\nc\u2028', { lineSpacing: 1.5 });
    expect(lines.map(({ start, end }) => [start, end])).toEqual([
      [0, 2],
      [4, 4],
      [5, 6],
      [7, 7],
    ]);
    expect(lines[1].baseline - lines[0].baseline).toBeCloseTo(40 * 1.2 * 1.5);
    expect(height).toBeCloseTo(4 * 72);
  });

  test.each([
    ['left', 0, 0],
    ['center', 0.5, 0.5],
    ['right', 1, 1],
    ['start', 0, 1],
    ['end', 1, 0],
  ])('aligns %s', (align, ...shares) => {
    const { lines, width } = layOut('a\nب\nthe widest', { align });
    expect(lines.slice(0, 2).map(({ box }) => box.x / (width - box.width))).toEqual(shares);
  });

  test('spaces letters, but not those that join', () => {
    expect(layOut('HHH', { letterSpacing: 5 }).width).toBeCloseTo(layOut('HHH').width + 15);
    expect(layOut('سلام', { letterSpacing: 5 }).width).toBe(layOut('سلام').width);
  });

  test('scales with the size', () => {
    expect(layOut('Ithaca', { size: 80 }).width).toBeCloseTo(2 * layOut('Ithaca').width);
    expect(() => layOut('a', { size: NaN })).toThrow('The text size');
    expect(() => layOut('a', { fonts: [] })).toThrow('at least one font');
  });
});

describe('carets', () => {
  test('stand inside a ligature, but not inside a character', () => {
    const layout = layOut('fie\u0301');
    const xs = [0, 1, 2, 3, 4].map((index) => caretAt(layout, index).x);
    expect(largestDifference(xs, [0, xs[2] / 2, shape('fi', latin).width, xs[2], layout.width])).toBeLessThan(
      1,
    );
  });

  test('run leftward through Arabic', () => {
    const layout = layOut('سلام');
    const xs = [0, 1, 2, 3, 4].map((index) => caretAt(layout, index).x);
    expect(xs).toEqual(xs.toSorted((a, b) => b - a));
    expect(largestDifference([xs[0], xs[4]], [layout.width, 0])).toBeLessThan(1e-9);
  });

  test('are found again from their places', () => {
    const text = 'one\n\nسلام';
    const layout = layOut(text, { align: 'center' });
    for (let index = 0; index <= text.length; index++) {
      const { x, y, height } = caretAt(layout, index);
      expect(indexAt(layout, { x: x + 1, y: y + height / 2 })).toBe(index);
    }
    expect(indexAt(layout, { x: 999, y: -999 })).toBe(3);
  });

  test('bound a selection', () => {
    const layout = layOut('ab\ncd');
    expect(selectionRects(layout, 1, 4)).toMatchObject([
      { x: caretAt(layout, 1).x, y: 0 },
      { x: 0, y: 48, width: caretAt(layout, 4).x },
    ]);
    expect(selectionRects(layout, 1, 1)).toEqual([]);
  });
});

describe('drawing', () => {
  test('puts glyphs upright on the baseline', () => {
    const layout = layOut('H');
    const { y, height } = pathBounds(layout.path);
    expect(y + height).toBeCloseTo(layout.lines[0].baseline);
    expect(height).toBeGreaterThan(25);
  });

  test.each(['fill', 'stroke'])('%s gives the same for text, its glyph run and its saved path', (verb) => {
    const layout = layOut('سلام', { size: 70 });
    const text = alphas(
      draw((context) => Object.assign(context, { fillRule: 'evenodd' })[`${verb}Text`](layout, 8, 4)),
    );
    const run = draw((context) => context[`${verb}GlyphRun`](layout.runs[0], 8, 4));
    const saved = draw((context) => {
      context.translate(8, 4);
      context[verb](JSON.parse(JSON.stringify(layout.path)));
    });
    expect(Math.max(...text)).toBeGreaterThan(0.9);
    expect(largestDifference(alphas(run), text)).toBe(0);
    expect(largestDifference(alphas(saved), text)).toBeLessThan(0.002);
  });
});
