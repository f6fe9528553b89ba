import { type Document, markDocument } from '@/engine/document/document';
import type { Focus } from '@/engine/document/history';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import type { VaultLink } from '@/io/storage/library/connect';
import type { Lock } from '@/io/storage/library/locks';
import { type LibraryEntry, TAKEN_ERROR } from '@/io/storage/library/records';
import type { StoredDocument } from '@/io/storage/library/stored-document';
import { messageOf } from '@/ui/error-message';
import { libraryThumbnail } from './library-thumbnail';

/** Counted from the first change that is not saved, so that painting on and on never puts saving off. */
const SAVE_DELAY_MS = 200;
const RETRY_MS = 5000;

export type SaveStatus =
  | { readonly kind: 'blank' | 'saving' | 'saved' | 'elsewhere' }
  | { readonly kind: 'failed'; readonly reason: string };

function reasonFor(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'this browser’s storage is full';
  if (name === 'VersionError') return 'a newer Ithaca is using this browser’s storage';
  if (name === 'SecurityError' || name === 'NotSupportedError')
    return 'this browser’s storage is blocked or missing';
  return `storage failed (${messageOf(error).replace(/\.$/, '')})`;
}

/** Keeps one document saved, from when it is opened until its last change is safe. */
export class Autosaver {
  lock: Lock | undefined;
  private saved: { document: Document | undefined; focus: Focus | undefined };
  private pictured: Document | undefined;
  private trouble: SaveStatus | undefined;
  private isClosing = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly unpin: () => void;

  constructor(
    private readonly engine: PixelEngine,
    private readonly vault: VaultLink,
    readonly stored: StoredDocument,
    private latest: { document: Document; focus: Focus; isBlank: boolean },
    isSaved: boolean,
    private readonly onStatus: () => void,
  ) {
    this.saved = isSaved ? latest : { document: undefined, focus: undefined };
    this.unpin = engine.addRoot({ markTiles: (marker) => markDocument(this.latest.document, marker) });
    if (!isSaved) this.saveIn(SAVE_DELAY_MS);
  }

  get document(): Document {
    return this.latest.document;
  }

  get hasUnsavedWork(): boolean {
    return !this.latest.isBlank && this.latest.document !== this.saved.document;
  }

  get status(): SaveStatus {
    return this.trouble ?? { kind: this.latest.isBlank ? 'blank' : this.hasUnsavedWork ? 'saving' : 'saved' };
  }

  change(document: Document, focus: Focus): void {
    const isEdit = document !== this.latest.document;
    this.latest = { document, focus, isBlank: this.latest.isBlank && !isEdit };
    this.saveIn(SAVE_DELAY_MS);
    if (isEdit) this.onStatus();
  }

  /** Saves now. It never rejects: the status tells of a failure. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    return this.inTurn(() => this.saveLatest());
  }

  /** Updates the library's picture of the document. */
  picture(): Promise<void> {
    const { document, focus, isBlank } = this.latest;
    if (isBlank || document === this.pictured) return Promise.resolve();
    this.pictured = document;
    return this.note({ thumbnail: libraryThumbnail(this.engine, document, focus.frame) });
  }

  /** Changes the library's entry, if it can. The work does not depend on it. */
  note(changes: Partial<LibraryEntry>): Promise<void> {
    return this.inTurn(() => this.vault.update(this.stored.id, changes, this.stored.owner)).catch(
      () => undefined,
    );
  }

  /** Another tab has the document from now on. */
  yield(): void {
    this.trouble = { kind: 'elsewhere' };
    this.lock?.release();
    this.onStatus();
  }

  /** Resolves when all is saved and let go. While saving fails it holds on to the work, and goes on trying. */
  async close(): Promise<void> {
    this.isClosing = true;
    if (this.latest.isBlank) {
      await this.inTurn(
        async () => this.status.kind === 'elsewhere' || this.vault.remove(this.stored.id),
      ).catch(() => undefined);
    } else {
      await this.flush();
      while (this.hasUnsavedWork && this.status.kind === 'failed') {
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
        await this.flush();
      }
      await this.picture();
      await this.inTurn(() => this.stored.sweep()).catch(() => undefined);
    }
    this.abandon();
  }

  /** Stops at once, for when the work goes on under another name. */
  abandon(): void {
    this.isClosing = true;
    clearTimeout(this.timer);
    this.lock?.release();
    this.unpin();
  }

  private saveIn(delay: number): void {
    if (!this.isClosing) this.timer ??= setTimeout(() => void this.flush(), delay);
  }

  private inTurn(work: () => Promise<unknown>): Promise<void> {
    const turn = this.queue.then(work).then(() => undefined);
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  private async saveLatest(): Promise<void> {
    const { latest, stored } = this;
    if (this.trouble?.kind === 'elsewhere' || (this.isClosing && latest.isBlank)) return;
    try {
      if (latest.document !== this.saved.document) await stored.save(latest.document, latest);
      else if (latest.focus !== this.saved.focus)
        await this.vault.update(stored.id, { focus: latest.focus }, stored.owner);
      this.saved = latest;
      if (this.trouble?.kind === 'failed') this.trouble = undefined;
      this.onStatus();
      if (stored.isDueForSweep) await stored.sweep();
    } catch (error) {
      if (error instanceof Error && error.name === TAKEN_ERROR) return this.yield();
      this.trouble = { kind: 'failed', reason: reasonFor(error) };
      this.onStatus();
      // What this document no longer needs may be the room that is lacking.
      await stored.sweep().catch(() => undefined);
      this.saveIn(RETRY_MS);
    }
  }
}
