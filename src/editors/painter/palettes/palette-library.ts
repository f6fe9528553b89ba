import { createStore, type StoreApi } from 'zustand';
import type { Palette } from '@/io/formats/palettes/palette';
import type { PreferenceStore } from '@/shell/preferences';
import { type KeptPalette, PaletteShelf } from './palette-shelf';

const CURRENT_KEY = 'currentPalette';
const MOST_UNDO_STEPS = 100;

interface LibraryState {
  readonly palettes: readonly KeptPalette[];
  /** The palette that the tab shows. */
  readonly current: KeptPalette;
  /** The index of the swatch that commands act on. */
  readonly selected?: number;
}

/** The user's palettes. They belong to no document, so they have an undo history of their own. */
export class PaletteLibrary {
  readonly store: StoreApi<LibraryState>;
  private readonly shelf: PaletteShelf;
  private readonly undoSteps: { id: string; before: KeptPalette | undefined }[] = [];

  /** `onUnsaved` hears of each change that the browser would not store. */
  constructor(
    private readonly preferences: PreferenceStore,
    private readonly onUnsaved: () => void,
  ) {
    this.shelf = new PaletteShelf(preferences);
    this.store = createStore(() => this.stateShowing(preferences.read(CURRENT_KEY)));
  }

  get state(): LibraryState {
    return this.store.getState();
  }

  get canUndo(): boolean {
    return this.undoSteps.length > 0;
  }

  show(id: string, selected?: number): void {
    this.store.setState({ ...this.stateShowing(id), selected });
    this.preferences.write(CURRENT_KEY, id);
  }

  select(index: number): void {
    this.store.setState({ selected: index });
  }

  add(palette: Palette): void {
    const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
    this.change(id, { ...palette, name: this.unusedName(palette.name), id });
  }

  /** Changes the current palette as it is stored now, since another window may have added to it. */
  edit(changesTo: (palette: Palette) => Partial<Palette>, selected = this.state.selected): void {
    const { id } = this.state.current;
    const palette = this.stored(id) ?? this.state.current;
    this.change(id, { ...palette, ...changesTo(palette) }, selected);
  }

  rename(name: string): void {
    if (name !== this.state.current.name) this.edit(() => ({ name: this.unusedName(name) }));
  }

  removeCurrent(): void {
    this.change(this.state.current.id, undefined);
  }

  undo(): void {
    const step = this.undoSteps.pop();
    if (step) this.put(step.id, step.before);
  }

  private change(id: string, palette: KeptPalette | undefined, selected?: number): void {
    this.undoSteps.push({ id, before: this.stored(id) });
    if (this.undoSteps.length > MOST_UNDO_STEPS) this.undoSteps.shift();
    this.put(id, palette, selected);
  }

  private put(id: string, palette: KeptPalette | undefined, selected?: number): void {
    if (!this.shelf.put(id, palette)) this.onUnsaved();
    this.show(id, selected);
  }

  private stored(id: string): KeptPalette | undefined {
    return this.shelf.list().find((palette) => palette.id === id);
  }

  private stateShowing(id: unknown): LibraryState {
    const palettes = this.shelf.list();
    return { palettes, current: palettes.find((palette) => palette.id === id) ?? palettes[0]! };
  }

  private unusedName(wanted: string): string {
    const names = new Set(this.shelf.list().map(({ name }) => name));
    let name = wanted;
    for (let number = 2; names.has(name); number++) name = `${wanted} ${number}`;
    return name;
  }
}
