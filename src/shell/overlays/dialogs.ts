import type { ReactNode } from 'react';
import { createStore } from 'zustand';

interface OpenDialog {
  readonly id: number;
  readonly content: ReactNode;
}

/** The modal dialogs that are open, the topmost last. */
export class Dialogs {
  readonly store = createStore<readonly OpenDialog[]>(() => []);
  private nextId = 0;

  get isAnyOpen(): boolean {
    return this.store.getState().length > 0;
  }

  show(render: (close: () => void) => ReactNode): void {
    const id = this.nextId++;
    const close = (): void => this.store.setState((open) => open.filter((dialog) => dialog.id !== id), true);
    this.store.setState((open) => [...open, { id, content: render(close) }], true);
  }
}
