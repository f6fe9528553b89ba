import { isTyping } from '@/shell/keys/key-dispatcher';
import { fileHandlerAt } from '@/ui/FileZone';

/** Calls `receive` with the files that are dropped on the window or pasted into it, unless a `FileZone` takes them. */
export function watchIncomingFiles(signal: AbortSignal, receive: (files: File[]) => void): void {
  const take = (event: Event, transfer: DataTransfer | null, handle = receive): void => {
    const files = Array.from(transfer?.files ?? []);
    if (files.length === 0) return;
    // Left alone, the browser would leave the page to show a dropped file.
    event.preventDefault();
    handle(files);
  };
  const options = { signal, capture: true };
  window.addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
    options,
  );
  window.addEventListener(
    'drop',
    (event) => take(event, event.dataTransfer, fileHandlerAt(event.target, 'onDrop')),
    options,
  );
  window.addEventListener(
    'paste',
    (event) =>
      isTyping(event) || take(event, event.clipboardData, fileHandlerAt(document.activeElement, 'onPaste')),
    options,
  );
}
