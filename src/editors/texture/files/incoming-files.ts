import { isTyping } from '@/shell/keys/key-dispatcher';

/** Calls `receive` with the files that are dropped on the window or pasted into it. */
export function watchIncomingFiles(signal: AbortSignal, receive: (files: File[]) => void): void {
  const take = (event: Event, transfer: DataTransfer | null): void => {
    const files = Array.from(transfer?.files ?? []);
    if (files.length === 0) return;
    // Left alone, the browser would leave the page to show a dropped file.
    event.preventDefault();
    receive(files);
  };
  const options = { signal, capture: true };
  window.addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
    options,
  );
  window.addEventListener('drop', (event) => take(event, event.dataTransfer), options);
  window.addEventListener('paste', (event) => isTyping(event) || take(event, event.clipboardData), options);
}
