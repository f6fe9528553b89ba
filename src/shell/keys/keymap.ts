import type { Command } from '../commands/command';
import type { Commands } from '../commands/commands';
import type { PreferenceStore } from '../preferences';
import { Signal } from '../signal';
import { type Chord, formatChord, parseChord, type Platform, whyReserved } from './chord';
import { type KeyOverrides, readKeymap, writeKeymap } from './keymap-file';

const STORAGE_KEY = 'keymap';

/** Which chord runs which command: the commands' defaults, and over them the user's own choices. */
export class Keymap {
  readonly changed = new Signal();
  private overrides: KeyOverrides = new Map();
  private owners = new Map<Chord, Command>();
  private chords = new Map<string, readonly Chord[]>();

  constructor(
    private readonly commands: Commands,
    private readonly preferences: PreferenceStore,
    readonly platform: Platform,
  ) {
    try {
      this.overrides = readKeymap(preferences.read(STORAGE_KEY), platform).overrides;
    } catch {
      // Nothing is stored, or nothing readable: the defaults apply.
    }
    commands.listChanged.subscribe(() => this.rebuild());
    this.changed.subscribe(commands.stateChanged.emit);
    this.rebuild();
  }

  commandFor(chord: Chord): Command | undefined {
    return this.owners.get(chord);
  }

  /** The chords that run the command now, leaving out any that another has taken over. */
  keysOf(id: string): Chord[] {
    return (this.chords.get(id) ?? []).filter((chord) => this.owners.get(chord)?.id === id);
  }

  format(chord: Chord): string {
    return formatChord(chord, this.platform);
  }

  /** The command's first chord, as menus and tooltips show it. */
  hintFor(id: string): string | undefined {
    const [chord] = this.keysOf(id);
    return chord && this.format(chord);
  }

  isCustomized(id?: string): boolean {
    return id === undefined ? this.overrides.size > 0 : this.overrides.has(id);
  }

  /** Gives a chord to a command, and takes it from any other. */
  assign(id: string, chord: Chord): void {
    const reason = whyReserved(chord, this.platform);
    if (reason) throw new Error(reason);
    this.claim(id, [...new Set([...this.keysOf(id), chord])]);
  }

  unassign(id: string, chord: Chord): void {
    this.claim(
      id,
      this.keysOf(id).filter((own) => own !== chord),
    );
  }

  defaultsOf(id: string): Chord[] {
    return (this.commands.find(id)?.keys ?? []).map((text) => parseChord(text, this.platform));
  }

  reset(id: string): void {
    this.claim(id, this.defaultsOf(id));
  }

  resetAll(): void {
    this.overrides = new Map();
    this.save();
  }

  exportText(): string {
    return `${JSON.stringify(writeKeymap(this.overrides), undefined, 2)}\n`;
  }

  /** Replaces the user's choices. Returns notes on what was left out; throws, changing nothing, for a bad file. */
  importText(text: string): string[] {
    let json: unknown;
    try {
      json = JSON.parse(text);
    } catch (cause) {
      throw new Error(`This is not a shortcuts file: it is not valid JSON (${(cause as Error).message}).`, {
        cause,
      });
    }
    const { overrides, notes } = readKeymap(json, this.platform);
    this.overrides = overrides;
    this.save();
    const unknown = [...overrides.keys()].filter((id) => !this.commands.find(id));
    return unknown.length > 0
      ? [...notes, `Kept for commands that are not installed: ${unknown.join(', ')}.`]
      : notes;
  }

  private claim(id: string, chords: readonly Chord[]): void {
    for (const [otherId, held] of this.chords) {
      const left = held.filter((chord) => !chords.includes(chord));
      const losesOne = held.some((chord) => chords.includes(chord) && this.owners.get(chord)?.id !== id);
      if (otherId !== id && losesOne) this.override(otherId, left);
    }
    this.override(id, chords);
    this.save();
  }

  private override(id: string, chords: readonly Chord[]): void {
    if (chords.join(' ') === this.defaultsOf(id).join(' ')) this.overrides.delete(id);
    else this.overrides.set(id, chords);
  }

  private save(): void {
    this.preferences.write(STORAGE_KEY, writeKeymap(this.overrides));
    this.rebuild();
  }

  private rebuild(): void {
    const { commands, overrides } = this;
    // The last to claim a chord has it: a default yields to the user, and both to a command added at run time.
    const rank = (command: Command): number =>
      commands.wasAdded(command) ? 2 : Number(overrides.has(command.id));
    this.owners = new Map();
    this.chords = new Map();
    for (const command of commands.list().sort((a, b) => rank(a) - rank(b))) {
      const chords = overrides.get(command.id) ?? this.defaultsOf(command.id);
      this.chords.set(command.id, chords);
      for (const chord of chords) this.owners.set(chord, command);
    }
    this.changed.emit();
  }
}
