import { type KeyboardEvent, useRef, useState } from 'react';
import { Button } from '@/ui/Button';
import { type Command, nameOf } from '../../commands/command';
import { type Chord, whyReserved } from '../../keys/chord';
import { chordsOf } from '../../keys/key-event';
import { useShell } from '../../shell-context';

/** Listens for a chord. A free one applies at once; one that is in use waits for a yes. */
export function ChordRecorder({ command, onDone }: { command: Command; onDone: () => void }) {
  const { keymap } = useShell();
  const [chord, setChord] = useState<Chord>();
  const isAltAlone = useRef(false);
  const refusal = chord && whyReserved(chord, keymap.platform);
  const rival = chord ? keymap.commandFor(chord) : undefined;

  function assign(chosen: Chord): void {
    keymap.assign(command.id, chosen);
    onDone();
  }

  /** A press can mean several chords. If one of them is in use, that is the one that the user would lose. */
  function record(meanings: Chord[]): void {
    const pressed = meanings.find((meaning) => keymap.commandFor(meaning)) ?? meanings[0];
    if (!pressed) return;
    const owner = keymap.commandFor(pressed);
    if (whyReserved(pressed, keymap.platform) || (owner && owner.id !== command.id)) setChord(pressed);
    else assign(pressed);
  }

  function handleKeyDown(event: KeyboardEvent): void {
    const meanings = chordsOf(event.nativeEvent, keymap.platform);
    if (/^(Shift\+)?Tab$/.test(meanings[0] ?? '') || event.key === 'Escape') return;
    event.preventDefault();
    // Alt is a shortcut of its own only if it comes up with no other key in between.
    isAltAlone.current = event.key === 'Alt';
    if (!isAltAlone.current) record(meanings);
  }

  return (
    <div className="chord-recorder row" onKeyDown={(event) => event.key === 'Escape' && onDone()}>
      <input
        className="input"
        autoFocus
        readOnly
        aria-label={`New shortcut for ${nameOf(command)}`}
        placeholder="Press the keys"
        value={chord ? keymap.format(chord) : ''}
        onKeyDown={handleKeyDown}
        onKeyUp={(event) => event.key === 'Alt' && isAltAlone.current && record(['Alt'])}
      />
      <span className="grow danger" role="alert">
        {refusal ?? (rival && `Already used by ${nameOf(rival)}.`)}
      </span>
      {chord && rival && !refusal && (
        <Button variant="primary" onClick={() => assign(chord)}>
          Reassign
        </Button>
      )}
      <Button onClick={onDone}>Cancel</Button>
    </div>
  );
}
