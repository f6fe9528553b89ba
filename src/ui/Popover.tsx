import { Popover as Radix } from 'radix-ui';
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import './popover.css';

interface PopoverProps {
  label: string;
  /** The button that opens it. */
  trigger: ReactElement;
  align?: 'start';
  children: ReactNode;
}

/** A text field lets go of the focus on Enter, and the next keys would then be taken for shortcuts. */
function keepFocus({ target }: KeyboardEvent): void {
  if (document.activeElement === document.body && target instanceof HTMLElement) target.focus();
}

/** A small panel of controls under a button. It is modal, so that the press that closes it does nothing else. */
export function Popover({ label, trigger, align, children }: PopoverProps) {
  return (
    <Radix.Root modal>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          className="popover-panel column"
          aria-label={label}
          align={align}
          onKeyDown={keepFocus}
          sideOffset={8}
          collisionPadding={8}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
