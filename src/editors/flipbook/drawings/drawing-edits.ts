import type { Document } from '@/engine/document/document';
import { type Cel, celsOf, endOf } from '@/engine/document/exposures';
import type { Focus } from '@/engine/document/history';
import type { LayerId } from '@/engine/document/layers';
import { moveCels, moveCelStart } from '@/engine/document/timeline/cel-edits';
import {
  type CelSelection,
  editLayers,
  focusedCel,
  moveToLayer,
  type SelectionEdit,
} from '@/engine/document/timeline/cel-selection';
import type { AnimatedTrack } from '@/engine/document/track';

/** What dragging cels does. Cels of a single layer can go to another. */
export function moved(
  document: Document,
  selection: CelSelection,
  by: number,
  toLayer?: LayerId,
): SelectionEdit {
  const [only] = selection;
  if (toLayer !== undefined && only && selection.size === 1 && toLayer !== only[0])
    return moveToLayer(document, only, toLayer, by);
  return editLayers(document, selection, (track, starts) => moveCels(track, starts, by));
}

/** What dragging the left edge of the cel under the playhead does. */
export function startMoved(document: Document, focus: Focus, frame: number): SelectionEdit {
  const start = focusedCel(document, focus)?.start ?? focus.frame;
  return editLayers(document, [[focus.layerId, start]], (track) => moveCelStart(track, start, frame));
}

/** How far one step of the keyboard moves cels: a frame into empty space, or past the whole of a neighbor. */
export function stepFor(cels: readonly Cel[], chosen: readonly Cel[], direction: 1 | -1): number {
  const neighbor = cels.find((cel) =>
    direction > 0 ? cel.start === endOf(chosen.at(-1)!) : endOf(cel) === chosen[0]!.start,
  );
  return direction * (neighbor?.length ?? 1);
}

const linkCache = new WeakMap<object, ReadonlySet<number>>();

/** The drawings that a track exposes more than once. */
export function linkedDrawings({ exposures }: AnimatedTrack): ReadonlySet<number> {
  const cached = linkCache.get(exposures);
  if (cached) return cached;
  const seen = new Set<number>();
  const linked = new Set<number>();
  for (const { drawing } of celsOf(exposures)) (seen.has(drawing) ? linked : seen).add(drawing);
  linkCache.set(exposures, linked);
  return linked;
}
