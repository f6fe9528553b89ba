import { BLACK } from '../pixels/color';
import { rectOf, type Size } from '../pixels/geometry';
import { TiledImage } from '../pixels/tiled-image';
import { Context } from '../vector/context';
import type { Geometry } from '../vector/shapes';
import { gaussianBlurred } from './raster/blur';
import { confined, over, rectangle } from './raster/compose';
import { dilated } from './raster/dilate';
import type { Making, Workbench } from './raster/workbench';

// A selection is a black image whose alpha says how much of each pixel is selected.

export const SELECTION_MODES = ['replace', 'add', 'subtract', 'intersect'] as const;

export type SelectionMode = (typeof SELECTION_MODES)[number];

export function shapeMask(bench: Workbench, canvas: Size, shape: Geometry): TiledImage {
  const context = new Context(bench.engine, TiledImage.EMPTY, canvas);
  try {
    context.fill(shape, BLACK);
    return bench.keep(context.finish());
  } finally {
    context.dispose();
  }
}

export const within = (bench: Workbench, image: TiledImage, mask: TiledImage): Making =>
  confined(bench, TiledImage.EMPTY, image, mask);

export const without = (bench: Workbench, image: TiledImage, mask: TiledImage): Making =>
  confined(bench, image, TiledImage.EMPTY, mask);

export function* joinedSelection(
  bench: Workbench,
  old: TiledImage | undefined,
  fresh: TiledImage,
  mode: SelectionMode,
): Making {
  if (mode === 'subtract') return yield* without(bench, old ?? TiledImage.EMPTY, fresh);
  if (mode === 'replace' || !old) return fresh;
  return yield* mode === 'add' ? over(bench, fresh, old) : within(bench, old, fresh);
}

export function* invertedSelection(bench: Workbench, selection: TiledImage, canvas: Size): Making {
  return yield* without(bench, yield* rectangle(bench, rectOf(canvas)), selection);
}

export const grownSelection = (
  bench: Workbench,
  selection: TiledImage,
  canvas: Size,
  pixels: number,
): Making => dilated(bench, selection, rectOf(canvas), pixels);

/** The edges of the canvas do not count as edges of the selection. */
export function* shrunkSelection(
  bench: Workbench,
  selection: TiledImage,
  canvas: Size,
  pixels: number,
): Making {
  const rest = yield* invertedSelection(bench, selection, canvas);
  return yield* invertedSelection(bench, yield* grownSelection(bench, rest, canvas, pixels), canvas);
}

/** Nearly all of the change lies within `pixels` of the edge. */
export const featheredSelection = (
  bench: Workbench,
  selection: TiledImage,
  canvas: Size,
  pixels: number,
): Making => gaussianBlurred(bench, selection, rectOf(canvas), pixels / 2);
