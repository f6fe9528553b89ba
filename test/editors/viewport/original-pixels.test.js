import { expect, test } from 'vitest';
import { hasSamePixels, restoreClearColors } from '@/editors/viewport/files/original-pixels';
import { Block } from '@/engine/pixels/block';

const blockOf = (...pixels) => new Block(pixels.length, 1, { data: Uint8ClampedArray.from(pixels.flat()) });

test('texels that stay clear keep their colors, and painted and erased ones do not', () => {
  const original = blockOf([9, 8, 7, 0], [9, 8, 7, 0], [9, 8, 7, 255]);
  const painted = blockOf([0, 0, 0, 0], [1, 2, 3, 200], [0, 0, 0, 0]);
  restoreClearColors(painted, original);
  expect([...painted.data]).toEqual([9, 8, 7, 0, 1, 2, 3, 200, 0, 0, 0, 0]);
  expect([hasSamePixels(painted, original), hasSamePixels(original, original)]).toEqual([false, true]);
});
