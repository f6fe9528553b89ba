import type { CommandScope } from './commands/scope';
import type { Menus } from './menus/menus';

/** What editors, GUIs, tabs and features have in common. Whatever they add goes when their editor closes. */
export interface Contribution {
  bindShortcuts?(scope: CommandScope): void;
  extendMenu?(menus: Menus): void;
}
