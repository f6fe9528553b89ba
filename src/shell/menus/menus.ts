import type { Command } from '../commands/command';
import { idOf, type Placement, type Section, sectionOver } from './entries';
import type { MenuStore, Owned } from './menu-store';

export const MAIN_MENU = 'Main';
const DEFAULT_SECTION = 'default';

export interface SectionOptions extends Placement {
  label?: string;
}

export interface SubMenuOptions extends Placement {
  label: string;
  tooltip?: string;
  section?: string;
}

export interface Menu {
  addSection(id: string, options?: SectionOptions): Section;
  findSection(id: string): Section | undefined;
  /** `id` is the whole id, such as 'Main.Studio'. */
  addSubMenu(id: string, options: SubMenuOptions): Menu;
}

/** A way into the menus. All that is added through it belongs to `holder`, as well as to the current owner. */
export class Menus {
  constructor(
    private readonly store: MenuStore,
    private readonly rank: number,
    private readonly holder?: unknown,
  ) {}

  /** With `extends`, the new menu inherits the other's sections, also later ones, and leaves that one as it is. */
  register(id: string, options: { extends?: string; owner?: unknown } = {}): Menu {
    this.store.addMenu({ id, extends: options.extends, ...this.ownership(options) });
    return this.menu(id);
  }

  find(id: string): Menu | undefined {
    return this.store.has(id) ? this.menu(id) : undefined;
  }

  /** For a menu that has to exist. */
  get(id: string): Menu {
    const menu = this.find(id);
    if (!menu) throw new Error(`There is no menu "${id}".`);
    return menu;
  }

  /** The usual case in one call: a section of plain command entries. */
  addCommands(
    menuId: string,
    sectionId: string,
    commands: readonly Pick<Command, 'id'>[],
    options?: SectionOptions,
  ): Section {
    const section = this.get(menuId).addSection(sectionId, options);
    for (const { id } of commands) section.addEntry({ command: id });
    return section;
  }

  withOwner<T>(owner: unknown, build: () => T): T {
    this.store.ownerStack.push(owner);
    try {
      return build();
    } finally {
      this.store.ownerStack.pop();
    }
  }

  currentOwner(): unknown {
    return this.store.ownerStack.at(-1) ?? this.holder;
  }

  unregisterOwner(owner: unknown): void {
    this.store.removeOwner(owner);
  }

  private ownership({ owner = this.currentOwner() }: Placement): Owned {
    return { owners: [owner, this.holder], rank: this.rank };
  }

  private menu(menuId: string): Menu {
    const { store } = this;
    const section = (sectionId: string): Section =>
      sectionOver((entry) => store.addEntry({ menuId, sectionId, entry, ...this.ownership(entry) }));

    return {
      addSection: (id, options = {}) => {
        store.addSection({ menuId, id, label: options.label, at: options.at, ...this.ownership(options) });
        return section(id);
      },
      findSection: (id) =>
        store.sectionsOf(menuId).some((found) => found.id === id) ? section(id) : undefined,
      addSubMenu: (id, options) => {
        const owned = this.ownership(options);
        const subMenu = this.register(id, { owner: options.owner });
        const sectionId = options.section ?? this.sectionFor(menuId, options);
        store.addSection({ menuId, id: sectionId, label: undefined, at: undefined, ...owned });
        store.addEntry({ menuId, sectionId, entry: { ...options, menuId: id }, ...owned });
        return subMenu;
      },
    };
  }

  /** The section in which a position has the meaning that its author intended. */
  private sectionFor(menuId: string, { at }: Placement): string {
    const sections = this.store.sectionsOf(menuId);
    if (!at || at === 'first') return (at && sections[0]?.id) ?? DEFAULT_SECTION;
    const anchor = 'before' in at ? at.before : at.after;
    return (
      sections.find(({ entries }) => entries.some((entry) => idOf(entry) === anchor))?.id ?? DEFAULT_SECTION
    );
  }
}
