import type { PointerEvent } from 'react';
import { type Cel, celAt } from '@/engine/document/exposures';
import type { LayerId } from '@/engine/document/layers';
import { setLengths } from '@/engine/document/timeline/cel-edits';
import {
  type CelSelection,
  celsOfLayer,
  celsWithin,
  editLayers,
  NO_CELS,
  type SelectionEdit,
} from '@/engine/document/timeline/cel-selection';
import { clamp } from '@/engine/pixels/geometry';
import { SELECT_LAYER } from '../../texture/layers/layer-commands';
import { MOVE, MOVE_START, SET_EXPOSURE } from '../drawings/drawing-commands';
import { moved, startMoved } from '../drawings/drawing-edits';
import { GO_TO } from '../navigation/navigation-feature';
import { dragAlong, type Spot, spotOf } from './frame-drag';
import type { Timeline } from './timeline-model';

function toggled(selection: CelSelection, layerId: LayerId, { start }: Cel): CelSelection {
  const starts = new Set(selection.get(layerId));
  if (!starts.delete(start)) starts.add(start);
  return new Map([...new Map(selection).set(layerId, starts)].filter(([, chosen]) => chosen.size > 0));
}

/** A press in a layer's lane: it selects, and a drag from there moves, retimes or selects more. */
export function pressLane(timeline: Timeline, layerId: LayerId, down: PointerEvent): void {
  const { cels, view, workspace } = timeline;
  const { session, toolkit } = workspace;
  const { commands } = toolkit;
  const state = session.settle();
  const { document } = state;
  const rows = workspace.layerView.rows.map(({ layer }) => layer);
  const spot = spotOf(timeline, down);
  const cel = celAt(celsOfLayer(document, layerId), spot.frame);
  const isSelected = cel !== undefined && (cels.selection.get(layerId)?.has(cel.start) ?? false);
  const show = (draft: SelectionEdit): void => view.setState({ draft });

  function between(from: Pick<Spot, 'frame' | 'row'>, to: Spot): CelSelection {
    const ids = rows
      .slice(Math.max(0, Math.min(from.row, to.row)), Math.max(from.row, to.row) + 1)
      .map((layer) => layer.id);
    return celsWithin(document, ids, {
      first: Math.min(from.frame, to.frame),
      last: Math.max(from.frame, to.frame),
    });
  }

  if (down.button === 0 && down.shiftKey) {
    return cels.select(
      between({ frame: state.frame, row: rows.findIndex(({ id }) => id === state.layerId) }, spot),
    );
  }
  if (down.button === 0 && (down.ctrlKey || down.metaKey))
    return cel && cels.select(toggled(cels.selection, layerId, cel));

  const kept = isSelected ? cels.selection : NO_CELS;
  commands.run(SELECT_LAYER, { id: layerId });
  commands.run(GO_TO, { frame: spot.frame });
  cels.select(kept);
  if (down.button !== 0) return;

  const click = (): void => cels.select(NO_CELS);
  const { selection } = cels;
  const { edge } = (down.target as HTMLElement).dataset;
  if (!cel) {
    dragAlong(timeline, down, { move: (to) => cels.select(between(spot, to)) });
  } else if (edge === 'end') {
    const lengthBy = (by: number): number => Math.max(1, cel.length + by);
    const only = new Map([[layerId, new Set([cel.start])]]);
    dragAlong(timeline, down, {
      click,
      move: (_, by) =>
        show(editLayers(document, only, (track, starts) => setLengths(track, starts, () => lengthBy(by)))),
      drop(_, by) {
        cels.select(only);
        commands.run(SET_EXPOSURE, { frames: lengthBy(by) });
      },
    });
  } else if (edge === 'start') {
    const startBy = (by: number): number => Math.max(0, cel.start + by);
    dragAlong(timeline, down, {
      click,
      move: (_, by) => show(startMoved(document, { layerId, frame: cel.start }, startBy(by))),
      drop: (_, by) => commands.run(MOVE_START, { frame: startBy(by) }),
    });
  } else {
    const layerAt = ({ row }: Spot): LayerId => {
      const layer = rows[clamp(row, 0, rows.length - 1)]!;
      return layer.kind === 'paint' && layer.track.kind === 'animated' ? layer.id : layerId;
    };
    dragAlong(timeline, down, {
      click,
      move: (to, by) => show(moved(document, selection, by, layerAt(to))),
      drop: (to, by) => commands.run(MOVE, { by, layer: layerAt(to) }),
    });
  }
}
