import type { StoreApi } from 'zustand';
import type { Point } from '@/engine/pixels/geometry';
import { PathBuilder } from '@/engine/vector/path';
import { toPath } from '@/engine/vector/shapes';
import type { Easel } from '../figures/easel';
import { lineWidth } from '../figures/paint-artwork';
import { type Figure, moving, NO_MODIFIERS } from '../tools/handles/figure';
import { distanceToSegment, endHandles, movedSegment } from '../tools/handles/segment';
import { minus, plus, rounded } from '../tools/handles/vectors';
import { formHandles } from './form-handles';
import { frameHandles, fromFrame, toFrame, turnHandleAt } from './frame';
import { frameOutline, isLineKind, isLineShape, type Shape, shapeArtwork, shapeFrom } from './shape';
import { CHOOSE_SHAPE, SET_SHAPE } from './shape-commands';
import type { ShapeSettings } from './shape-settings';

const moved = (shape: Shape, offset: Point): Shape =>
  isLineShape(shape) ? movedSegment(shape, offset) : { ...shape, center: plus(shape.center, offset) };

export function shapeFigure(easel: Easel, settings: StoreApi<ShapeSettings>): Figure<Shape> {
  const adjust = (changes: Partial<ShapeSettings>): void =>
    easel.workspace.toolkit.commands.run(SET_SHAPE, changes);

  function covers(shape: Shape, point: Point, reach: number): boolean {
    if (isLineShape(shape)) return distanceToSegment(shape, point) <= reach + lineWidth(easel.ink) / 2;
    const { x, y } = toFrame(shape, point);
    const isWithin = (place: number, side: number) => (Math.abs(place) - 1) * Math.abs(side) <= 2 * reach;
    return isWithin(x, shape.width) && isWithin(y, shape.height);
  }

  return {
    toolId: 'shape',
    inputs: [settings, ...easel.inputs],
    inks: (shape) => easel.colorsInUse.slice(0, isLineShape(shape) ? 1 : undefined),
    label: ({ kind }) => CHOOSE_SHAPE[kind].label,
    paint: (shape, image) =>
      easel.paint(shapeArtwork(shape, settings.getState(), lineWidth(easel.ink)), image),
    moved,

    handles: (shape, pixel) =>
      isLineShape(shape)
        ? endHandles(shape)
        : [...frameHandles(shape, pixel), ...formHandles(shape, settings.getState(), adjust, pixel)],

    guide(shape, pixel) {
      const guide = new PathBuilder();
      if (isLineShape(shape)) return guide;
      const stem = toPath({
        kind: 'line',
        from: fromFrame(shape, { x: 0, y: -1 }),
        to: turnHandleAt(shape, pixel),
      });
      // A rectangle is its own frame, and a line on top would hide a thin outline.
      return shape.kind === 'rectangle' ? stem : guide.add(frameOutline(shape)).add(stem);
    },

    grip(shape, pointer, reach) {
      if (shape && covers(shape, pointer, reach)) return moving(pointer, (offset) => moved(shape, offset));
      const { kind } = settings.getState();
      return { startsAnew: true, drag: (to, modifiers) => shapeFrom(kind, rounded(pointer), to, modifiers) };
    },

    placed(_, center, size) {
      const { kind } = settings.getState();
      const half = { x: size / 2, y: isLineKind(kind) ? 0 : size / 2 };
      return {
        startsAnew: true,
        model: shapeFrom(kind, minus(center, half), plus(center, half), NO_MODIFIERS),
      };
    },
  };
}
