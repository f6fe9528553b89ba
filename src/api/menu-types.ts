/** The menu bar is the menu 'Main'; its menus are 'Main.File', 'Main.Edit' and so on. */
export interface Menus {
  /** With `extends`, the new menu inherits the other's sections and leaves that one as it is. */
  register(id: string, options?: { extends?: string; owner?: unknown }): Menu;
  find(id: string): Menu | undefined;
  /** Whatever `build` adds belongs to `owner`: a string, number or object. Scopes nest. */
  withOwner<T>(owner: unknown, build: () => T): T;
  /** The owner of the innermost scope. Outside any, an extension's own. */
  currentOwner(): unknown;
  unregisterOwner(owner: unknown): void;
}

export type Position = 'first' | { before: string } | { after: string };

export interface Placement {
  at?: Position;
  /** Takes the place of the current owner. */
  owner?: unknown;
}

export interface Menu {
  addSection(id: string, options?: Placement & { label?: string }): Section;
  findSection(id: string): Section | undefined;
  /** `id` is the whole id, such as 'Main.Studio'. */
  addSubMenu(id: string, options: Placement & { label: string; tooltip?: string; section?: string }): Menu;
}

export interface Section {
  addEntry(entry: CommandEntry | ActionEntry | CustomEntry): void;
  /** `build` runs each time the menu opens. */
  addDynamicEntry(id: string, build: (section: Section) => void, options?: Placement): void;
}

export interface EntryLook extends Placement {
  label?: string;
  tooltip?: string;
  /** SVG path data, stroked on a 24 × 24 grid. */
  icon?: string;
  /** Shows being checked as one choice of several, not as a box. */
  radio?: boolean;
}

export interface CommandEntry extends EntryLook {
  command: string;
  args?: unknown;
}

export interface ActionEntry extends EntryLook {
  id: string;
  label: string;
  run(): unknown;
  enabled?(): boolean;
  checked?(): boolean;
  visible?(): boolean;
}

/** Any content, such as a row of swatches. A click on a button in it closes the menu. */
export interface CustomEntry extends Placement {
  id: string;
  mount: (host: HTMLElement) => void | (() => void);
}
