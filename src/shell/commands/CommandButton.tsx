import { useSyncExternalStore } from 'react';
import { Button, IconButton } from '@/ui/Button';
import { Tooltip } from '@/ui/Tooltip';
import { useShell } from '../shell-context';
import { type Command, nameOf } from './command';

interface CommandButtonProps<Args> {
  command: Command<Args>;
  args?: Args;
  /** Shown beside the icon. Without it the button is its icon alone. */
  text?: string;
  variant?: 'primary' | 'quiet';
  side?: 'right';
}

/** A button that takes its name, shortcut and state from a command. */
export function CommandButton<Args>({ command, args, text, variant, side }: CommandButtonProps<Args>) {
  const { commands, keymap } = useShell();
  const read = () => ({ ...commands.stateOf(command.id, args), shortcut: keymap.hintFor(command.id) });
  useSyncExternalStore(commands.stateChanged.subscribe, () => JSON.stringify(read()));
  const { visible, whyDisabled, checked, shortcut } = read();
  if (!visible) return null;

  const tip = { label: nameOf(command), shortcut, detail: whyDisabled ?? command.tooltip, side };
  // Not `disabled`: the button has to stay in reach to say why it cannot be used.
  const state = {
    'aria-disabled': whyDisabled !== undefined,
    'aria-pressed': checked,
    onClick: () => commands.run(command, args),
  };
  if (command.icon && !text) return <IconButton icon={command.icon} {...tip} {...state} />;
  return (
    <Tooltip {...tip}>
      <Button icon={command.icon} variant={variant} {...state}>
        {text ?? tip.label}
      </Button>
    </Tooltip>
  );
}
