import { EXTEND_PAD, EXTEND_REFLECT, EXTEND_REPEAT } from '../kernels/layout';
import type { Color } from '../pixels/color';
import type { Point, Rect } from '../pixels/geometry';
import type { TiledImage } from '../pixels/tiled-image';
import type { Matrix } from './matrix';

/** What lies past the ends of a gradient or the edges of a pattern, with the kernels' number for it. */
export const EXTENDS = { pad: EXTEND_PAD, repeat: EXTEND_REPEAT, reflect: EXTEND_REFLECT };
export type Extend = keyof typeof EXTENDS;

export const FILTERS = ['nearest', 'bilinear'] as const;
export type Filter = (typeof FILTERS)[number];

export interface GradientStop {
  /** From 0 to 1. Two stops at one offset make a hard edge. */
  readonly offset: number;
  readonly color: Color | string;
}

export type Gradient = {
  readonly stops: readonly GradientStop[];
  /** 'pad' unless told. */
  readonly extend?: Extend;
  /** On unless told. */
  readonly dither?: boolean;
  readonly transform?: Matrix;
} & (
  | { readonly kind: 'linear'; readonly from: Point; readonly to: Point }
  /** It starts at `focus`, which is the center unless told. */
  | { readonly kind: 'radial'; readonly center: Point; readonly radius: number; readonly focus?: Point }
  /** It starts at `angle` and goes clockwise through `sweep`, a full turn unless told. */
  | { readonly kind: 'conic'; readonly center: Point; readonly angle?: number; readonly sweep?: number }
);

/** A rectangle of an image, in whole pixels. */
export interface Picture {
  readonly image: TiledImage;
  readonly area: Rect;
}

/** A picture with its top left corner at the origin. */
export interface Pattern extends Picture {
  readonly kind: 'pattern';
  /** 'repeat' unless told. */
  readonly extend?: Extend;
  /** 'bilinear' unless told. */
  readonly filter?: Filter;
  readonly transform?: Matrix;
}

/** A string is a CSS color, or 'none' to draw nothing. Gradients and patterns follow the transform of each call. */
export type Style = string | Color | Gradient | Pattern;
