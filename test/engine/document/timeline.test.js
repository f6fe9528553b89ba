import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createDocument } from '@/engine/document/document';
import { DrawingMap } from '@/engine/document/drawing-map';
import { celsOf } from '@/engine/document/exposures';
import { mixSound } from '@/engine/document/sound';
import * as edits from '@/engine/document/timeline/cel-edits';
import {
  celsWithin,
  copySelection,
  moveToLayer,
  pasteCels,
  trackOf,
} from '@/engine/document/timeline/cel-selection';
import { skinsAround } from '@/engine/document/timeline/onion-skin';
import { imageAt, trackLength, withDrawingFrom, withImageAt } from '@/engine/document/track';
import { TiledImage } from '@/engine/pixels/tiled-image';

// The model is a string with a character for each frame: 'A' starts a cel of picture A, 'a' holds it, '.' is empty.

const pictureOf = (letter) =>
  TiledImage.EMPTY.with([{ x: 0, y: 0, tile: { kind: 'flat', r: 0, g: 0, b: 0, a: letter.charCodeAt(0) } }]);
const letterOf = (image) => String.fromCharCode(image.tile(0, 0).a);
const blocksOf = (sheet) =>
  [...sheet.matchAll(/[A-Z][a-z]*|\./g)].map((match) => ({ text: match[0], start: match.index }));
const block = (letter, length) => letter + letter.toLowerCase().repeat(length - 1);
const trimmed = (sheet) => sheet.replace(/\.+$/, '');

function trackFrom(sheet) {
  const exposures = blocksOf(trimmed(sheet)).map(({ text }) => ({
    drawing: text === '.' ? null : text.charCodeAt(0),
    length: text.length,
  }));
  const letters = sheet.match(/[A-Z]/g) ?? [];
  return {
    kind: 'animated',
    exposures,
    drawings: letters.reduce(
      (map, letter) => map.with(letter.charCodeAt(0), pictureOf(letter)),
      DrawingMap.EMPTY,
    ),
  };
}

function sheetOf(track) {
  const starts = new Set(celsOf(track.exposures).map((cel) => cel.start));
  return Array.from({ length: trackLength(track) }, (_, frame) => {
    const image = imageAt(track, frame);
    return image.isEmpty ? '.' : starts.has(frame) ? letterOf(image) : letterOf(image).toLowerCase();
  }).join('');
}

const replaced = (sheet, starts, change) =>
  blocksOf(sheet)
    .map(({ text, start }) => (starts.has(start) ? change(text) : text))
    .join('');
const chosenIn = (sheet, starts) => blocksOf(sheet).filter(({ start }) => starts.has(start));

/** Each is the edit, and what it does to the model. */
const OPERATIONS = {
  remove: [edits.removeCels, (sheet, starts) => replaced(sheet, starts, () => '')],
  retime: [
    (track, starts, n) => edits.setLengths(track, starts, () => 1 + (n % 4)),
    (sheet, starts, n) => replaced(sheet, starts, (text) => block(text[0], 1 + (n % 4))),
  ],
  reverse: [
    edits.reverseCels,
    (sheet, starts) => {
      const chosen = chosenIn(sheet, starts);
      return replaced(sheet, starts, () => chosen.pop().text);
    },
  ],
  unlink: [edits.unlinkCels, (sheet) => sheet],
  repeat: [
    (track, starts, n) => edits.repeatCels(track, starts, 1 + (n % 2), n % 3 === 0),
    (sheet, starts, n) => {
      const chosen = chosenIn(sheet, starts);
      if (chosen.length === 0) return sheet;
      const end = chosen.at(-1).start + chosen.at(-1).text.length;
      const alone = blocksOf(sheet).map(({ text, start }) =>
        starts.has(start) ? text : '.'.repeat(text.length),
      );
      return (
        sheet.slice(0, end) +
        alone
          .join('')
          .slice(chosen[0].start, end)
          .repeat(1 + (n % 2)) +
        sheet.slice(end)
      );
    },
  ],
  insert: [
    (track, _starts, n) =>
      edits.insertClips(track, n, [{ drawing: 0, start: 0, length: 2, image: pictureOf('N') }]),
    (sheet, _starts, n) => {
      const [, hold, rest] = /^([a-z]*)\.{0,2}(.*)$/.exec(sheet.slice(n));
      return `${sheet.padEnd(n, '.').slice(0, n)}${hold}Nn${rest}`;
    },
  ],
  split: [
    (track, _starts, n) => ({ track: withDrawingFrom(track, n, pictureOf('S')), selected: new Set([n]) }),
    (sheet, _starts, n) => {
      const padded = sheet.padEnd(n + 1, '.');
      return padded.slice(0, n) + padded.slice(n).replace(/^(\.|.[a-z]*)/, (text) => block('S', text.length));
    },
  ],
};

const anySheet = fc
  .array(fc.constantFrom('A', 'Bb', 'Ccc', 'D', 'Eeee', 'Ff', '.', '..'), { maxLength: 10 })
  .map((blocks) => trimmed(blocks.join('')));
const startsBy = (track, bits) =>
  new Set(celsOf(track.exposures).flatMap((cel, index) => ((bits >> (index % 12)) & 1 ? [cel.start] : [])));

test('timeline edits agree with a frame-by-frame model', () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(OPERATIONS)), fc.nat(4095), fc.nat(24));
  fc.assert(
    fc.property(anySheet, fc.array(step, { maxLength: 6 }), (sheet, steps) => {
      let track = trackFrom(sheet);
      for (const [name, bits, n] of steps) {
        const [edit, model] = OPERATIONS[name];
        const starts = startsBy(track, bits);
        const outcome = edit(track, starts, n);
        track = outcome.track;
        sheet = trimmed(model(sheet, starts, n));
        expect(sheetOf(track)).toBe(sheet);
        for (const start of outcome.selected) expect(sheet[start]).toMatch(/[A-Z]/);
      }
    }),
    { numRuns: 500 },
  );
});

