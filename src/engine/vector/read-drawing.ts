import { PAINT_MODES } from '../pixels/blend-modes';
import { parseColor } from '../pixels/color';
import { FINEST_TOLERANCE } from './limits';
import {
  arrayOf,
  between,
  byKind,
  keyOf,
  objectOf,
  oneOf,
  optional,
  readBoolean,
  type Reader,
  readNumber,
  refuse,
} from './readers';
import { FILL_RULES, STROKE_ORDERS } from './settings';
import type { Shape } from './shapes';
import { CAPS, JOINS } from './stroker';
import { EXTENDS, FILTERS, type Picture, type Style } from './style';

const readFraction = between(0, 1);
const readLength = between(0);

const POINT = { x: readNumber, y: readNumber };
const RECT = { ...POINT, width: readNumber, height: readNumber };
const BOX = { left: readNumber, top: readNumber, right: readNumber, bottom: readNumber };
const ELLIPSE = { ...POINT, radiusX: readLength, radiusY: readLength, rotation: optional(readNumber) };

export const readPoint = objectOf(POINT);
export const readRect = objectOf(RECT);
export const readPlace = objectOf({ ...POINT, width: optional(readNumber), height: optional(readNumber) });
export const readMatrix = objectOf({
  a: readNumber,
  b: readNumber,
  c: readNumber,
  d: readNumber,
  e: readNumber,
  f: readNumber,
});

const readPoints = arrayOf(readPoint);
const readArc = objectOf({ ...ELLIPSE, start: readNumber, sweep: readNumber });

function readCorners(value: unknown, name: string): Extract<Shape, { kind: 'triangle' }>['points'] {
  const [first, second, third, extra] = readPoints(value, name);
  if (!first || !second || !third || extra) throw new TypeError(`${name} must hold exactly three points.`);
  return [first, second, third];
}

const readShape: Reader<Shape> = byKind(
  {
    box: objectOf(BOX),
    rect: readRect,
    boxes: objectOf({ boxes: arrayOf(objectOf(BOX)) }),
    rects: objectOf({ rects: arrayOf(readRect) }),
    roundRect: objectOf({ ...RECT, radius: readLength, radiusY: optional(readLength) }),
    circle: objectOf({ ...POINT, radius: readLength }),
    ellipse: objectOf(ELLIPSE),
    arc: readArc,
    chord: readArc,
    pie: readArc,
    line: objectOf({ from: readPoint, to: readPoint }),
    triangle: objectOf({ points: readCorners }),
    polyline: objectOf({ points: readPoints }),
    polygon: objectOf({ points: readPoints }),
  },
  'a shape or SVG path data',
);

export const readGeometry: Reader<Shape | string> = (value, name) =>
  typeof value === 'string' ? value : readShape(value, name);

export const readPathData: Reader<string> = (value, name) =>
  typeof value === 'string' ? value : refuse(value, name, 'SVG path data');

function readColor(value: unknown, name: string): string {
  if (typeof value !== 'string') refuse(value, name, 'a CSS color');
  parseColor(value);
  return value;
}

const EXTENDED = { extend: optional(keyOf(EXTENDS)), transform: optional(readMatrix) };
const GRADIENT = {
  ...EXTENDED,
  stops: arrayOf(objectOf({ offset: readFraction, color: readColor })),
  dither: optional(readBoolean),
};

/** `readPicture` finds the image and the area in a pattern. */
export function styleReader(readPicture: Reader<Picture>): Reader<Style> {
  const readPattern = objectOf({ ...EXTENDED, filter: optional(oneOf(FILTERS)) });
  const readShaded = byKind(
    {
      linear: objectOf({ ...GRADIENT, from: readPoint, to: readPoint }),
      radial: objectOf({ ...GRADIENT, center: readPoint, radius: readLength, focus: optional(readPoint) }),
      conic: objectOf({
        ...GRADIENT,
        center: readPoint,
        angle: optional(readNumber),
        sweep: optional(readLength),
      }),
      pattern: (value, name) => ({ ...readPattern(value, name), ...readPicture(value, name) }),
    },
    'a CSS color, a gradient or a pattern',
  );
  return (value, name) => {
    if (typeof value !== 'string') return readShaded(value, name);
    return value === 'none' ? value : readColor(value, name);
  };
}

/** For every setting but the two styles. */
export const SETTING_READERS = {
  fillAlpha: readFraction,
  fillRule: oneOf(FILL_RULES),
  strokeAlpha: readFraction,
  strokeWidth: readLength,
  strokeJoin: oneOf(JOINS),
  strokeMiterLimit: between(1),
  strokeCap: oneOf(CAPS),
  strokeStartCap: oneOf(CAPS),
  strokeEndCap: oneOf(CAPS),
  strokeDash: arrayOf(readLength),
  strokeDashOffset: readNumber,
  strokeOrder: oneOf(STROKE_ORDERS),
  globalAlpha: readFraction,
  mode: keyOf(PAINT_MODES),
  antialias: readBoolean,
  tolerance: between(FINEST_TOLERANCE),
  imageFilter: oneOf(FILTERS),
};
