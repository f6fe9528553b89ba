interface DragHandlers {
  move(event: PointerEvent): void;
  /** `event` is missing if the drag was canceled, by Escape or by the browser. */
  end?(event?: PointerEvent): void;
}

/** Follows a pressed pointer, wherever it goes, until it lifts. */
export function followDrag(down: { pointerId: number }, handlers: DragHandlers): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const finish = (event?: PointerEvent): void => {
    listening.abort();
    handlers.end?.(event);
  };
  const own = (handle: (event: PointerEvent) => void) => (event: PointerEvent) => {
    if (event.pointerId === down.pointerId) handle(event);
  };
  const cancelOnEscape = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') finish();
  };
  window.addEventListener(
    'pointermove',
    own((event) => handlers.move(event)),
    options,
  );
  window.addEventListener('pointerup', own(finish), options);
  window.addEventListener(
    'pointercancel',
    own(() => finish()),
    options,
  );
  window.addEventListener('keydown', cancelOnEscape, options);
}

/** Whether a pointer has gone far enough from where it was pressed to mean a drag. Pens wobble when they tap. */
export const hasLeft = (down: { clientX: number; clientY: number }, event: PointerEvent): boolean =>
  Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > 4;
