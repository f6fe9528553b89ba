import { distance, type Point } from '@/engine/pixels/geometry';
import type { ToolGesture, ToolPointer } from '../../painter/tools/tool';
import { indexNear } from './draft';
import type { TextEdit } from './text-edit';

/** A pointer that stays this near, in CSS pixels, has only tapped. Pens and fingers wobble. */
export const TAP_RADIUS = 6;

type Range = readonly [start: number, end: number];

/** What one, two or three clicks take at a place in the text: nothing, the word or the line. */
export function rangeAt(content: string, index: number, clicks: number): Range {
  if (clicks === 1) return [index, index];
  const start = content.slice(0, index).lastIndexOf('\n') + 1;
  const line = content.slice(start).split('\n', 1)[0]!;
  const words = new Intl.Segmenter(undefined, { granularity: 'word' }).segment(line);
  // At the end of a word the index is already that of the space behind it.
  const near = [index - start, index - start - 1].flatMap((place) => words.containing(place) ?? []);
  const word = clicks === 2 ? (near.find(({ isWordLike }) => isWordLike) ?? near[0]) : undefined;
  return word ? [start + word.index, start + word.index + word.segment.length] : [start, start + line.length];
}

export function selectGesture(edit: TextEdit, first: ToolPointer, clicks: number): ToolGesture {
  const { input } = edit;
  const before = [input.fixedEnd, input.marked.getState().caret] as const;
  const rangeUnder = (point: Point): Range =>
    rangeAt(edit.draft!.block.content, indexNear(edit.draft!, point), clicks);
  const [heldStart, heldEnd] = first.shiftKey ? [before[0], before[0]] : rangeUnder(first);
  const reach = (point: Point): void => {
    if (!edit.draft) return;
    const [start, end] = rangeUnder(point);
    if (start < heldStart) input.select(heldEnd, start);
    else input.select(heldStart, Math.max(end, heldEnd));
  };
  reach(first);
  return {
    move: (pointers) => reach(pointers.at(-1)!),
    // A touch may bring up the keyboard on the screen only once it has lifted.
    complete: () => input.element.focus({ preventScroll: true }),
    cancel: () => input.select(...before),
  };
}

/** A drag moves the open text by whole pixels, and with Shift along one axis. A mere tap calls `onTap`. */
export function moveGesture(edit: TextEdit, first: ToolPointer, onTap: () => void): ToolGesture {
  const anchor = edit.draft?.block.anchor;
  let isDrag = false;
  return {
    move(pointers) {
      const { x, y, inView, shiftKey } = pointers.at(-1)!;
      isDrag ||= distance(inView, first.inView) > TAP_RADIUS;
      if (!isDrag || !anchor) return;
      const by = { x: Math.round(x - first.x), y: Math.round(y - first.y) };
      if (shiftKey) by[Math.abs(by.x) < Math.abs(by.y) ? 'x' : 'y'] = 0;
      edit.moveTo({ x: anchor.x + by.x, y: anchor.y + by.y });
    },
    complete() {
      if (!isDrag || !anchor) onTap();
    },
    cancel: () => anchor && edit.moveTo(anchor),
  };
}
