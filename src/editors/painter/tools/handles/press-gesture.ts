import { distance, type Point } from '@/engine/pixels/geometry';
import type { ToolGesture, ToolPointer } from '../tool';
import type { Modifiers } from './figure';

interface PressHandlers {
  drag(to: Point, modifiers: Modifiers): void;
  click(modifiers: Modifiers): void;
  /** Called only after a drag. */
  cancel(): void;
}

/**
 * Tells a click from a drag, which begins `slack` CSS pixels from the press. Nothing happens before that,
 * so the first finger of a pinch leaves live work alone.
 */
export function pressGesture(first: ToolPointer, slack: number, handlers: PressHandlers): ToolGesture {
  const listening = new AbortController();
  let dragged: ToolPointer | undefined;

  // A modifier takes effect at once, also while the pointer rests.
  const onKey = ({ key, repeat, shiftKey, altKey }: KeyboardEvent): void => {
    if (dragged && !repeat && (key === 'Shift' || key === 'Alt'))
      handlers.drag(dragged, { shiftKey, altKey });
  };
  for (const name of ['keydown', 'keyup'] as const)
    window.addEventListener(name, onKey, { signal: listening.signal, capture: true });

  return {
    move(pointers) {
      if (!dragged && pointers.every(({ inView }) => distance(inView, first.inView) <= slack)) return;
      dragged = pointers.at(-1)!;
      handlers.drag(dragged, dragged);
    },
    complete() {
      listening.abort();
      if (!dragged) handlers.click(first);
    },
    cancel() {
      listening.abort();
      if (dragged) handlers.cancel();
    },
  };
}
