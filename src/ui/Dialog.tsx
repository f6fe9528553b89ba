import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type CSSProperties, type ReactNode, useState } from 'react';
import { Button } from './Button';
import { isAbort, messageOf } from './error-message';

interface DialogProps {
  title: string;
  width?: number;
  onClose: () => void;
  /** Keeps Escape for the dialog's content while it is set. */
  holdsEscape?: boolean;
  /** Leaves the canvas in sight. */
  aside?: boolean;
  children: ReactNode;
}

/** An icon button that got the focus would show its tooltip, and the tooltip would take the first Escape. */
function skipIconButton(event: Event): void {
  const dialog = event.target as HTMLElement;
  if (!dialog.querySelector('input, select, button, [tabindex="0"]')?.matches('.icon-only')) return;
  event.preventDefault();
  dialog.focus();
}

export function Dialog({ title, width = 420, onClose, holdsEscape, aside, children }: DialogProps) {
  const [opener] = useState(document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className={`dialog-overlay ${aside ? 'aside' : ''}`} />
        <Radix.Content
          className={`dialog ${aside ? 'aside' : ''}`}
          style={{ '--dialog-width': `${width}px` } as CSSProperties}
          aria-describedby={undefined}
          onEscapeKeyDown={(event) => holdsEscape && event.preventDefault()}
          onInteractOutside={(event) => event.preventDefault()}
          onOpenAutoFocus={skipIconButton}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
        >
          <Radix.Title>{title}</Radix.Title>
          {children}
          <Button
            className="dialog-close icon-only"
            variant="quiet"
            icon={X}
            aria-label="Close"
            title="Close (Esc)"
            onClick={onClose}
          />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface FormDialogProps extends DialogProps {
  submitLabel: string;
  canSubmit?: boolean;
  /** The dialog closes when this succeeds, and shows the message when it throws. */
  onSubmit: () => unknown;
  otherActions?: ReactNode;
}

export function FormDialog({
  submitLabel,
  canSubmit = true,
  onSubmit,
  otherActions,
  children,
  ...dialog
}: FormDialogProps) {
  const [problem, setProblem] = useState<string>();

  async function submit(): Promise<void> {
    try {
      await onSubmit();
      dialog.onClose();
    } catch (error) {
      if (!isAbort(error)) setProblem(messageOf(error));
    }
  }

  return (
    <Dialog {...dialog}>
      <form
        className="column"
        noValidate
        onChange={() => setProblem(undefined)}
        onSubmit={(event) => {
          event.preventDefault();
          void submit();
        }}
      >
        {children}
        {problem && (
          <p className="danger" role="alert">
            {problem}
          </p>
        )}
        <div className="row dialog-actions">
          <Button onClick={dialog.onClose}>Cancel</Button>
          {otherActions}
          <Button type="submit" variant="primary" disabled={!canSubmit}>
            {submitLabel}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
