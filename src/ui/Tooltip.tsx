import { Tooltip as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { isFocusByPointer } from './focus-source';

export interface TooltipProps {
  label: string;
  shortcut?: string;
  detail?: string;
  side?: 'bottom' | 'right';
  children: ReactElement;
}

export function TooltipProvider({ children }: { children: ReactNode }) {
  return (
    <Radix.Provider delayDuration={500} disableHoverableContent>
      {children}
    </Radix.Provider>
  );
}

export function Tooltip({ label, shortcut, detail, side = 'bottom', children }: TooltipProps) {
  return (
    <Radix.Root>
      {/* Focus that merely comes back after a click is no request for help. */}
      <Radix.Trigger asChild onFocus={(event) => isFocusByPointer() && event.preventDefault()}>
        {children}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="tooltip" side={side} sideOffset={6} collisionPadding={8}>
          {label}
          {shortcut && <kbd>{shortcut}</kbd>}
          {detail && <p className="muted">{detail}</p>}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
