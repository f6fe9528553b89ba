import { cornersOf, distance, type Point } from '@/engine/pixels/geometry';
import { product, rotation, scaling, translation } from '@/engine/vector/matrix';
import { type Path, transformPath } from '@/engine/vector/path';
import { type Shape as Outline, toPath } from '@/engine/vector/shapes';
import { direction, FULL_TURN, QUARTER_TURN } from '@/engine/vector/trigonometry';
import type { Artwork } from '../figures/paint-artwork';
import type { Modifiers } from '../tools/handles/figure';
import { type Segment, segmentFrom } from '../tools/handles/segment';
import { minus, plus, times, turned, withLength } from '../tools/handles/vectors';
import { type Frame, frameFrom, fromFrame } from './frame';
import type { ShapeKind, ShapeSettings } from './shape-settings';

export interface LineShape extends Segment {
  readonly kind: 'line' | 'arrow';
}

export interface FramedShape extends Frame {
  readonly kind: Exclude<ShapeKind, LineShape['kind']>;
  /** The part of an ellipse that is drawn. */
  readonly start: number;
  readonly sweep: number;
}

/** Where a shape lies. The rest of its form is in the settings. */
export type Shape = LineShape | FramedShape;

export const isLineKind = (kind: ShapeKind): kind is LineShape['kind'] => kind === 'line' || kind === 'arrow';

export const isLineShape = (shape: Shape): shape is LineShape => isLineKind(shape.kind);

export const shapeFrom = (kind: ShapeKind, start: Point, end: Point, modifiers: Modifiers): Shape =>
  isLineKind(kind)
    ? { kind, ...segmentFrom(start, end, modifiers) }
    : { kind, ...frameFrom(start, end, modifiers), start: 0, sweep: FULL_TURN };

/** One of `count` corners around the unit circle, clockwise from the top. */
export const cornerOf = (index: number, count: number): Point =>
  direction((index * FULL_TURN) / count - QUARTER_TURN);

export const frameOutline = (frame: Frame): Path =>
  polygonIn(frame, cornersOf({ x: -1, y: -1, width: 2, height: 2 }));

const polygonIn = (frame: Frame, corners: readonly Point[]): Path =>
  toPath({ kind: 'polygon', points: corners.map((corner) => fromFrame(frame, corner)) });

/** Keeps a head on a hairline large enough to be seen. */
const THINNEST_HEADED_LINE = 2;
const HEAD_HALF_WIDTH = 0.42;
/** The line ends this far into the head, which hides its cap and leaves no seam. */
const LINE_IN_HEAD = 0.1;

function arrow({ from, to }: Segment, headLength: number): Artwork {
  const back = withLength(minus(from, to), Math.min(headLength, distance(from, to)));
  const base = plus(to, back);
  const wing = times(turned(back, QUARTER_TURN), HEAD_HALF_WIDTH);
  return {
    isLine: true,
    // Dashes start at the head, so that it never floats past a gap.
    path: toPath({ kind: 'line', from: plus(to, times(back, 1 - LINE_IN_HEAD)), to: from }),
    tip: toPath({ kind: 'triangle', points: [to, plus(base, wing), minus(base, wing)] }),
  };
}

/** Moves an outline that lies around the origin into a frame. */
function placed(outline: Outline, { center, width, height, angle }: Frame): Path {
  const turn = product(rotation(angle), scaling(Math.sign(width), Math.sign(height)));
  return transformPath(toPath(outline), product(translation(center.x, center.y), turn));
}

function framedPath(shape: FramedShape, { radius, slice, sides, points, innerRadius }: ShapeSettings): Path {
  const width = Math.abs(shape.width);
  const height = Math.abs(shape.height);
  switch (shape.kind) {
    case 'rectangle': {
      const fitting = Math.min(radius, width / 2, height / 2);
      if (fitting === 0) return frameOutline(shape);
      return placed(
        { kind: 'roundRect', x: -width / 2, y: -height / 2, width, height, radius: fitting },
        shape,
      );
    }
    case 'ellipse': {
      const { start, sweep } = shape;
      const ellipse = { x: 0, y: 0, radiusX: width / 2, radiusY: height / 2, start, sweep };
      return placed({ kind: sweep < FULL_TURN ? slice : 'chord', ...ellipse }, shape);
    }
    case 'polygon':
      return polygonIn(
        shape,
        Array.from({ length: sides }, (_, index) => cornerOf(index, sides)),
      );
    case 'star':
      return polygonIn(
        shape,
        Array.from({ length: 2 * points }, (_, index) =>
          times(cornerOf(index, 2 * points), index % 2 ? innerRadius : 1),
        ),
      );
  }
}

export function shapeArtwork(shape: Shape, settings: ShapeSettings, lineWidth: number): Artwork {
  if (!isLineShape(shape)) return { path: framedPath(shape, settings) };
  if (shape.kind === 'arrow')
    return arrow(shape, settings.headSize * Math.max(lineWidth, THINNEST_HEADED_LINE));
  return { isLine: true, path: toPath({ kind: 'line', from: shape.from, to: shape.to }) };
}
