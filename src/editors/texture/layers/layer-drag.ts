import type { PointerEvent as ReactPointerEvent } from 'react';
import type { Destination } from '@/engine/document/layer-tree-edits';
import type { LayerId, LayerPlace } from '@/engine/document/layers';
import { clamp } from '@/engine/pixels/geometry';
import { followDrag, hasLeft } from '@/ui/drag';
import type { Workspace } from '../../painter/workspace';
import { PLACE_LAYERS } from './layer-commands';

export const ROW_HEIGHT = 44;

/** Within this many pixels of its ends, the list scrolls during a drag. */
const SCROLL_MARGIN = 12;

/** Where dragged layers would land, and the row that shows it. */
export interface Drop extends Destination {
  readonly row: number;
  readonly depth: number;
}

/** `position` counts rows from the top, with a fraction. There is no drop on the dragged layers themselves. */
export function dropAt(
  rows: readonly LayerPlace[],
  dragged: readonly LayerId[],
  position: number,
): Drop | undefined {
  const row = clamp(Math.floor(position), 0, rows.length - 1);
  const { layer, ancestors } = rows[row]!;
  const within = position - row;
  // Past the last row is the only way to get under a group that ends the list.
  const line = within >= 1 ? [ancestors[0] ?? layer] : [...ancestors, layer];
  if (line.some(({ id }) => dragged.includes(id))) return undefined;
  const drop = { row, target: line.at(-1)!.id, depth: line.length - 1 };
  const isOpen = rows[row + 1]?.ancestors.at(-1) === layer;
  if (layer.kind === 'group' && within > 0.25 && (within < 0.75 || isOpen))
    return { ...drop, where: 'inside' };
  // On the row next to the dragged layer, its near half would mean staying put.
  const isDragged = (other?: LayerPlace): boolean =>
    other?.ancestors.length === ancestors.length && dragged.includes(other.layer.id);
  if (layer.kind === 'paint' && isDragged(rows[row - 1])) return { ...drop, where: 'below' };
  if (layer.kind === 'paint' && isDragged(rows[row + 1])) return { ...drop, where: 'above' };
  return { ...drop, where: within < 0.5 ? 'above' : 'below' };
}

/** Follows a press on a row. If it becomes a drag, it moves the selected layers. */
export function dragLayers(
  { layerView, toolkit }: Workspace,
  down: ReactPointerEvent,
  show: (drop: Drop | undefined) => void,
): void {
  const list = down.currentTarget.closest('[role=list]')!;
  const scroller = list.parentElement!;
  let pointerY: number | undefined;
  let scrolling = 0;
  const currentDrop = (y: number): Drop | undefined =>
    dropAt(layerView.rows, layerView.selectedIds, (y - list.getBoundingClientRect().top) / ROW_HEIGHT);

  function scrollAtEnds(): void {
    const { top, bottom } = scroller.getBoundingClientRect();
    const before = scroller.scrollTop;
    scroller.scrollTop += clamp(
      (pointerY! - clamp(pointerY!, top + SCROLL_MARGIN, bottom - SCROLL_MARGIN)) / 3,
      -20,
      20,
    );
    if (scroller.scrollTop !== before) show(currentDrop(pointerY!));
    scrolling = requestAnimationFrame(scrollAtEnds);
  }

  followDrag(down, {
    move(event) {
      if (pointerY === undefined && !hasLeft(down, event)) return;
      scrolling ||= requestAnimationFrame(scrollAtEnds);
      pointerY = event.clientY;
      show(currentDrop(pointerY));
    },
    end(event) {
      cancelAnimationFrame(scrolling);
      show(undefined);
      const drop = event && pointerY !== undefined && currentDrop(event.clientY);
      if (drop)
        toolkit.commands.run(PLACE_LAYERS, {
          ids: layerView.selectedIds,
          target: drop.target,
          where: drop.where,
        });
    },
  });
}
