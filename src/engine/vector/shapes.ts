import { cornersOf, type Point, type Rect } from '../pixels/geometry';
import { inRange } from './limits';
import { type Ellipse, type Path, PathBuilder } from './path';
import { parseSvgPath } from './svg-path';
import { FULL_TURN, QUARTER_TURN } from './trigonometry';

/** A rectangle given by its sides. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A figure as plain data. Angles are in radians, clockwise from the x axis. */
export type Shape =
  | ({ readonly kind: 'box' } & Box)
  | ({ readonly kind: 'rect' } & Rect)
  | { readonly kind: 'boxes'; readonly boxes: readonly Box[] }
  | { readonly kind: 'rects'; readonly rects: readonly Rect[] }
  | ({ readonly kind: 'roundRect'; readonly radius: number; readonly radiusY?: number } & Rect)
  | ({ readonly kind: 'circle'; readonly radius: number } & Point)
  | ({ readonly kind: 'ellipse' } & Ellipse)
  | ({ readonly kind: 'arc' | 'chord' | 'pie'; readonly start: number; readonly sweep: number } & Ellipse)
  | { readonly kind: 'line'; readonly from: Point; readonly to: Point }
  | { readonly kind: 'triangle'; readonly points: readonly [Point, Point, Point] }
  | { readonly kind: 'polyline' | 'polygon'; readonly points: readonly Point[] };

/** All that can be filled or stroked. A string is SVG path data. */
export type Geometry = Shape | Path | string;

const fromBox = ({ left, top, right, bottom }: Box): Rect => ({
  x: left,
  y: top,
  width: right - left,
  height: bottom - top,
});

/** Without negative sides, so that all rectangles wind the same way and none cuts a hole in another. */
export const upright = ({ x, y, width, height }: Rect): Rect => ({
  x: Math.min(x, x + width),
  y: Math.min(y, y + height),
  width: Math.abs(width),
  height: Math.abs(height),
});

const checkedRadius = (radius: number): number => inRange('A radius', radius, 0);

function through(points: readonly Point[], path = new PathBuilder()): PathBuilder {
  points.forEach(({ x, y }, index) => (index === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
  return path;
}

function rectangles(rects: readonly Rect[]): Path {
  const path = new PathBuilder();
  for (const rect of rects) through(cornersOf(upright(rect)), path).close();
  return path;
}

function roundRect({ x, y, width, height }: Rect, wantedX: number, wantedY: number): Path {
  const radiusX = Math.min(checkedRadius(wantedX), width / 2);
  const radiusY = Math.min(checkedRadius(wantedY), height / 2);
  const centers = cornersOf({
    x: x + radiusX,
    y: y + radiusY,
    width: width - 2 * radiusX,
    height: height - 2 * radiusY,
  });
  const path = new PathBuilder();
  centers.forEach((center, corner) =>
    path.arc({ ...center, radiusX, radiusY }, (corner - 2) * QUARTER_TURN, QUARTER_TURN),
  );
  return path.close();
}

function arc(ellipse: Ellipse, start: number, sweep: number): PathBuilder {
  checkedRadius(ellipse.radiusX);
  checkedRadius(ellipse.radiusY);
  return new PathBuilder().arc(ellipse, start, sweep);
}

function shapePath(shape: Shape): Path {
  switch (shape.kind) {
    case 'box':
      return rectangles([fromBox(shape)]);
    case 'rect':
      return rectangles([shape]);
    case 'boxes':
      return rectangles(shape.boxes.map(fromBox));
    case 'rects':
      return rectangles(shape.rects);
    case 'roundRect':
      return roundRect(upright(shape), shape.radius, shape.radiusY ?? shape.radius);
    case 'circle':
      return arc(
        { x: shape.x, y: shape.y, radiusX: shape.radius, radiusY: shape.radius },
        0,
        FULL_TURN,
      ).close();
    case 'ellipse':
      return arc(shape, 0, FULL_TURN).close();
    case 'arc':
      return arc(shape, shape.start, shape.sweep);
    case 'chord':
      return arc(shape, shape.start, shape.sweep).close();
    case 'pie':
      return arc(shape, shape.start, shape.sweep).lineTo(shape.x, shape.y).close();
    case 'line':
      return through([shape.from, shape.to]);
    case 'polyline':
      return through(shape.points);
    case 'triangle':
    case 'polygon':
      return through(shape.points).close();
  }
}

export function toPath(geometry: Geometry): Path {
  if (typeof geometry === 'string') return parseSvgPath(geometry);
  if (!('kind' in geometry)) return geometry;
  const { verbs, coordinates } = shapePath(geometry);
  return { verbs, coordinates };
}
