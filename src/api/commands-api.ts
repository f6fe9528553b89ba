import * as z from 'zod/mini';
import type { Action, Command } from '@/shell/commands/command';
import { parseChord, whyReserved } from '@/shell/keys/chord';
import type { Toolkit } from '@/shell/toolkit';
import type { Holdings } from './holdings';
import { requireFields } from './require-fields';
import type { CommandDefinition, Commands, Disposable } from './types';

/** Declares a command and binds it for every editor. */
export function addCommand<Args>(
  toolkit: Toolkit,
  holdings: Holdings,
  command: Command<Args>,
  action: Action<Args>,
): Disposable {
  const { platform } = toolkit.keymap;
  if (command.keys !== undefined && !Array.isArray(command.keys))
    throw new TypeError('"keys" must be a list, such as ["F8"].');
  for (const text of command.keys ?? []) {
    const reason = whyReserved(parseChord(String(text), platform), platform);
    if (reason) throw new Error(reason);
  }
  return holdings.keep((undo) => {
    undo(toolkit.commands.add(command));
    undo(toolkit.globalScope.bind(command, action));
    toolkit.commands.stateChanged.emit();
  });
}

export const commandsApi = (toolkit: Toolkit, holdings: Holdings): Commands => ({
  add(definition: CommandDefinition) {
    requireFields('A command', definition, { id: 'string', label: 'string', run: 'function' });
    const { id, label, category = 'Extensions', tooltip, icon, keys } = definition;
    const answers = (question: 'enabled' | 'checked' | 'visible'): boolean =>
      Boolean(holdings.guard(() => definition[question]?.()));
    return addCommand(
      toolkit,
      holdings,
      { id, label, category, tooltip, icon, keys, args: z.unknown() },
      {
        run: (args) => definition.run(args),
        whyDisabled: () =>
          definition.enabled && !answers('enabled') ? `${label} is not available now.` : undefined,
        checked: definition.checked && (() => answers('checked')),
        visible: definition.visible && (() => answers('visible')),
      },
    );
  },
  list: () =>
    toolkit.commands
      .list()
      .map(({ id, label, category }) => ({ id, label, category, keys: toolkit.keymap.keysOf(id) })),
  execute: (id: string, args?: unknown) => toolkit.commands.execute(String(id), args),
});
