import type { ComponentType } from 'react';
import type { Sample } from '@/engine/paint/stages/stage';
import type { Color } from '@/engine/pixels/color';
import type { Point } from '@/engine/pixels/geometry';

/** One position of the pointer. `x` and `y` are in the document. */
export interface ToolPointer extends Sample {
  readonly inView: Point;
  readonly shiftKey: boolean;
  readonly altKey: boolean;
}

/** A tool at work, from pointer down until exactly one of `complete` and `cancel`. */
export interface ToolGesture {
  /** Gets every position since the last call, and never none. */
  move(pointers: readonly ToolPointer[]): void;
  /** The pointer has lifted, or something has interrupted it: keep the work so far. */
  complete(): void;
  /** Escape, or a touch that turned out to be no stroke: leave no trace. */
  cancel(): void;
}

export interface Tool {
  readonly id: string;
  /** A CSS cursor. */
  readonly cursor: string;
  /** Alt is one of the tool's own modifiers, so holding it lends no other tool. */
  readonly keepsAlt?: boolean;
  /** What the tool and its modifiers do, for the status bar. */
  hint(): string;
  /** The diameter of the ring around the pointer, in document pixels. */
  outline?(): number;
  /** The pointer has moved while it is not pressed. A returned cursor replaces the tool's own there. */
  hover?(pointer: ToolPointer): string | undefined;
  /** The color that the tool would pick at a point of the document. */
  colorAt?(point: Point): Color | undefined;
  /** The tool's controls in the options bar. */
  readonly Options?: ComponentType;
  /** Draws in the middle of the view, for those who work without a pointer. */
  place?(): void;
  /** Throws, with the reason, if the tool cannot be used now. */
  begin(pointer: ToolPointer): ToolGesture;
}
