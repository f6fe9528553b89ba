import fc from 'fast-check';
import { expect, test } from 'vitest';
import { windowFor } from '@/editors/painter/canvas/tile-window';
import { intersection } from '@/engine/pixels/geometry';

const DOCUMENT = { width: 40 * 64, height: 40 * 64 - 10 };
const ALL = { x: 0, y: 0, width: 40, height: 40 };
const whole = (min, max) => fc.integer({ min, max });
const inside = fc
  .record({ x: whole(0, 39), y: whole(0, 39), width: whole(1, 40), height: whole(1, 40) })
  .map((rect) => ({ level: 0, ...intersection(rect, ALL) }));

test('the window holds what is needed, and stays on the document', () => {
  fc.assert(
    fc.property(inside, inside, (held, needed) => {
      const window = windowFor(held, needed, DOCUMENT);
      expect({ level: 0, ...intersection(window, needed) }).toEqual(needed);
      expect({ level: 0, ...intersection(window, ALL) }).toEqual(window);
    }),
  );
});

test('it stays while the view is within it, and then slides without changing its size', () => {
  const held = { level: 0, x: 10, y: 10, width: 12, height: 8 };
  expect(windowFor(held, { level: 0, x: 14, y: 11, width: 3, height: 3 }, DOCUMENT)).toEqual(held);
  expect(windowFor(held, { level: 0, x: 12, y: 9, width: 11, height: 7 }, DOCUMENT)).toEqual({
    ...held,
    x: 11,
    y: 9,
  });
});
