import { render } from '@testing-library/react';
import { onTestFinished } from 'vitest';
import { ShellContext } from '@/shell/shell-context';
import { Toolkit } from '@/shell/toolkit';
import { TooltipProvider } from '@/ui/Tooltip';

/** Preferences that go through JSON, as the browser's do. */
export function memoryPreferences() {
  const texts = new Map();
  return {
    read: (key) => JSON.parse(texts.get(key) ?? 'null') ?? undefined,
    write: (key, value) => texts.set(key, JSON.stringify(value)),
  };
}

export function startToolkit({ preferences = memoryPreferences(), platform = 'other' } = {}) {
  const toolkit = new Toolkit(preferences, platform);
  const keys = toolkit.keys.attach();
  onTestFinished(() => keys.dispose());
  return toolkit;
}

export const renderIn = (toolkit, content) =>
  render(
    <ShellContext value={toolkit}>
      <TooltipProvider>{content}</TooltipProvider>
    </ShellContext>,
  );
