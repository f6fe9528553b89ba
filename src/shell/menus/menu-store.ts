import { Signal } from '../signal';
import { arrange } from './arrange';
import { idOf, type Position, type StoredEntry } from './entries';

/** Orders what is added without a position, so that an editor that opens later still comes before extensions. */
export const RANKS = { editor: 0, shell: 1, outside: 2 };

export interface Owned {
  readonly owners: readonly unknown[];
  readonly rank: number;
}

interface MenuRecord extends Owned {
  readonly id: string;
  readonly extends: string | undefined;
}

interface SectionRecord extends Owned {
  readonly menuId: string;
  readonly id: string;
  readonly label: string | undefined;
  readonly at: Position | undefined;
}

interface EntryRecord extends Owned {
  readonly menuId: string;
  readonly sectionId: string;
  readonly entry: StoredEntry;
}

export interface StoredSection {
  readonly id: string;
  readonly label: string | undefined;
  readonly entries: readonly StoredEntry[];
}

/** All menus, as flat records that refer to each other by id. An entry outlives its menu, and is back when that is. */
export class MenuStore {
  readonly changed = new Signal();
  readonly ownerStack: unknown[] = [];
  private menus: MenuRecord[] = [];
  private sections: SectionRecord[] = [];
  private entries: EntryRecord[] = [];
  private readonly closedOwners = new WeakSet<object>();

  has(id: string): boolean {
    return this.menus.some((menu) => menu.id === id);
  }

  addMenu(menu: MenuRecord): void {
    if (this.has(menu.id)) throw new Error(`The menu id "${menu.id}" is in use.`);
    if (menu.extends !== undefined && !this.has(menu.extends))
      throw new Error(`There is no menu "${menu.extends}" to extend.`);
    this.add(this.menus, menu);
  }

  addSection(section: SectionRecord): void {
    this.add(this.sections, section);
  }

  addEntry(entry: EntryRecord): void {
    this.add(this.entries, entry);
  }

  removeOwner(owner: unknown): void {
    if (owner === undefined) return;
    const stays = (record: Owned): boolean => !record.owners.includes(owner);
    this.menus = this.menus.filter(stays);
    this.sections = this.sections.filter(stays);
    this.entries = this.entries.filter(stays);
    this.changed.emit();
  }

  /** Removes an owner for good: what it tries to add later is refused. */
  closeOwner(owner: object): void {
    this.closedOwners.add(owner);
    this.removeOwner(owner);
  }

  /** A menu's own and inherited sections, in order. */
  sectionsOf(menuId: string): StoredSection[] {
    const lineage = this.lineageOf(menuId);
    const within = <T extends Owned & { menuId: string }>(records: readonly T[]): T[] =>
      lineage.flatMap((id) =>
        records.filter((record) => record.menuId === id).sort((a, b) => a.rank - b.rank),
      );

    // Several owners may add the same section. It lasts as long as any of them.
    const sections = within(this.sections).filter(
      (section, index, all) => all.findIndex(({ id }) => id === section.id) === index,
    );
    const entries = within(this.entries);
    return arrange(sections, ({ id }) => id).map(({ id, label }) => {
      const own = entries.flatMap(({ sectionId, entry }) => (sectionId === id ? [entry] : []));
      return { id, label, entries: arrange(own, idOf) };
    });
  }

  private add<T extends Owned>(records: T[], record: T): void {
    if (record.owners.some((owner) => this.closedOwners.has(owner as object))) {
      throw new Error('An extension that has been turned off can add nothing to the menus.');
    }
    records.push(record);
    this.changed.emit();
  }

  /** The menu's ancestors and then the menu itself. */
  private lineageOf(menuId: string): string[] {
    const lineage: string[] = [];
    let menu = this.menus.find(({ id }) => id === menuId);
    while (menu && !lineage.includes(menu.id)) {
      lineage.unshift(menu.id);
      const parentId = menu.extends;
      menu = this.menus.find(({ id }) => id === parentId);
    }
    return lineage;
  }
}
