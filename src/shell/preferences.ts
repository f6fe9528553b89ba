import * as z from 'zod/mini';
import { createStore, type StoreApi } from 'zustand';

/** Where small JSON values are kept across visits. */
export interface PreferenceStore {
  read(key: string): unknown;
  /** Returns whether the value will outlast this visit. */
  write(key: string, value: unknown): boolean;
}

/** Reads a stored list without its damaged items. */
export const readableItems = <T>(item: z.ZodMiniType<T>) =>
  z.pipe(
    z.array(z.unknown()),
    z.transform((items) => items.flatMap((each) => item.safeParse(each).data ?? [])),
  );

/** A store that is kept across visits. Each stored field that is missing or damaged falls back to its default. */
export function rememberedStore<T extends object>(
  preferences: PreferenceStore,
  key: string,
  fields: { [Name in keyof T]: z.ZodMiniType<T[Name]> },
  defaults: T,
): StoreApi<T> {
  const stored = z.record(z.string(), z.unknown()).safeParse(preferences.read(key)).data ?? {};
  const state = { ...defaults };
  for (const name of Object.keys(fields) as (keyof T & string)[]) {
    state[name] = fields[name].safeParse(stored[name]).data ?? defaults[name];
  }
  const store = createStore(() => state);
  store.subscribe((changed) => preferences.write(key, changed));
  return store;
}
