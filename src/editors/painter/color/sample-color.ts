import type { Block } from '@/engine/pixels/block';
import type { Color } from '@/engine/pixels/color';
import {
  grown,
  intersection,
  isEmpty,
  type Point,
  type Rect,
  rectOf,
  type Size,
} from '@/engine/pixels/geometry';
import { paintable } from './mixer';

/**
 * The average color of the pixels within `radius` of a point, each counted by its alpha. There is none where
 * all are clear or off the canvas. `read` gives an area of the picture as RGBA8.
 */
export function sampleColor(
  read: (area: Rect) => Block,
  canvas: Size,
  point: Point,
  radius: number,
): Color | undefined {
  const middle = { x: Math.floor(point.x), y: Math.floor(point.y), width: 1, height: 1 };
  const area = intersection(grown(middle, radius), rectOf(canvas));
  if (isEmpty(area)) return undefined;
  const { data } = read(area);
  let [r, g, b, weight] = [0, 0, 0, 0];
  for (let y = area.y, at = 0; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++, at += 4) {
      const alpha = Math.hypot(x - middle.x, y - middle.y) < radius + 0.5 ? data[at + 3]! : 0;
      r += data[at]! * alpha;
      g += data[at + 1]! * alpha;
      b += data[at + 2]! * alpha;
      weight += 255 * alpha;
    }
  }
  return weight > 0 ? paintable({ r: r / weight, g: g / weight, b: b / weight }) : undefined;
}
