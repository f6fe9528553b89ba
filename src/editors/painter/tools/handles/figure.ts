import type { Point } from '@/engine/pixels/geometry';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import type { Path } from '@/engine/vector/path';
import { FULL_TURN } from '@/engine/vector/trigonometry';
import type { LiveWork } from '../live-edit';
import type { ToolPointer } from '../tool';
import { minus, rounded, steppedVector } from './vectors';

export type Modifiers = Pick<ToolPointer, 'shiftKey' | 'altKey'>;

export const NO_MODIFIERS: Modifiers = { shiftKey: false, altKey: false };

/** What a press has taken hold of. Its results start from the model as it was at the press. */
export interface Grip<Model> {
  /** The handle that is the chosen one afterward. */
  readonly id?: string;
  readonly cursor?: string;
  /** The result is a figure of its own, and the live one is applied first. */
  readonly startsAnew?: boolean;
  drag(to: Point, modifiers: Modifiers): Model;
  click?(modifiers: Modifiers): Model;
  /** Takes back what `drag` has changed outside the model. */
  restore?(): void;
}

export interface Handle<Model> extends Grip<Model> {
  readonly id: string;
  readonly at: Point;
  /** Squares place and size, circles turn and bend, and diamonds adjust a setting. */
  readonly look: 'square' | 'circle' | 'diamond';
  /** A CSS color to show inside it. */
  readonly color?: string;
  /** The way that it resizes, for its cursor. */
  readonly outward?: Point;
}

export interface Placement<Model> extends Pick<Grip<Model>, 'id' | 'startsAnew'> {
  readonly model: Model;
}

/** A kind of drawing that is shaped by handles. `pixel` is the size of a CSS pixel in the document. */
export interface Figure<Model> extends Pick<
  LiveWork<Model>,
  'toolId' | 'inputs' | 'keys' | 'label' | 'inks' | 'preview' | 'renderInSlices'
> {
  /** Throws, with the reason, if none can be begun now. */
  check?(): void;
  /** A figure either paints on the current drawing, or renders the whole outcome itself. */
  paint?(model: Model, image: TiledImage): TiledImage;
  render?: LiveWork<Model>['render'];
  /** Draws under the handles. */
  shade?(model: Model, context: CanvasRenderingContext2D): void;
  handles(model: Model, pixel: number): Handle<Model>[];
  /** The thin lines that go with the handles. */
  guide(model: Model, pixel: number, hovering: ToolPointer | undefined): Path;
  /** What a press beside the handles does. `reach` is how far from a line still counts as on it. */
  grip(model: Model | undefined, pointer: ToolPointer, reach: number): Grip<Model>;
  moved(model: Model, offset: Point): Model;
  /** What the keyboard draws in the place of a pointer, about `size` across. */
  placed(model: Model | undefined, center: Point, size: number): Placement<Model>;
}

/** Moves a whole figure, by whole pixels so that crisp edges stay crisp. */
export const moving = <Model>(start: Point, moved: (offset: Point) => Model): Grip<Model> => ({
  cursor: 'move',
  drag(to, { shiftKey }) {
    const offset = minus(to, start);
    return moved(rounded(shiftKey ? steppedVector(offset, FULL_TURN / 8) : offset));
  },
});
