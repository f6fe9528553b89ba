import type { ReactNode } from 'react';

type FileHandler = (files: File[]) => void;

interface FileZoneProps {
  className: string;
  onDrop: FileHandler;
  /** Gets the files that are pasted while the focus is inside. */
  onPaste?: FileHandler;
  children: ReactNode;
}

const zones = new WeakMap<Element, Pick<FileZoneProps, 'onDrop' | 'onPaste'>>();

/** The handler of the zone around `target`. Whoever watches the window for files asks for this first. */
export function fileHandlerAt(
  target: EventTarget | null,
  kind: 'onDrop' | 'onPaste',
): FileHandler | undefined {
  if (!(target instanceof Element)) return undefined;
  // A tab's title stands for its panel.
  const panel = document.getElementById(target.closest('[role=tab]')?.getAttribute('aria-controls') ?? '');
  const zone = panel?.querySelector('[data-file-zone]') ?? target.closest('[data-file-zone]');
  return zone ? zones.get(zone)?.[kind] : undefined;
}

/** A part of the window that has its own use for files. */
export function FileZone({ className, children, ...handlers }: FileZoneProps) {
  return (
    <div
      ref={(element) => void (element && zones.set(element, handlers))}
      className={className}
      tabIndex={-1}
      data-file-zone
    >
      {children}
    </div>
  );
}
