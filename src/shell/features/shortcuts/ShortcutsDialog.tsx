import { useState } from 'react';
import { Button } from '@/ui/Button';
import { Dialog, FormDialog } from '@/ui/Dialog';
import { messageOf } from '@/ui/error-message';
import { Input, Select } from '@/ui/fields';
import { download, pickFiles, readText } from '@/ui/files';
import type { Command } from '../../commands/command';
import { useShell } from '../../shell-context';
import { useSignal } from '../../signal';
import { ShortcutRow } from './ShortcutRow';
import './shortcuts.css';

export function ShortcutsDialog({ onClose }: { onClose: () => void }) {
  const { commands, dialogs, keymap } = useShell();
  useSignal(keymap.changed);
  const [query, setQuery] = useState('');
  const [category, setCategory] = useState('');
  const [recordingId, setRecordingId] = useState<string>();
  const [message, setMessage] = useState<{ text: string; isProblem?: boolean }>();

  // Commands of other editors are listed too, unless they need arguments that nothing here could ask for.
  const bindable = commands
    .list()
    .filter((command) => commands.runsWithoutArguments(command) || command.keys);
  const categories = [...new Set(bindable.map((command) => command.category))].sort();
  const matches = (command: Command): boolean => {
    const text = [
      command.label,
      command.category,
      ...keymap.keysOf(command.id).map((chord) => keymap.format(chord)),
    ].join(' ');
    return query.split(/\s+/).every((word) => text.toLowerCase().includes(word.toLowerCase()));
  };
  const groups = categories
    .filter((name) => !category || name === category)
    .map((name) => ({
      name,
      found: bindable.filter((command) => command.category === name && matches(command)),
    }))
    .filter(({ found }) => found.length > 0);

  async function importFile(): Promise<void> {
    const [file] = await pickFiles(['.json', 'application/json']);
    if (!file) return;
    try {
      setMessage({ text: [`Imported ${file.name}.`, ...keymap.importText(await readText(file))].join(' ') });
    } catch (error) {
      setMessage({ text: messageOf(error), isProblem: true });
    }
  }

  const confirmResetAll = (): void =>
    dialogs.show((close) => (
      <FormDialog
        title="Reset All Shortcuts?"
        submitLabel="Reset"
        onSubmit={() => keymap.resetAll()}
        onClose={close}
      >
        <p>Your own shortcuts will be removed. To keep a copy, export them first.</p>
      </FormDialog>
    ));

  return (
    <Dialog title="Keyboard Shortcuts" width={640} holdsEscape={recordingId !== undefined} onClose={onClose}>
      <div className="row">
        <Input
          className="grow"
          type="search"
          aria-label="Search"
          placeholder="Search by command or key"
          value={query}
          onChange={setQuery}
        />
        <Select
          aria-label="Category"
          value={category}
          choices={[
            { value: '', label: 'All categories' },
            ...categories.map((name) => ({ value: name, label: name })),
          ]}
          onChange={setCategory}
        />
      </div>
      <div className="column shortcut-list">
        {groups.length === 0 && <p className="muted">No command matches.</p>}
        {groups.map(({ name, found }) => (
          <section key={name}>
            <h3>{name}</h3>
            <ul>
              {found.map((command) => (
                <ShortcutRow
                  key={command.id}
                  command={command}
                  isRecording={recordingId === command.id}
                  setRecording={(isRecording) => setRecordingId(isRecording ? command.id : undefined)}
                />
              ))}
            </ul>
          </section>
        ))}
      </div>
      {message && (
        <p className={message.isProblem ? 'danger' : 'muted'} role="status">
          {message.text}
        </p>
      )}
      <div className="row">
        <Button onClick={() => void importFile()}>Import…</Button>
        <Button
          onClick={() =>
            download(new Blob([keymap.exportText()], { type: 'application/json' }), 'ithaca-shortcuts.json')
          }
        >
          Export
        </Button>
        <Button disabled={!keymap.isCustomized()} onClick={confirmResetAll}>
          Reset all…
        </Button>
        <span className="grow" />
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      </div>
    </Dialog>
  );
}
