// The drawing context of the public API. Lengths are in pixels. Angles are in radians, clockwise from the x axis.

export interface Point {
  x: number;
  y: number;
}

export interface Rect extends Point {
  width: number;
  height: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Ellipse extends Point {
  radiusX: number;
  radiusY: number;
  rotation?: number;
}

/** x′ = a·x + c·y + e and y′ = b·x + d·y + f. A `DOMMatrix` fits. */
export type Matrix = Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>;

export type Shape =
  | ({ kind: 'box' } & Box)
  | ({ kind: 'rect' } & Rect)
  | { kind: 'boxes'; boxes: Box[] }
  | { kind: 'rects'; rects: Rect[] }
  | ({ kind: 'roundRect'; radius: number; radiusY?: number } & Rect)
  | ({ kind: 'circle'; radius: number } & Point)
  | ({ kind: 'ellipse' } & Ellipse)
  | ({ kind: 'arc' | 'chord' | 'pie'; start: number; sweep: number } & Ellipse)
  | { kind: 'line'; from: Point; to: Point }
  | { kind: 'triangle' | 'polyline' | 'polygon'; points: Point[] };

/** Straight-alpha 8-bit RGBA, as from `document.readPixels` or in an `ImageData`. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

/** Some pixels, or an area of them. They are copied when they are handed over. */
export interface Picture {
  image: Pixels;
  area?: Rect;
}

export type Extend = 'pad' | 'repeat' | 'reflect';
export type Filter = 'nearest' | 'bilinear';
export type Cap = 'butt' | 'round' | 'square';

export type Gradient = {
  /** Offsets from 0 to 1, with CSS colors. */
  stops: { offset: number; color: string }[];
  extend?: Extend;
  dither?: boolean;
  transform?: Matrix;
} & (
  | { kind: 'linear'; from: Point; to: Point }
  | { kind: 'radial'; center: Point; radius: number; focus?: Point }
  | { kind: 'conic'; center: Point; angle?: number; sweep?: number }
);

export interface Pattern extends Picture {
  kind: 'pattern';
  extend?: Extend;
  filter?: Filter;
  transform?: Matrix;
}

/** A string is a CSS color, or 'none' to draw nothing. */
export type Style = string | Gradient | Pattern;

/** Only good during the call that it was handed to. A wrong value or argument throws at once. */
export interface DrawingContext {
  fillStyle: Style;
  fillAlpha: number;
  fillRule: 'nonzero' | 'evenodd';
  strokeStyle: Style;
  strokeAlpha: number;
  strokeWidth: number;
  strokeJoin: 'miter' | 'round' | 'bevel';
  strokeMiterLimit: number;
  /** Reads the start cap, and sets both. */
  strokeCap: Cap;
  strokeStartCap: Cap;
  strokeEndCap: Cap;
  strokeDash: number[];
  strokeDashOffset: number;
  strokeOrder: 'before-transform' | 'after-transform';
  globalAlpha: number;
  /** A layer's blend mode, or a Porter-Duff operator such as 'source-atop'. */
  mode: string;
  antialias: boolean;
  tolerance: number;
  imageFilter: Filter;

  /** A string is SVG path data. `style` is for this call alone. */
  fill(shape: Shape | string, style?: Style): void;
  stroke(shape: Shape | string, style?: Style): void;
  fillPath(path: string, style?: Style): void;
  strokePath(path: string, style?: Style): void;
  fillRect(x: number, y: number, width: number, height: number, style?: Style): void;
  fillCircle(x: number, y: number, radius: number, style?: Style): void;
  fillAll(style?: Style): void;
  /** Fills through the picture's alpha. */
  fillMask(mask: Picture, corner: Point, style?: Style): void;
  clearAll(): void;
  clearRect(x: number, y: number, width: number, height: number): void;
  /** Draws a picture at a point, or scaled to a rectangle. */
  blit(picture: Picture, to: Point | Rect): void;
  swapStyles(withAlphas?: boolean): void;

  translate(x: number, y: number): void;
  scale(x: number, y?: number): void;
  rotate(angle: number): void;
  transform(matrix: Matrix): void;
  setTransform(matrix: Matrix): void;
  resetTransform(): void;
  /** Makes the transform so far the one that `setTransform` and `resetTransform` start from. */
  userToMeta(): void;
  clipToRect(rect: Rect): void;
  /** Goes back to the clip of the last saved state, or to none. */
  restoreClip(): void;

  save(): void;
  /** Saves a state that only the returned cookie restores. */
  saveGuarded(): symbol;
  restore(cookie?: symbol): void;
}
