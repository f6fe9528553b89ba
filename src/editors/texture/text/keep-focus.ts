const NEEDS_KEYS = 'textarea, select, input:not([type=checkbox], [type=color]), [role=dialog], [role=menu]';

/**
 * Gives a field the keyboard, and takes it back from whatever is merely clicked, until `signal` aborts.
 * Otherwise the letters that follow a click on a slider would run as shortcuts.
 */
export function keepFocus(field: HTMLElement, signal: AbortSignal): void {
  const focus = (): void => field.focus({ preventScroll: true });
  const reclaim = (): void => {
    const focused = document.activeElement;
    const isByChoice = document.documentElement.dataset.focusBy === 'keyboard' && focused !== document.body;
    if (!signal.aborted && !isByChoice && !focused?.closest(NEEDS_KEYS)) focus();
  };
  window.addEventListener('focusin', reclaim, { signal });
  // Where nothing else takes the focus, no later event tells.
  window.addEventListener('focusout', ({ relatedTarget }) => relatedTarget ?? setTimeout(reclaim), {
    signal,
  });
  focus();
}