test('moving never covers or changes a drawing, and the selection follows', () => {
  fc.assert(
    fc.property(anySheet, fc.nat(4095), fc.integer({ min: -12, max: 12 }), (sheet, bits, by) => {
      const starts = startsBy(trackFrom(sheet), bits);
      const { track, selected } = edits.moveCels(trackFrom(sheet), starts, by);
      const texts = (blocks) => blocks.map(({ text }) => text).filter((text) => text !== '.');
      expect(texts(blocksOf(sheetOf(track))).sort()).toEqual(texts(blocksOf(sheet)).sort());
      expect(texts(chosenIn(sheetOf(track), selected))).toEqual(texts(chosenIn(sheet, starts)));
    }),
    { numRuns: 500 },
  );
});

test.each([
  ['AaBb', 2, 3, 'Aa...Bb'],
  ['AaBbCc', 0, 2, 'BbAaCc'],
  ['AaBbCc', 4, -4, 'CcAaBb'],
  ['A..Bbbb', 0, 3, '..ABbbb'],
  ['.Aa', 1, -5, 'Aa'],
])('moving in %s the cel at %d by %d gives %s', (sheet, start, by, expected) => {
  expect(sheetOf(edits.moveCels(trackFrom(sheet), new Set([start]), by).track)).toBe(expected);
});

test.each([
  ['AaaBb', 3, 1, 'ABbbb'],
  ['AaaBb', 3, 0, 'ABbbb'],
  ['AaaBb', 3, 9, 'AaaaB'],
  ['A..Bb', 3, 2, 'A.Bbb'],
])('in %s, moving the start at %d to %d gives %s', (sheet, start, frame, expected) => {
  expect(sheetOf(edits.moveCelStart(trackFrom(sheet), start, frame).track)).toBe(expected);
});

test('paint shows in every place of a linked drawing, and not in a copy', () => {
  const painted = ({ track }) => sheetOf(withImageAt(track, 1, pictureOf('P')));
  const linked = edits.repeatCels(trackFrom('AaB'), new Set([0]), 1, true);
  expect(painted(linked)).toBe('PpPpB');
  expect(painted(edits.unlinkCels(linked.track, linked.selected))).toBe('PpAaB');
  expect(painted(edits.repeatCels(trackFrom('AaB'), new Set([0]), 1, false))).toBe('PpAaB');
  expect(sheetOf(withImageAt(trackFrom('A'), 3, pictureOf('P')))).toBe('A..P');
});

test('a film past the limit is refused with its length', () => {
  expect(() => edits.repeatCels(trackFrom('Aa'), new Set([0]), 50_000, true)).toThrow(
    '100,000 frames, not 100,002 frames',
  );
});

describe('across layers', () => {
  const document = createDocument(
    '',
    { width: 1, height: 1 },
    ['C', '.BbD', 'AaE'].map((sheet) => ({ name: sheet, track: trackFrom(sheet) })),
  );
  const sheets = (edit) => ['layer-3', 'layer-2', 'layer-1'].map((id) => sheetOf(trackOf(edit.document, id)));
  const clipboard = copySelection(
    document,
    celsWithin(document, ['layer-2', 'layer-3'], { first: 0, last: 1 }),
  );

  test('pasted cels stay in step', () => {
    expect(sheets(pasteCels(document, { layerId: 'layer-2', frame: 5 }, clipboard, false))).toEqual([
      'AaE..Aa',
      '.BbD..Bb',
      'C',
    ]);
    expect(() => pasteCels(document, { layerId: 'layer-1', frame: 0 }, clipboard, false)).toThrow(
      'need 2 animated layers',
    );
  });

  test('a cel moves to another layer', () => {
    expect(sheets(moveToLayer(document, ['layer-3', new Set([0])], 'layer-1', 2))).toEqual([
      '..E',
      '.BbD',
      'C.Aa',
    ]);
  });
});

test.each([
  ['AaBbCcDdEe', 5, { before: 1, after: 2 }, 'B-1 D1 E2'],
  ['Aa..Bb', 2, { before: 3, after: 3 }, 'A-1 B1'],
  ['AaBbCcDd', 0, { before: 1, after: 1, wrapsIn: { first: 0, last: 7 } }, 'B1 D-1'],
  ['AaBbCcDd', 5, { before: 0, after: 1, wrapsIn: { first: 2, last: 5 } }, 'B1'],
  ['ABAB', 2, { before: 2, after: 2 }, 'B-1'],
])('the onion skins of %s on frame %d count drawings', (sheet, frame, reach, expected) => {
  const skins = skinsAround(celsOf(trackFrom(sheet).exposures), frame, reach);
  expect(skins.map(({ cel, step }) => String.fromCharCode(cel.drawing) + step).join(' ')).toBe(expected);
});

test('sound is offset, trimmed and scaled, the same from any start', () => {
  const recording = { sampleRate: 10, channels: [Float32Array.of(1, 2, 3, 4, 5, 6)] };
  const sound = { recording, offset: 0.2, trimStart: 0.1, trimEnd: 0.5, volume: 0.5, muted: false };
  const whole = [0, 0, 0, 1, 1.5, 2, 2.5, 0, 0];
  for (let start = 0; start < 9; start++)
    expect([...mixSound(sound, start / 10, 9 - start)[0]]).toEqual(whole.slice(start));
  expect([...mixSound({ ...sound, muted: true }, 0.3, 2)[0]]).toEqual([0, 0]);
});
