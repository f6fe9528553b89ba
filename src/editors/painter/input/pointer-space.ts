import type { Point } from '@/engine/pixels/geometry';
import type { Tool, ToolPointer } from '../tools/tool';
import type { Steering } from './touch-navigation';

/** What a pointer needs of a tool. */
export type PointerTool = Pick<Tool, 'id' | 'cursor' | 'outline' | 'hover' | 'begin'>;

/** A view that tools work in, such as the flat canvas or a 3D view. */
export interface PointerSpace {
  readonly element: HTMLElement;
  /** Whether the right button drags, and so opens no menu. */
  readonly dragsWithRightButton?: boolean;
  /** The tool that works here when the user has chosen `id`. */
  toolFor(id: string, event: PointerEvent | undefined): PointerTool | undefined;
  /** A point of the view as its tools want it, and likewise the direction in which a pen leans. */
  place(inView: Point): Point;
  turn(lean: NonNullable<ToolPointer['tilt']>): ToolPointer['tilt'];
  /** Pixels of the view for each pixel of a tool's outline. */
  scale(): number;
  beginSteering(): Steering;
}
