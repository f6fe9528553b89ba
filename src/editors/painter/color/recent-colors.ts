import * as z from 'zod/mini';
import { createStore, type StoreApi } from 'zustand';
import type { Session } from '@/engine/document/session';
import { type Color, toHex } from '@/engine/pixels/color';
import { type PreferenceStore, readableItems } from '@/shell/preferences';
import { storedColor } from './colors';

export const MOST_RECENT_COLORS = 12;

const STORAGE_KEY = 'recentColors';
const stored = z.object({ colors: readableItems(storedColor) });

/** The colors that went into the picture, the latest first. They are kept across visits. */
export class RecentColors {
  readonly store: StoreApi<readonly string[]>;

  constructor(
    preferences: PreferenceStore,
    private readonly session: Pick<Session, 'document'>,
  ) {
    this.store = createStore(() => stored.safeParse(preferences.read(STORAGE_KEY)).data?.colors ?? []);
    this.store.subscribe((colors) => preferences.write(STORAGE_KEY, { version: 1, colors }));
  }

  /** Runs `paint`, and remembers its inks if it changed the document. */
  track(inks: readonly Color[], paint: () => void): void {
    const before = this.session.document;
    paint();
    if (inks.length > 0 && this.session.document !== before) this.add(inks);
  }

  add(inks: readonly Color[]): void {
    const colors = new Set([...inks.map(toHex), ...this.store.getState()]);
    this.store.setState([...colors].slice(0, MOST_RECENT_COLORS), true);
  }
}
