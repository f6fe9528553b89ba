import { clamp, modulo } from '@/engine/pixels/geometry';
import { direction, FULL_TURN } from '@/engine/vector/trigonometry';
import type { Handle } from '../tools/handles/figure';
import { bearing, dot, steppedAngle, times } from '../tools/handles/vectors';
import { fromFrame, toFrame } from './frame';
import { cornerOf, type FramedShape } from './shape';
import { INNER_RADII, LARGEST_RADIUS, type ShapeSettings } from './shape-settings';

type Adjust = (changes: Partial<ShapeSettings>) => void;

/** In CSS pixels. */
const RADIUS_HANDLE_INSET = 18;
const SMALLEST_WITH_HANDLES = 48;
/** Pulling one end of a slice just past the other makes the ellipse whole again. */
const NARROWEST_SLICE = FULL_TURN / 36;

/** It slides along the diagonal from a corner, and gets near the middle as the ends become half circles. */
function radiusHandle(
  shape: FramedShape,
  radius: number,
  adjust: Adjust,
  pixel: number,
): Handle<FramedShape> {
  const halfWidth = Math.abs(shape.width) / 2;
  const halfHeight = Math.abs(shape.height) / 2;
  const largest = Math.min(halfWidth, halfHeight, LARGEST_RADIUS);
  const inset = RADIUS_HANDLE_INSET * pixel;
  const pace = 1 - inset / Math.min(halfWidth, halfHeight);
  const depth = inset + Math.min(radius, largest) * pace;
  return {
    id: 'radius',
    at: fromFrame(shape, { x: depth / halfWidth - 1, y: depth / halfHeight - 1 }),
    look: 'diamond',
    drag(to) {
      const { x, y } = toFrame(shape, to);
      const pulled = ((x + 1) * halfWidth + (y + 1) * halfHeight) / 2;
      adjust({ radius: clamp(Math.round((2 * (pulled - inset)) / pace) / 2, 0, largest) });
      return shape;
    },
    restore: () => adjust({ radius }),
  };
}

/** The two lie at different depths, so that each can be taken while the ellipse is whole. */
function sliceHandles(shape: FramedShape): Handle<FramedShape>[] {
  const ends = { start: shape.start, end: shape.start + shape.sweep };
  const handle = (id: keyof typeof ends, depth: number): Handle<FramedShape> => ({
    id,
    at: fromFrame(shape, times(direction(ends[id]), depth)),
    look: 'diamond',
    drag(to, { shiftKey }) {
      const angle = bearing(toFrame(shape, to));
      const pulled = { ...ends, [id]: shiftKey ? steppedAngle(angle) : angle };
      const { start, end } = pulled;
      const sweep = modulo(end - start, FULL_TURN);
      const isWhole = sweep < NARROWEST_SLICE || sweep > FULL_TURN - 1e-9;
      return { ...shape, start, sweep: isWhole ? FULL_TURN : sweep };
    },
  });
  return [handle('start', 0.4), handle('end', 0.7)];
}

function innerHandle(
  shape: FramedShape,
  { points, innerRadius }: ShapeSettings,
  adjust: Adjust,
): Handle<FramedShape> {
  const spoke = cornerOf(1, 2 * points);
  return {
    id: 'inner',
    at: fromFrame(shape, times(spoke, innerRadius)),
    look: 'diamond',
    drag(to) {
      adjust({ innerRadius: clamp(dot(toFrame(shape, to), spoke), INNER_RADII.least, INNER_RADII.most) });
      return shape;
    },
    restore: () => adjust({ innerRadius }),
  };
}

/** The handles that change a shape within its frame. A shape that is small on the screen has no room for them. */
export function formHandles(
  shape: FramedShape,
  settings: ShapeSettings,
  adjust: Adjust,
  pixel: number,
): Handle<FramedShape>[] {
  if (Math.min(Math.abs(shape.width), Math.abs(shape.height)) < SMALLEST_WITH_HANDLES * pixel) return [];
  if (shape.kind === 'rectangle') return [radiusHandle(shape, settings.radius, adjust, pixel)];
  if (shape.kind === 'star') return [innerHandle(shape, settings, adjust)];
  return shape.kind === 'ellipse' ? sliceHandles(shape) : [];
}
