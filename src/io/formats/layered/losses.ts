import type { BlendMode } from '@/engine/pixels/blend-modes';
import type { Note } from '../contents';

/** Gathers what could not be kept, and says each thing once. */
export class Losses {
  private readonly byKey = new Map<string, Note>();

  get notes(): Note[] {
    return [...this.byKey.values()];
  }

  get any(): boolean {
    return this.byKey.size > 0;
  }

  add(text: string, layer?: string): void {
    this.byKey.set(JSON.stringify([layer, text]), { text, layer });
  }

  /** Our mode for a file's name of one. */
  blendOf(modes: ReadonlyMap<string, BlendMode>, key: string, layer: string): BlendMode {
    const mode = modes.get(key);
    if (!mode) this.add(`Ithaca lacks its blend mode, “${key.trim()}”, and uses Normal.`, layer);
    return mode ?? 'normal';
  }
}

export type BlendNames = Partial<Record<BlendMode, string>>;

/** Turns a table around, for reading. */
export const modesByName = (names: BlendNames): Map<string, BlendMode> =>
  new Map(Object.entries(names).map(([mode, name]) => [name, mode as BlendMode]));
