import type { PixelEngine } from '../pixels/pixel-engine';
import { clippingGroups } from './clipping';
import { type DrawingId, DrawingMap } from './drawing-map';
import { type Cel, celAt, celsOf, endOf, exposuresOf } from './exposures';
import { flattenScene, type KeepNode } from './flatten-scene';
import type { LayerTree, PaintLayer } from './layers';
import { sceneOf } from './scene';
import { stillTrack, type Track } from './track';

/** The paint layers that take part in the picture. */
export const showingLayers = (tree: LayerTree): PaintLayer[] =>
  clippingGroups(tree)
    .flatMap(({ base, clipped }) => (base.visible ? [base, ...clipped] : []))
    .filter((layer) => layer.visible)
    .flatMap((layer) => (layer.kind === 'group' ? showingLayers(layer.children) : [layer]));

/**
 * One track that shows on every frame what the layers show together. A new drawing starts wherever one of theirs
 * does, and is linked wherever the same drawings meet again. Still layers are held up to `filmLength`.
 * Yields the fraction done.
 */
export function* flattenLayers(
  engine: PixelEngine,
  layers: LayerTree,
  filmLength: number,
  keep: KeepNode,
): Generator<number, Track> {
  const tracks = showingLayers(layers).map(({ track }) => track);
  const rows = tracks.flatMap((track) => (track.kind === 'animated' ? [celsOf(track.exposures)] : []));
  if (rows.length === 0) return stillTrack(yield* flattenScene(engine, sceneOf(layers, 0), keep));

  const hasStill = tracks.some((track) => track.kind === 'still' && !track.image.isEmpty);
  const edges = rows.flat().flatMap((cel) => [cel.start, endOf(cel)]);
  const cuts = [...new Set(hasStill ? [0, ...edges, filmLength] : edges)].sort((a, b) => a - b);
  const known = new Map<string, DrawingId>();
  const cels: Cel[] = [];
  let drawings = DrawingMap.EMPTY;
  for (let index = 0; index < cuts.length - 1; index++) {
    const start = cuts[index]!;
    const shown = rows.map((row) => celAt(row, start)?.drawing);
    if (!hasStill && shown.every((drawing) => drawing === undefined)) continue;
    const meeting = shown.join();
    if (!known.has(meeting)) {
      const steps = flattenScene(engine, sceneOf(layers, start), keep);
      let step = steps.next();
      for (; !step.done; step = steps.next()) yield (index + step.value) / (cuts.length - 1);
      known.set(meeting, drawings.nextId);
      drawings = drawings.with(drawings.nextId, step.value);
    }
    cels.push({ drawing: known.get(meeting)!, start, length: cuts[index + 1]! - start });
  }
  return { kind: 'animated', drawings, exposures: exposuresOf(cels) };
}
