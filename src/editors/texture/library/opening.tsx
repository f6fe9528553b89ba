import type { LibraryEntry } from '@/io/storage/library/records';
import { Button } from '@/ui/Button';
import { Dialog } from '@/ui/Dialog';
import { isAbort, messageOf } from '@/ui/error-message';
import type { Workspace } from '../../painter/workspace';
import { Library } from './library';

/** The last choice is the usual one. */
function offer(
  { toolkit }: Workspace,
  title: string,
  text: string,
  choices: Record<string, (() => unknown) | undefined>,
): void {
  const given = Object.entries(choices).filter(([, run]) => run);
  toolkit.dialogs.show((close) => (
    <Dialog title={title} width={520} onClose={close}>
      <p>{text}</p>
      <div className="row dialog-actions">
        {given.map(([label, run], index) => (
          <Button
            key={label}
            variant={index === given.length - 1 ? 'primary' : undefined}
            onClick={() => (close(), void Promise.resolve().then(run).catch(toolkit.report))}
          >
            {label}
          </Button>
        ))}
      </div>
    </Dialog>
  ));
}

export function askAboutOtherTab(workspace: Workspace): void {
  const { keeper, session } = workspace;
  const text = `“${session.document.name}” is open in another tab. Only one tab can save it, so that neither overwrites the other.`;
  offer(workspace, 'Open in Another Tab', text, {
    'Work on a copy': () =>
      keeper.open(
        'Open',
        { ...session.document, name: `${session.document.name} copy` },
        { focus: session.getState() },
      ),
    'Take over': () => new Library(workspace).open(keeper.currentId, { takesOver: true }),
  });
}

/** Goes back one version at a time, for as long as they fail. */
function offerRecovery(workspace: Workspace, entry: LibraryEntry, cause: string, failedVersions = 1): void {
  const earlier = entry.versions[failedVersions];
  const openEarlier = (): Promise<void> =>
    new Library(workspace).openCopy(entry, earlier!, '(recovered)').catch((error: unknown) => {
      if (!isAbort(error)) offerRecovery(workspace, entry, messageOf(error), failedVersions + 1);
    });
  offer(
    workspace,
    `“${entry.name}” Did Not Open`,
    `${cause} Nothing has been deleted, and it stays in the library.`,
    {
      [workspace.keeper.store.getState().status.kind === 'blank' ? 'Start blank' : 'Cancel']: () => undefined,
      'Try again': () => openFromLibrary(workspace, entry),
      'Open the version before': earlier && openEarlier,
    },
  );
}

export async function openFromLibrary(workspace: Workspace, entry: LibraryEntry): Promise<void> {
  try {
    if (!(await new Library(workspace).open(entry.id))) askAboutOtherTab(workspace);
  } catch (error) {
    if (!isAbort(error)) offerRecovery(workspace, entry, messageOf(error));
  }
}

/** Brings back the document that this tab had, or else the one that was opened last. It never rejects. */
export async function restoreLastDocument(workspace: Workspace, idOfTab: string | null): Promise<void> {
  const library = new Library(workspace);
  // Without storage there is nothing to bring back, and the first save says so.
  const entries = (await library.entries().catch(() => [])).filter(
    ({ id, versions }) => versions.length > 0 && id !== workspace.keeper.currentId,
  );
  const entry = entries.find(({ id }) => id === idOfTab) ?? entries.find(({ isBlank }) => !isBlank);
  if (entry?.isLoading)
    offerRecovery(workspace, entry, 'The page closed or crashed the last time that it was being opened.');
  else if (entry) await openFromLibrary(workspace, entry);
  library.tidy().catch(() => undefined);
}
