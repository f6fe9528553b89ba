import * as z from 'zod/mini';
import type { Palette } from '@/io/formats/palettes/palette';
import { type PreferenceStore, readableItems } from '@/shell/preferences';
import { storedColor } from '../color/colors';
import { DEFAULT_PALETTE } from './default-palette';

export interface KeptPalette extends Palette {
  readonly id: string;
}

const STORAGE_KEY = 'palettes';
const FIRST: KeptPalette = { ...DEFAULT_PALETTE, id: 'default' };

const identified = z.object({ id: z.string() });
const storedPalette = z.extend(identified, {
  name: z.catch(z.string(), 'Untitled'),
  columns: z.catch(z.optional(z.int().check(z.positive())), undefined),
  swatches: readableItems(z.object({ color: storedColor, name: z.catch(z.string(), '') })),
});
const storedShelf = z.object({ palettes: z.array(z.unknown()) });

/**
 * The palettes in storage. Each write starts from what is there now and touches one palette, so it keeps
 * what another window has added and what this release cannot read.
 */
export class PaletteShelf {
  constructor(private readonly preferences: PreferenceStore) {}

  /** Never empty: without any other there is the default one. */
  list(): KeptPalette[] {
    const palettes = readableItems(storedPalette).parse(this.entries());
    return palettes.length > 0 ? palettes : [FIRST];
  }

  /** Replaces, adds or, given nothing, removes a palette. Returns whether that will outlast this visit. */
  put(id: string, palette: KeptPalette | undefined): boolean {
    const entries = this.entries();
    const isBare = !entries.some((entry) => storedPalette.safeParse(entry).success);
    const palettes = isBare ? [...entries, FIRST] : entries;
    const index = palettes.findLastIndex((entry) => identified.safeParse(entry).data?.id === id);
    palettes.splice(index < 0 ? palettes.length : index, 1, ...(palette ? [palette] : []));
    return this.preferences.write(STORAGE_KEY, { version: 1, palettes });
  }

  private entries(): unknown[] {
    return storedShelf.safeParse(this.preferences.read(STORAGE_KEY)).data?.palettes ?? [];
  }
}
