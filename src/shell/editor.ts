import type { CommandScope } from './commands/scope';
import type { Contribution } from './contribution';
import type { EditorGUI } from './editor-gui';
import type { EditorTab } from './editor-tab';
import type { Menus } from './menus/menus';

/** One capability of an editor: its commands, menu entries and tabs. */
export interface Feature extends Contribution {
  readonly tabs?: readonly EditorTab[];
  /** Begins whatever runs by itself, and ends it when `signal` says that the editor has closed. */
  start?(signal: AbortSignal): void;
}

/** An editor holds data and no layout. It is assembled from features, its ancestor's and then its own. */
export abstract class Editor implements Contribution {
  /** Names the kind of editor, for remembering its layout. */
  abstract readonly id: string;
  private assembled: readonly Feature[] | undefined;
  private readonly lifetime = new AbortController();

  protected abstract createFeatures(): Feature[];

  abstract createGUI(): EditorGUI;

  get features(): readonly Feature[] {
    return (this.assembled ??= this.createFeatures());
  }

  bindShortcuts(scope: CommandScope): void {
    for (const feature of this.features) feature.bindShortcuts?.(scope);
  }

  extendMenu(menus: Menus): void {
    for (const feature of this.features) feature.extendMenu?.(menus);
  }

  start(): void {
    for (const feature of this.features) feature.start?.(this.lifetime.signal);
  }

  close(): void {
    this.lifetime.abort();
  }
}

/** Ties subscriptions, given as the functions that end them, to a feature's lifetime. */
export function until(signal: AbortSignal, ...endings: (() => void)[]): void {
  signal.addEventListener('abort', () => endings.forEach((end) => end()));
}
