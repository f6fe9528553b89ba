import { createStore } from 'zustand';
import type { ExtensionStore, StoredExtension } from '@/io/storage/extension-store';
import { messageOf } from '@/ui/error-message';
import type { ApiHost } from '../api-host';
import { requireFields } from '../require-fields';
import type { Disposable, Extension } from '../types';

export interface InstalledExtension extends StoredExtension {
  readonly running?: Disposable;
  /** Why it is not running although it is enabled. */
  readonly problem?: string;
}

async function load(fileName: string, source: string): Promise<Extension> {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  try {
    const module = (await import(/* @vite-ignore */ url)) as Partial<Extension> & { default?: Extension };
    const extension = module.activate ? module : module.default;
    requireFields('An extension module', extension, { id: 'string', activate: 'function' });
    return extension as Extension;
  } catch (cause) {
    throw new Error(`${fileName} could not be loaded: ${messageOf(cause)}`, { cause });
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** The extensions that the user has installed. Only the Extensions dialog changes them. */
export class InstalledExtensions {
  readonly list = createStore<readonly InstalledExtension[]>(() => []);

  /** In safe mode none starts by itself. */
  constructor(
    private readonly host: ApiHost,
    private readonly store: ExtensionStore,
    private readonly report: (error: unknown) => void,
    readonly isSafeMode: boolean,
  ) {}

  async startAll(): Promise<void> {
    // Where the browser refuses storage, nothing can have been installed.
    const stored = await this.store.list().catch(() => []);
    this.list.setState(stored, true);
    if (!this.isSafeMode)
      await Promise.all(stored.filter(({ enabled }) => enabled).map((extension) => this.start(extension)));
  }

  /** Replaces one with the same id. If the new one fails, that one stays. */
  async install(fileName: string, source: string): Promise<void> {
    const extension = await load(fileName, source);
    const replaced = this.find(extension.id);
    replaced?.running?.dispose();
    const stored = { id: extension.id, fileName, source, enabled: true };
    let running;
    try {
      running = this.host.activate(extension);
      await running.started;
      await this.store.put(stored);
      this.update({ ...stored, running });
    } catch (cause) {
      running?.dispose();
      if (replaced?.running) await this.start(replaced);
      throw new Error(`${fileName} was not installed: ${messageOf(cause)}`, { cause });
    }
  }

  async setEnabled({ id, fileName, source }: StoredExtension, enabled: boolean): Promise<void> {
    const stored = { id, fileName, source, enabled };
    this.find(id)?.running?.dispose();
    this.update(stored);
    await this.store.put(stored);
    if (enabled && !this.isSafeMode) await this.start(stored);
  }

  async remove(id: string): Promise<void> {
    await this.store.remove(id);
    this.find(id)?.running?.dispose();
    this.list.setState((list) => list.filter((extension) => extension.id !== id), true);
  }

  private async start({ id, fileName, source, enabled }: StoredExtension): Promise<void> {
    const stored = { id, fileName, source, enabled };
    try {
      const extension = await load(fileName, source).catch((error: unknown) => {
        this.report(error);
        throw error;
      });
      if (!this.find(id)?.enabled) return;
      const running = this.host.activate(extension);
      this.update({ ...stored, running });
      running.started.catch((error: unknown) => this.update({ ...stored, problem: messageOf(error) }));
    } catch (error) {
      this.update({ ...stored, problem: messageOf(error) });
    }
  }

  private find(id: string): InstalledExtension | undefined {
    return this.list.getState().find((extension) => extension.id === id);
  }

  private update(changed: InstalledExtension): void {
    const others = this.list.getState().filter(({ id }) => id !== changed.id);
    this.list.setState(
      [...others, changed].sort((a, b) => a.id.localeCompare(b.id)),
      true,
    );
  }
}
