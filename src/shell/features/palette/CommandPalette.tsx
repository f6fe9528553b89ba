import { Command as List } from 'cmdk';
import { useState } from 'react';
import { Dialog } from '@/ui/Dialog';
import { Icon } from '@/ui/Icon';
import type { Command } from '../../commands/command';
import { useShell } from '../../shell-context';
import { rankCommands } from './rank-commands';

interface CommandPaletteProps {
  commands: readonly Command[];
  recent: readonly string[];
  onChoose: (command: Command) => void;
  onClose: () => void;
}

export function CommandPalette({ commands, recent, onChoose, onClose }: CommandPaletteProps) {
  const shell = useShell();
  const [query, setQuery] = useState('');
  return (
    <Dialog title="Find a Command" width={560} onClose={onClose}>
      <List className="palette" label="Command name" shouldFilter={false} vimBindings={false} loop>
        <List.Input
          className="input"
          autoFocus
          placeholder="Type what you want to do"
          value={query}
          onValueChange={setQuery}
        />
        <List.List>
          <List.Empty className="menu-item muted">No command matches.</List.Empty>
          {rankCommands(commands, query, recent).map((command) => {
            const { whyDisabled } = shell.commands.stateOf(command.id);
            return (
              <List.Item
                key={command.id}
                className="menu-item"
                value={command.id}
                onSelect={() => onChoose(command)}
              >
                <span className="menu-mark">{command.icon && <Icon source={command.icon} />}</span>
                <span className={whyDisabled ? 'muted' : ''}>{command.label}</span>
                <span className="palette-detail muted grow truncated">{whyDisabled ?? command.category}</span>
                <kbd>{shell.keymap.hintFor(command.id)}</kbd>
              </List.Item>
            );
          })}
        </List.List>
      </List>
    </Dialog>
  );
}
