import { expect, test } from 'vitest';
import { frameAtStep, planPlay } from '@/editors/flipbook/playback/play-plan';

test.each([
  [3, 1, 'loop', '34523452'],
  [3, -1, 'loop', '32543254'],
  [3, 1, 'pingPong', '34543234'],
  [3, -1, 'pingPong', '32345432'],
  [3, 1, 'once', '345'],
  [5, 1, 'once', '2345'],
  [9, -1, 'once', '5432'],
])('frames 2 to 5, from %d in direction %d, %s', (frame, direction, repeat, expected) => {
  const plan = planPlay({ first: 2, last: 5 }, frame, direction, repeat);
  expect(Array.from({ length: 8 }, (_, step) => frameAtStep(plan, step)).join('')).toBe(expected);
});
