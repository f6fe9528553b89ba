import { Copy, History, Pencil, Trash2 } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { useCallback, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { formatCount } from '@/engine/document/limits';
import type { LibraryEntry } from '@/io/storage/library/records';
import { IconButton } from '@/ui/Button';
import { Dialog, FormDialog } from '@/ui/Dialog';
import { messageOf } from '@/ui/error-message';
import { formatBytes } from '@/ui/format-bytes';
import { TextField } from '@/ui/TextField';
import type { Workspace } from '../../painter/workspace';
import { NEW, RENAME } from '../files/file-commands';
import { isListed, type Library } from './library';
import { openFromLibrary } from './opening';
import './library.css';

interface LibraryProps {
  workspace: Workspace;
  library: Library;
  onClose: () => void;
}

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;

function ago(time: number): string {
  const seconds = Math.max(0, (Date.now() - time) / 1000);
  const [unit, length] = UNITS.find(([, each]) => seconds >= each) ?? UNITS[3];
  return new Intl.RelativeTimeFormat('en-US', { numeric: 'auto' }).format(
    -Math.floor(seconds / length),
    unit,
  );
}

const dateOf = (time: number): string =>
  new Date(time).toLocaleString('en-US', { dateStyle: 'medium', timeStyle: 'short' });

function Picture({ thumbnail }: Pick<LibraryEntry, 'thumbnail'>) {
  const ref = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (thumbnail)
      ref
        .current!.getContext('2d')!
        .putImageData(new ImageData(new Uint8ClampedArray(thumbnail.rgba), thumbnail.width), 0, 0);
  }, [thumbnail]);
  return (
    <span className="library-picture">
      {thumbnail && (
        <canvas ref={ref} className="checkered" width={thumbnail.width} height={thumbnail.height} />
      )}
    </span>
  );
}

function Row({
  workspace,
  library,
  onClose,
  entry,
  attempt,
}: LibraryProps & { entry: LibraryEntry; attempt: (work: () => Promise<unknown>) => Promise<void> }) {
  const { keeper, toolkit } = workspace;
  const { id, name, width, height, frames, bytes, versions } = entry;
  const [isRenaming, setRenaming] = useState(false);
  const isOpen = id === keeper.currentId;
  const details = [
    `${width} × ${height}`,
    frames > 1 && `${formatCount(frames)} frames`,
    formatBytes(bytes),
    isOpen ? 'open now' : ago(versions[0]!.time),
  ];
  const rename = (text: string) =>
    isOpen ? toolkit.commands.execute(RENAME, { name: text }) : library.rename(id, text);

  async function remove(): Promise<void> {
    if (isOpen) await toolkit.commands.execute(NEW, { width, height, animated: frames > 1 });
    await keeper.settled();
    await library.remove(id);
  }
  const askToRemove = (): void =>
    toolkit.dialogs.show((close) => (
      <FormDialog
        title="Delete Document"
        submitLabel="Delete"
        onSubmit={() => attempt(remove)}
        onClose={close}
      >
        <p>Delete “{name}” and its older versions from this browser? This cannot be undone.</p>
      </FormDialog>
    ));

  return (
    <li className="row" aria-label={name}>
      {isRenaming ? (
        <>
          <Picture thumbnail={entry.thumbnail} />
          <TextField
            autoFocus
            className="grow"
            label="Name"
            value={name}
            onCommit={(text) => text.trim() && void attempt(() => rename(text.trim()))}
            onDone={() => setRenaming(false)}
          />
        </>
      ) : (
        <button
          type="button"
          className="row grow"
          aria-current={isOpen}
          onClick={() => (onClose(), void openFromLibrary(workspace, entry))}
        >
          <Picture thumbnail={entry.thumbnail} />
          <span className="grow">
            <span className="truncated">{name}</span>
            <span className="muted truncated">{details.filter(Boolean).join(' · ')}</span>
          </span>
        </button>
      )}
      <DropdownMenu.Root>
        <DropdownMenu.Trigger asChild>
          <IconButton icon={History} label="Older Versions" disabled={versions.length < 2} />
        </DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content className="menu" align="end" collisionPadding={8}>
            <DropdownMenu.Label className="menu-label">Open as a copy</DropdownMenu.Label>
            {versions.slice(1).map((version) => (
              <DropdownMenu.Item
                key={version.number}
                className="menu-item"
                onSelect={() => (
                  onClose(),
                  void library.openCopy(entry, version, `(${dateOf(version.time)})`).catch(toolkit.report)
                )}
              >
                <span className="menu-mark" />
                <span className="grow">{ago(version.time)}</span>
                <kbd>{dateOf(version.time)}</kbd>
              </DropdownMenu.Item>
            ))}
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
      <IconButton icon={Pencil} label="Rename" onClick={() => setRenaming(true)} />
      <IconButton
        icon={Copy}
        label="Duplicate"
        onClick={() => void attempt(() => library.duplicate(entry))}
      />
      <IconButton icon={Trash2} label="Delete" onClick={askToRemove} />
    </li>
  );
}

export function LibraryDialog(props: LibraryProps) {
  const { workspace, library, onClose } = props;
  const [entries, setEntries] = useState<LibraryEntry[]>();
  const [problem, setProblem] = useState<string>();
  const [isPersisted, setPersisted] = useState(true);
  const attempt = useCallback(
    (work: () => Promise<unknown>): Promise<void> =>
      work()
        .then(() => workspace.keeper.settled())
        .then(() => library.entries())
        .then(
          (all) => (setEntries(all.filter(isListed)), setProblem(undefined)),
          (error: unknown) => setProblem(messageOf(error)),
        ),
    [workspace, library],
  );
  useEffect(
    () =>
      void attempt(async () => 'storage' in navigator && setPersisted(await navigator.storage.persisted())),
    [attempt],
  );

  return (
    <Dialog title="Library" width={600} onClose={onClose}>
      {entries?.length === 0 && <p className="muted">What you draw is kept here, in this browser.</p>}
      <ul className="column library">
        {entries?.map((entry) => (
          <Row key={entry.id} {...props} entry={entry} attempt={attempt} />
        ))}
      </ul>
      {problem && (
        <p className="danger" role="alert">
          {problem}
        </p>
      )}
      {entries && entries.length > 0 && (
        <p className="muted">
          {formatBytes(entries.reduce((sum, { bytes }) => sum + bytes, 0))} in all.{' '}
          {isPersisted
            ? 'Clearing this site’s data deletes it.'
            : 'The browser may clear it when the disk runs low.'}{' '}
          Use File › Save for work that matters.
        </p>
      )}
    </Dialog>
  );
}
