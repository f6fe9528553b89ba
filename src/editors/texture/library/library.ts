import { type Lock, lockDocument, takeOverDocument } from '@/io/storage/library/locks';
import type { LibraryEntry, Version } from '@/io/storage/library/records';
import { freshId, StoredDocument } from '@/io/storage/library/stored-document';
import type { Opening } from '../../painter/keeping/keeper';
import type { Workspace } from '../../painter/workspace';

export const isListed = (entry: LibraryEntry): boolean => !entry.isBlank && entry.versions.length > 0;

/** What the user can do with the documents that this browser keeps. */
export class Library {
  constructor(private readonly workspace: Workspace) {}

  /** The one that was opened last comes first. Blank and unfinished ones are among them. */
  async entries(): Promise<LibraryEntry[]> {
    return (await this.workspace.keeper.vault.list()).sort((a, b) => b.openedAt - a.openedAt);
  }

  /** If another tab has the document, it is opened to be looked at, and this resolves with false. */
  async open(id: string, { takesOver = false } = {}): Promise<boolean> {
    const { engine, keeper } = this.workspace;
    await keeper.settled();
    if (id === keeper.currentId && keeper.store.getState().status.kind !== 'elsewhere') return true;
    const stored = new StoredDocument(engine, keeper.vault, id);
    const lock = await (takesOver ? takeOverDocument : lockDocument)(id, keeper.holderOf(id));
    try {
      const claim = lock ? { owner: stored.owner, openedAt: Date.now(), isLoading: true } : {};
      const entry = await keeper.vault.update(id, claim);
      if (!entry?.versions[0]) throw new Error('It is no longer in the library.');
      await this.load(stored, entry, entry.versions[0], entry.name, {
        from: { stored, lock },
        isBlank: entry.isBlank,
      });
    } catch (error) {
      await this.giveBack(stored, lock);
      throw error;
    }
    await this.workspace.canvas.settled();
    await keeper.noteLoaded();
    return lock !== undefined;
  }

  /** Leaves the stored document as it is. */
  async openCopy(entry: LibraryEntry, version: Version, suffix: string): Promise<void> {
    const { engine, keeper } = this.workspace;
    await this.load(new StoredDocument(engine, keeper.vault), entry, version, `${entry.name} ${suffix}`, {});
  }

  rename(id: string, name: string): Promise<unknown> {
    return this.whileLocked(id, () => this.workspace.keeper.vault.update(id, { name }));
  }

  duplicate({ id, name }: LibraryEntry): Promise<void> {
    const { keeper, toolkit } = this.workspace;
    return toolkit.jobs.run(`Duplicating ${name}`, () =>
      keeper.vault.duplicate(id, { id: freshId(), name: `${name} copy` }),
    );
  }

  remove(id: string): Promise<unknown> {
    return this.whileLocked(id, () => this.workspace.keeper.vault.remove(id));
  }

  /** Removes what closed tabs have left behind: untouched documents, and first saves that never ended. */
  async tidy(): Promise<void> {
    const { keeper } = this.workspace;
    for (const { id } of (await this.entries()).filter(
      (entry) => !isListed(entry) && entry.id !== keeper.currentId,
    )) {
      // Only a lock tells a closed tab from an open one.
      const lock = 'locks' in navigator ? await lockDocument(id) : undefined;
      const entry = lock && (await keeper.vault.update(id, {}));
      if (entry && !isListed(entry)) await keeper.vault.remove(id);
      lock?.release();
    }
  }

  private load(
    stored: StoredDocument,
    entry: LibraryEntry,
    version: Version,
    name: string,
    opening: Opening,
  ): Promise<void> {
    const { keeper, toolkit } = this.workspace;
    return toolkit.jobs.run(`Opening ${entry.name}`, (control) =>
      stored.load(entry, version.number, control, ({ document, notes }) => {
        keeper.open('Open', { ...document, name }, { ...opening, focus: entry.focus });
        for (const note of notes) toolkit.notices.show(note);
      }),
    );
  }

  /** The page has outlived the attempt, so the document did not crash it. */
  private async giveBack(stored: StoredDocument, lock: Lock | undefined): Promise<void> {
    await this.workspace.keeper.vault
      .update(stored.id, { isLoading: false }, stored.owner)
      .catch(() => undefined);
    lock?.release();
  }

  private async whileLocked(id: string, work: () => Promise<unknown>): Promise<unknown> {
    const lock = await lockDocument(id);
    if (!lock) throw new Error('That document is open in another tab. Close it there first.');
    return work().finally(() => lock.release());
  }
}
