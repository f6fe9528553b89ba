import * as z from 'zod/mini';
import type { Preset } from '@/engine/paint/presets';
import { storedBrush } from '../brush-schema';

const FORMAT = 'ithaca-brushes';
const VERSION = 1;

export type NamedBrush = Omit<Preset, 'id'>;

const header = z.object({ format: z.literal(FORMAT), version: z.int() });
const body = z.object({
  presets: z.array(z.object({ name: z.string().check(z.trim(), z.minLength(1)), brush: storedBrush })),
});

/** The form that both exported files and browser storage hold. */
export const writePresets = (presets: readonly NamedBrush[]): object => ({
  format: FORMAT,
  version: VERSION,
  presets: presets.map(({ name, brush }) => ({ name, brush })),
});

export function readPresets(json: unknown): NamedBrush[] {
  const version = header.safeParse(json).data?.version;
  if (version === undefined)
    throw new Error(`This is not a file of brushes: it lacks "format": "${FORMAT}" or a version.`);
  if (version > VERSION)
    throw new Error(`This file of brushes has version ${version} and needs a newer Ithaca.`);
  const { data, error } = body.safeParse(json);
  if (!data)
    throw new Error(`This file of brushes is damaged: ${error.issues[0]!.path.join('.')} is not valid.`);
  return data.presets;
}

export function parsePresets(text: string): NamedBrush[] {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new Error('This is not a file of brushes: it is not valid JSON.');
  }
  return readPresets(json);
}
