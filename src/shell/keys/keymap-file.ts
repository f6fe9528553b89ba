import * as z from 'zod/mini';
import { messageOf } from '@/ui/error-message';
import { type Chord, parseChord, type Platform, whyReserved } from './chord';

/** The chords of each command that the user has changed, by command id. */
export type KeyOverrides = Map<string, readonly Chord[]>;

const FORMAT = 'ithaca-keymap';
const VERSION = 1;

const header = z.object({ format: z.literal(FORMAT), version: z.int() });
const body = z.object({ keys: z.record(z.string(), z.array(z.string())) });

/** The form that both exported files and browser storage hold. */
export const writeKeymap = (overrides: KeyOverrides): object => ({
  format: FORMAT,
  version: VERSION,
  keys: Object.fromEntries(overrides),
});

/** A chord that cannot be used is left out with a note. Anything worse throws. */
export function readKeymap(json: unknown, platform: Platform): { overrides: KeyOverrides; notes: string[] } {
  const version = header.safeParse(json).data?.version;
  if (version === undefined)
    throw new Error(`This is not a shortcuts file: it lacks "format": "${FORMAT}" or a version.`);
  if (version > VERSION)
    throw new Error(`This shortcuts file has version ${version} and needs a newer Ithaca.`);
  const keys = body.safeParse(json).data?.keys;
  if (!keys)
    throw new Error('This shortcuts file is damaged: "keys" must map command ids to lists of shortcuts.');

  const notes: string[] = [];
  const owners = new Map<Chord, string>();
  const usable = (id: string, text: string): Chord[] => {
    try {
      const chord = parseChord(text, platform);
      const owner = owners.get(chord);
      const problem =
        whyReserved(chord, platform) ?? (owner && `${text} is listed twice and stays with ${owner}.`);
      if (problem) throw new Error(problem);
      owners.set(chord, id);
      return [chord];
    } catch (error) {
      notes.push(messageOf(error));
      return [];
    }
  };
  const overrides = new Map(
    Object.entries(keys).map(([id, texts]) => [id, texts.flatMap((text) => usable(id, text))]),
  );
  return { overrides, notes };
}
