import { createStore } from 'zustand';
import type { Document } from '@/engine/document/document';
import type { Focus } from '@/engine/document/history';
import type { Session, SessionState } from '@/engine/document/session';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { connectToVault } from '@/io/storage/library/connect';
import { type Holder, type Lock, lockDocument } from '@/io/storage/library/locks';
import { StoredDocument } from '@/io/storage/library/stored-document';
import type { Toolkit } from '@/shell/toolkit';
import type { IdleQueue } from '../idle-queue';
import { Autosaver, type SaveStatus } from './autosaver';

const PICTURE_AFTER_MS = 2000;
const TAB_KEY = 'ithaca.document';

export interface Opening {
  readonly focus?: Focus;
  /** Not worth keeping until it is changed. */
  readonly isBlank?: boolean;
  /** The place in the library that it was read from. Without a lock, another tab has it. */
  readonly from?: { readonly stored: StoredDocument; readonly lock: Lock | undefined };
  /** The file that it was read from, with a handle if the browser lets it be written again. */
  readonly file?: { readonly handle: FileSystemFileHandle | undefined };
}

interface KeeperState {
  readonly status: SaveStatus;
  /** The value that was last read from or written to an .ithaca file, and that file. */
  readonly file?: { readonly document: Document; readonly handle: FileSystemFileHandle | undefined };
}

const focusOf = ({ layerId, frame }: SessionState): Focus => ({ layerId, frame });

/** The document that this tab had before a reload. */
export function documentOfTab(): string | null {
  try {
    return sessionStorage.getItem(TAB_KEY);
  } catch {
    return null;
  }
}

/** Sees to it that the open document, and those that were open before it, get into the library. */
export class Keeper {
  readonly vault = connectToVault();
  readonly store = createStore<KeeperState>(() => ({ status: { kind: 'blank' } }));
  private current: Autosaver;
  /** Those that were closed before they were saved. */
  private readonly closing = new Map<Autosaver, Promise<void>>();
  private pictureTimer: ReturnType<typeof setTimeout> | undefined;
  private hasAskedToPersist = false;

  constructor(
    private readonly engine: PixelEngine,
    private readonly session: Session,
    private readonly idleQueue: IdleQueue,
    private readonly toolkit: Toolkit,
  ) {
    this.current = this.keep({ isBlank: true });
    session.subscribe((state, previous) => {
      if (state.opened !== previous.opened) return;
      this.current.change(state.document, focusOf(state));
      if (state.document !== previous.document) this.afterEdit();
    });
    document.addEventListener('visibilitychange', () => void this.current.flush());
    window.addEventListener('beforeunload', (event) => {
      void this.current.flush();
      const hasLiveWork = session.shown !== session.document;
      if (hasLiveWork || this.wouldLoseWork || [...this.closing.keys()].some((saver) => saver.hasUnsavedWork))
        event.preventDefault();
    });
  }

  get currentId(): string {
    return this.current.stored.id;
  }

  /** Whether the open document has changes that are neither in the library nor in a file. */
  get wouldLoseWork(): boolean {
    return this.current.hasUnsavedWork && this.store.getState().file?.document !== this.session.document;
  }

  /** Makes a document the open one. The one before it stays in the library. */
  open(label: string, document: Document, opening: Opening = {}): void {
    this.session.open(label, document, opening.focus);
    const old = this.current;
    const isGivenUp = old.status.kind === 'failed' && this.store.getState().file?.document === old.document;
    if (isGivenUp) old.abandon();
    else
      this.closing.set(
        old,
        old.close().finally(() => this.closing.delete(old)),
      );
    this.current = this.keep(opening);
    this.store.setState({ status: this.current.status, file: opening.file && { ...opening.file, document } });
    this.pictureSoon();
  }

  /** Resolves when the library knows of all that has happened, as far as it can. */
  async settled(): Promise<void> {
    await this.current.flush();
    await this.current.picture();
    await Promise.all(
      [...this.closing].flatMap(([saver, closed]) => (saver.status.kind === 'failed' ? [] : [closed])),
    );
  }

  /** Says that the open document has been shown without crashing the page. */
  noteLoaded(): Promise<void> {
    return this.current.note({ isLoading: false });
  }

  /** Hears other tabs ask for a document, for as long as it is the open one. */
  holderOf(id: string): Holder {
    const saver = (): Autosaver | undefined => (this.currentId === id ? this.current : undefined);
    return {
      onAsked: () =>
        void saver()
          ?.flush()
          .then(() => saver()?.yield()),
      onLost: () => saver()?.yield(),
    };
  }

  private keep({ from, isBlank = false }: Opening): Autosaver {
    const state = this.session.getState();
    const stored = from?.stored ?? new StoredDocument(this.engine, this.vault);
    const latest = { document: state.document, focus: focusOf(state), isBlank };
    const saver: Autosaver = new Autosaver(
      this.engine,
      this.vault,
      stored,
      latest,
      from !== undefined,
      () => saver === this.current && this.showStatus(),
    );
    saver.lock = from?.lock;
    if (from && !from.lock) saver.yield();
    if (!from)
      void lockDocument(stored.id, this.holderOf(stored.id)).then((lock) => {
        if (saver === this.current || this.closing.has(saver)) saver.lock = lock;
        else lock?.release();
      });
    try {
      sessionStorage.setItem(TAB_KEY, stored.id);
    } catch {
      // A reload then opens the document that was opened last.
    }
    return saver;
  }

  private showStatus(): void {
    const { notices } = this.toolkit;
    const before = this.store.getState().status;
    const { status, hasUnsavedWork } = this.current;
    if (status.kind === 'elsewhere' && hasUnsavedWork) {
      this.current.abandon();
      this.current = this.keep({});
      this.store.setState({ status: this.current.status, file: undefined });
      return notices.show('Another tab has this document, so your changes here are saved as a copy of it.');
    }
    if (JSON.stringify(status) === JSON.stringify(before)) return;
    this.store.setState({ status });
    if (status.kind === 'failed' && before.kind !== 'failed')
      notices.show(
        `Your work is not being saved: ${status.reason}. Use File > Save to keep it in a file.`,
        'problem',
      );
  }

  private afterEdit(): void {
    this.pictureSoon();
    if (this.hasAskedToPersist) return;
    this.hasAskedToPersist = true;
    if ('storage' in navigator) navigator.storage.persist?.().catch(() => undefined);
  }

  private pictureSoon(): void {
    clearTimeout(this.pictureTimer);
    this.pictureTimer = setTimeout(
      () => this.idleQueue.add(() => void this.current.picture()),
      PICTURE_AFTER_MS,
    );
  }
}
