import { CommandButton } from '@/shell/commands/CommandButton';
import { APPLY_WORK, CANCEL_WORK } from './tool-feature';

/** Ends a live edit without a keyboard. For the end of a tool's options. */
export function LiveButtons() {
  return (
    <>
      <CommandButton command={APPLY_WORK} text="Apply" variant="primary" />
      <CommandButton command={CANCEL_WORK} text="Cancel" />
    </>
  );
}
