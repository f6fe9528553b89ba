import { Button } from '@/ui/Button';
import { useShell } from '../../shell-context';
import { useSignal } from '../../signal';
import { FIND_COMMAND } from './palette';

export function PaletteButton() {
  const { commands, keymap } = useShell();
  useSignal(keymap.changed);
  return (
    <Button
      className="palette-button"
      icon={FIND_COMMAND.icon}
      aria-label="Find a command"
      title={['Find a command', keymap.hintFor(FIND_COMMAND.id)].filter(Boolean).join(' · ')}
      onClick={() => commands.run(FIND_COMMAND)}
    >
      <span>Find a command</span>
      <kbd>{keymap.hintFor(FIND_COMMAND.id)}</kbd>
    </Button>
  );
}
