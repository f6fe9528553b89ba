// @vitest-environment jsdom
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Eraser } from 'lucide-react';
import { expect, test, vi } from 'vitest';
import { IconButton } from '@/ui/Button';
import { Dialog } from '@/ui/Dialog';
import { TooltipProvider } from '@/ui/Tooltip';

test.each([
  ['textbox', <input key="field" />],
  ['dialog', <IconButton key="button" icon={Eraser} label="Clear" />],
])('a dialog puts the focus on the %s, and one Escape closes it', async (role, first) => {
  const onClose = vi.fn();
  render(
    <TooltipProvider>
      <Dialog title="Brush" onClose={onClose}>
        {first}
      </Dialog>
    </TooltipProvider>,
  );
  expect(screen.getByRole(role)).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  expect(onClose).toHaveBeenCalledOnce();
});
