import type { Action } from '@/shell/commands/command';
import type { Toolkit } from '@/shell/toolkit';

/** Opens a tab, or closes it if it is open. */
export const tabToggle = (toolkit: Toolkit, id: string): Action<void> => ({
  run: () => toolkit.layout?.toggle(id),
  checked: () => toolkit.layout?.isOpen(id) ?? false,
});
