import type { ComponentType } from 'react';
import type { IconSource } from '@/ui/Icon';
import type { MountFunction } from '@/ui/Mount';

export type Position = 'first' | { before: string } | { after: string };

export interface Placement {
  at?: Position;
  /** Takes the place of the owner that is current. */
  owner?: unknown;
}

interface Look extends Placement {
  label?: string;
  tooltip?: string;
  icon?: IconSource;
  /** Shows being checked as one choice of several, not as a box. */
  radio?: boolean;
}

export interface CommandEntry extends Look {
  command: string;
  args?: unknown;
}

export interface ActionEntry extends Look {
  id: string;
  label: string;
  run(): unknown;
  enabled?(): boolean;
  checked?(): boolean;
  visible?(): boolean;
}

/** Custom content, made with plain DOM calls. */
export interface MountEntry extends Placement {
  id: string;
  mount: MountFunction;
}

/** Custom content, made with React. */
export interface ComponentEntry extends Placement {
  id: string;
  Component: ComponentType;
}

export type Entry = CommandEntry | ActionEntry | MountEntry | ComponentEntry;

export interface SubMenuEntry extends Look {
  menuId: string;
  label: string;
}

export interface DynamicEntry extends Placement {
  id: string;
  build(section: Section): void;
}

export type StoredEntry = Entry | SubMenuEntry | DynamicEntry;

export interface Section {
  addEntry(entry: Entry): void;
  /** `build` runs each time the menu opens. */
  addDynamicEntry(id: string, build: (section: Section) => void, options?: Placement): void;
}

export const idOf = (entry: StoredEntry): string =>
  'command' in entry ? entry.command : 'menuId' in entry ? entry.menuId : entry.id;

/** A section that hands whatever is added to `store`. */
export const sectionOver = (store: (entry: StoredEntry) => void): Section => ({
  addEntry(entry) {
    const isAction = 'run' in entry && typeof entry.run === 'function' && typeof entry.label === 'string';
    if (
      typeof idOf(entry) !== 'string' ||
      !('command' in entry || 'mount' in entry || 'Component' in entry || isAction)
    ) {
      throw new TypeError('A menu entry needs a command; or an id, a label and run(); or an id and mount().');
    }
    store(entry);
  },
  addDynamicEntry: (id, build, options) => store({ id, build, ...options }),
});
