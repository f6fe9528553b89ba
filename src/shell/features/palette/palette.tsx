import { Search } from 'lucide-react';
import * as z from 'zod/mini';
import { type Command, declareCommand } from '../../commands/command';
import type { Contribution } from '../../contribution';
import { rememberedStore } from '../../preferences';
import type { ShellServices } from '../../services';
import { CommandPalette } from './CommandPalette';

export const FIND_COMMAND = declareCommand({
  id: 'help.findCommand',
  label: 'Find a Command…',
  category: 'Help',
  icon: Search,
  keys: ['Mod+K'],
});

const MOST_RECENT = 8;

export function paletteFeature(shell: ShellServices): Contribution {
  const { commands, dialogs, preferences } = shell;
  const memory = rememberedStore<{ recent: string[] }>(
    preferences,
    'palette',
    { recent: z.array(z.string()) },
    { recent: [] },
  );

  const isOffered = (command: Command): boolean =>
    command !== FIND_COMMAND &&
    commands.stateOf(command.id).visible &&
    commands.runsWithoutArguments(command);

  const showPalette = (): void =>
    dialogs.show((close) => (
      <CommandPalette
        commands={commands.list().filter(isOffered)}
        recent={memory.getState().recent}
        onClose={close}
        onChoose={({ id }) => {
          memory.setState(({ recent }) => ({ recent: [...new Set([id, ...recent])].slice(0, MOST_RECENT) }));
          close();
          commands.run(id);
        }}
      />
    ));

  return {
    bindShortcuts: (scope) => void scope.bind(FIND_COMMAND, showPalette),
    extendMenu: (menus) => void menus.addCommands('Main.Help', 'find', [FIND_COMMAND]),
  };
}
