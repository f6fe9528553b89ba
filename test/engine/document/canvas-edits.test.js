import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawnBounds, mapDocument, reframe, resizeDocument } from '@/engine/document/canvas-edits';
import { everyPlace } from '@/engine/document/places';
import { contentOf } from '../../io/storage/documents.js';
import { engine, made } from '../paint/raster-support.js';
import { INK } from '../support.js';
import { anyEdit, applyEdit, CANVAS, startSession } from './edits.js';

const documentAfter = (edits) => {
  const session = startSession(engine);
  for (const edit of edits) applyEdit(engine, session, edit);
  return session.document;
};

test('cropping and widening again, or turning four times, gives back every drawing and mask', () => {
  fc.assert(
    fc.property(
      fc.array(anyEdit, { minLength: 5, maxLength: 12 }),
      fc.nat(150),
      fc.nat(90),
      (edits, x, y) => {
        const document = documentAfter(edits);
        const small = made((bench) => reframe(bench, document, { x, y, width: 40, height: 30 }));
        expect(
          contentOf(
            engine,
            made((bench) => reframe(bench, small, { x: -x, y: -y, ...CANVAS })),
          ),
        ).toEqual(contentOf(engine, document));
        const turn = (from) =>
          made((bench) =>
            mapDocument(bench, from, { width: from.height, height: from.width }, [
              0,
              -1,
              from.height,
              1,
              0,
              0,
              0,
              0,
              1,
            ]),
          );
        expect(contentOf(engine, turn(turn(turn(turn(document)))))).toEqual(contentOf(engine, document));
        expect(
          everyPlace(made((bench) => resizeDocument(bench, document, { width: 90, height: 333 }, 'area'))),
        ).toEqual(everyPlace(document));
      },
    ),
    { numRuns: 6 },
  );
});

test('trimming goes by all frames, and not by a plain background', () => {
  const dot = (x, y) => ({ kind: 'stroke', points: [[x, y]], size: 10, color: INK });
  const document = documentAfter([dot(50, 60), { kind: 'focus', number: 1 }, dot(200, 100)]);
  expect(made((bench) => drawnBounds(bench, document))).toEqual({ x: 45, y: 55, width: 160, height: 50 });
});
