import * as z from 'zod/mini';
import type { LayerTree } from '@/engine/document/layers';
import { sampledScene } from '@/engine/document/sampling';
import { imageNode, sceneOf } from '@/engine/document/scene';
import type { SessionState } from '@/engine/document/session';
import { MOST_GAP, MOST_GROWTH, regionAt } from '@/engine/paint/fill/fill';
import type { BitGrid } from '@/engine/paint/fill/bit-grid';
import type { Sampled } from '@/engine/paint/fill/matching';
import type { Making, Workbench } from '@/engine/paint/raster/workbench';
import { contains, type Point, rectOf } from '@/engine/pixels/geometry';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { fraction } from '@/shell/commands/arguments';

// What the Fill tool and the wand have in common: how a click becomes a region.

export const sampleFields = {
  tolerance: fraction,
  sample: z.enum(['layer', 'all', 'reference']),
  contiguous: z.boolean(),
  gap: z.number().check(z.gte(0), z.lte(MOST_GAP)),
  grow: z.number().check(z.gte(0), z.lte(MOST_GROWTH)),
};

export type SampleSettings = {
  readonly [Name in keyof typeof sampleFields]: z.infer<(typeof sampleFields)[Name]>;
};

export const PLAIN_SAMPLING: SampleSettings = {
  tolerance: 0.1,
  sample: 'layer',
  contiguous: true,
  gap: 0,
  grow: 0,
};

/** Shown or not, and as solid as they were drawn. */
const referencesIn = (tree: LayerTree): LayerTree =>
  tree.flatMap((layer) =>
    layer.reference
      ? [{ ...layer, visible: true, opacity: 1, blend: 'normal' as const, clipped: false }]
      : layer.kind === 'group'
        ? referencesIn(layer.children)
        : [],
  );

/** `own` is the image of the layer that is being worked on. */
export function pictureToSample(
  bench: Workbench,
  { document, frame }: SessionState,
  own: TiledImage,
  { sample }: SampleSettings,
): Sampled {
  if (sample === 'layer') return sampledScene(bench.engine, [imageNode('own', own)]);
  const layers = sample === 'all' ? document.layers : referencesIn(document.layers);
  if (layers.length === 0)
    throw new Error(
      'No layer is marked as a reference. Select the line art, and choose Layer > Reference for Fills.',
    );
  return sampledScene(bench.engine, sceneOf(layers, frame));
}

export function pixelUnder({ document }: SessionState, point: Point): Point {
  const pixel = { x: Math.floor(point.x), y: Math.floor(point.y) };
  if (!contains(rectOf(document), pixel))
    throw new RangeError(`${pixel.x}, ${pixel.y} is outside the canvas.`);
  return pixel;
}

export const regionUnder = (
  bench: Workbench,
  state: SessionState,
  own: TiledImage,
  pixel: Point,
  settings: SampleSettings,
): Making<BitGrid> =>
  regionAt(bench, pictureToSample(bench, state, own, settings), state.document, pixel, settings);
