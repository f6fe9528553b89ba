import { createStore } from 'zustand';
import { type Preset, PRESETS } from '@/engine/paint/presets';
import type { KeyedStore } from '@/io/storage/keyed-store';
import { type NamedBrush, readPresets, writePresets } from './preset-file';

const byName = (a: Preset, b: Preset): number => a.name.localeCompare(b.name, 'en', { numeric: true });

/** The presets that come with the app, and the user's own. */
export class PresetLibrary {
  /** The user's own, by name. */
  readonly store = createStore<readonly Preset[]>(() => []);

  constructor(private readonly storage: KeyedStore<unknown>) {}

  get own(): readonly Preset[] {
    return this.store.getState();
  }

  get all(): readonly Preset[] {
    return [...this.own, ...PRESETS];
  }

  find(id: string): Preset | undefined {
    return this.all.find((preset) => preset.id === id);
  }

  get(id: string): Preset {
    const preset = this.find(id);
    if (!preset)
      throw new Error(
        `There is no preset "${id}". The presets are ${this.all.map((each) => each.id).join(', ')}.`,
      );
    return preset;
  }

  isOwn(id: string): boolean {
    return this.own.some((preset) => preset.id === id);
  }

  /** Resolves with the number of stored presets that cannot be read. Those stay in storage as they are. */
  async load(): Promise<number> {
    const ids = await this.storage.names();
    const read = await Promise.allSettled(
      ids.map(async (id) => ({ ...readPresets(await this.storage.get(id))[0]!, id })),
    );
    const presets = read.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
    this.store.setState(presets.sort(byName), true);
    return ids.length - presets.length;
  }

  /** Replaces the user's preset with this id, or adds one. A name that another preset has gets a number. */
  async put(
    { name, brush }: NamedBrush,
    id = `own-${crypto.getRandomValues(new Uint32Array(2)).join('')}`,
  ): Promise<Preset> {
    const isTaken = (wanted: string): boolean =>
      this.all.some((other) => other.name === wanted && other.id !== id);
    let unique = name;
    for (let number = 2; isTaken(unique); number++) unique = `${name} ${number}`;
    const preset = { id, name: unique, brush };
    await this.storage.put(id, writePresets([preset]));
    this.store.setState((own) => [...own.filter((other) => other.id !== id), preset].sort(byName), true);
    return preset;
  }

  async remove(id: string): Promise<void> {
    await this.storage.remove(id);
    this.store.setState((own) => own.filter((other) => other.id !== id), true);
  }
}
