import type { Rect } from '@/engine/pixels/geometry';

/** What a frame covers when nothing has changed, since a frame cannot be empty. */
export const SINGLE_PIXEL: Rect = { x: 0, y: 0, width: 1, height: 1 };

/** The smallest rectangle around the pixels whose index passes a test, if any does. */
export function areaWhere(width: number, height: number, test: (at: number) => boolean): Rect | undefined {
  let [left, right, top, bottom] = [width, -1, height, -1];
  for (let y = 0, row = 0; y < height; y++, row += width) {
    let first = 0;
    while (first < width && !test(row + first)) first++;
    if (first === width) continue;
    let last = width - 1;
    while (last > right && !test(row + last)) last--;
    left = Math.min(left, first);
    right = Math.max(right, last);
    top = Math.min(top, y);
    bottom = y;
  }
  return bottom < 0 ? undefined : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}
