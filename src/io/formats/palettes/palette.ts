export interface Swatch {
  /** `#RRGGBB`, or `#RRGGBBAA` if it is not opaque. */
  readonly color: string;
  /** Empty if it has none. */
  readonly name: string;
}

export interface Palette {
  readonly name: string;
  /** How many swatches its maker put in a row. */
  readonly columns?: number;
  readonly swatches: readonly Swatch[];
}

/** What a file holds. Most formats have no name for the palette. */
export type PaletteContent = Omit<Palette, 'name'> & { readonly name?: string };

/** Takes a sentence about something that could not be kept as it was. */
export type Note = (sentence: string) => void;

export const MOST_SWATCHES = 10_000;

export const PALETTE_EXTENSIONS = ['.gpl', '.ase', '.aco', '.hex', '.pal'];
