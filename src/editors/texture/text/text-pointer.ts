import { isBlank, textLayerAt } from '@/engine/document/text-layers';
import { contains, distance, type Point } from '@/engine/pixels/geometry';
import type { Tool, ToolGesture, ToolPointer } from '../../painter/tools/tool';
import { APPLY_WORK } from '../../painter/tools/tool-feature';
import type { Workspace } from '../../painter/workspace';
import { indexNear } from './draft';
import { NEW_TEXT } from './text-commands';
import type { TextEdit } from './text-edit';
import { frameOf, grown } from './text-frame';
import { moveGesture, selectGesture, TAP_RADIUS } from './text-gestures';

const DOUBLE_CLICK_MS = 400;
/** A tap this near to the frame, in CSS pixels, was meant for it or its grip, and does not end the typing. */
const RIM = 16;
/** How far the middle of a line lies above its baseline, in ems. */
const MIDDLE_OF_LINE = 0.35;

/** Counts the presses that follow each other quickly in one place, up to three. */
function clickCounter(): (at: Point) => number {
  let last = { at: { x: NaN, y: NaN }, time: 0, count: 0 };
  return (at) => {
    const time = performance.now();
    const isRepeat = time - last.time < DOUBLE_CLICK_MS && distance(at, last.at) <= TAP_RADIUS;
    last = { at, time, count: isRepeat ? Math.min(3, last.count + 1) : 1 };
    return last.count;
  };
}

export function textPointer(
  workspace: Workspace,
  edit: TextEdit,
  size: () => number,
): Required<Pick<Tool, 'begin' | 'hover'>> {
  const { session, toolkit, viewport } = workspace;
  const { commands } = toolkit;
  const countClicks = clickCounter();

  function isInFrame(point: Point, margin = 0): boolean {
    const pixel = 1 / viewport.state.scale;
    return edit.draft !== undefined && contains(grown(frameOf(edit.draft, pixel), margin * pixel), point);
  }

  function tapOutside(point: Point): void {
    if (isInFrame(point, RIM)) return;
    const layer = textLayerAt(session.document, point);
    if (layer && layer.id !== edit.draft?.layerId) {
      edit.open(layer.text.block, layer.id);
      // Only the layout knows which letter was tapped.
      void edit.draft?.next?.then(() => {
        if (edit.draft?.block.content === layer.text.block.content)
          edit.input.select(indexNear(edit.draft, point));
      });
    } else if (edit.draft && !isBlank(edit.draft.block.content)) {
      commands.run(APPLY_WORK);
    } else {
      commands.run(NEW_TEXT, { x: Math.round(point.x), y: Math.round(point.y + size() * MIDDLE_OF_LINE) });
    }
  }

  function begin(first: ToolPointer): ToolGesture {
    const clicks = countClicks(first.inView);
    const gesture = isInFrame(first)
      ? selectGesture(edit, first, clicks)
      : moveGesture(edit, first, () => tapOutside(first));
    const ending = (end: () => void) => (): void => {
      edit.input.isDragging = false;
      end();
    };
    edit.input.isDragging = true;
    return { ...gesture, complete: ending(() => gesture.complete()), cancel: ending(() => gesture.cancel()) };
  }

  return {
    hover: (pointer) => (edit.draft && !isInFrame(pointer) ? 'move' : undefined),
    begin,
  };
}
