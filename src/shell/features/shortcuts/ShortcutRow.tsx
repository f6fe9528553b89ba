import { Plus, RotateCcw, X } from 'lucide-react';
import { useRef, useState } from 'react';
import { Button, IconButton } from '@/ui/Button';
import { Icon } from '@/ui/Icon';
import { type Command, nameOf } from '../../commands/command';
import { useShell } from '../../shell-context';
import { ChordRecorder } from './ChordRecorder';

interface ShortcutRowProps {
  command: Command;
  isRecording: boolean;
  setRecording: (isRecording: boolean) => void;
}

export function ShortcutRow({ command, isRecording, setRecording }: ShortcutRowProps) {
  const { keymap } = useShell();
  const [isConfirmingReset, setConfirmingReset] = useState(false);
  const addButton = useRef<HTMLButtonElement>(null);
  const { id } = command;
  const name = nameOf(command);
  const resetConflicts = keymap.defaultsOf(id).flatMap((chord) => {
    const rival = keymap.commandFor(chord);
    return rival && rival.id !== id ? [`${keymap.format(chord)} is now used by ${nameOf(rival)}.`] : [];
  });

  /** The control that was used is about to go, and the focus should not go with it. */
  const finish = (change: () => void) => (): void => {
    change();
    setConfirmingReset(false);
    addButton.current?.focus();
  };
  const reset = finish(() => keymap.reset(id));

  return (
    <li className="shortcut" aria-label={name}>
      <div className="row">
        <span className="grow">{name}</span>
        {keymap.keysOf(id).map((chord) => (
          <button
            key={chord}
            type="button"
            className="chord"
            aria-label={`Remove ${keymap.format(chord)} from ${name}`}
            title="Remove this shortcut"
            onClick={finish(() => keymap.unassign(id, chord))}
          >
            <kbd>{keymap.format(chord)}</kbd>
            <Icon source={X} size={12} />
          </button>
        ))}
        {keymap.isCustomized(id) && (
          <IconButton
            icon={RotateCcw}
            label={`Reset ${name}`}
            onClick={resetConflicts.length > 0 ? () => setConfirmingReset(true) : reset}
          />
        )}
        <IconButton
          ref={addButton}
          icon={Plus}
          label={`Add a shortcut for ${name}`}
          onClick={() => setRecording(true)}
        />
      </div>
      {isRecording && <ChordRecorder command={command} onDone={finish(() => setRecording(false))} />}
      {isConfirmingReset && (
        <div className="chord-recorder row">
          <span className="grow danger" role="alert">
            {resetConflicts.join(' ')}
          </span>
          <Button variant="primary" onClick={reset}>
            Reset anyway
          </Button>
          <Button onClick={() => setConfirmingReset(false)}>Cancel</Button>
        </div>
      )}
    </li>
  );
}
