import type { IconSource } from '@/ui/Icon';
import type { Commands } from '../commands/commands';
import type { Keymap } from '../keys/keymap';
import { arrange } from './arrange';
import {
  type ActionEntry,
  type CommandEntry,
  type ComponentEntry,
  idOf,
  type MountEntry,
  sectionOver,
  type StoredEntry,
  type SubMenuEntry,
} from './entries';
import type { MenuStore } from './menu-store';

export interface ActionItem {
  readonly kind: 'action';
  readonly label: string;
  readonly tooltip: string | undefined;
  readonly icon: IconSource | undefined;
  readonly shortcut?: string;
  readonly disabled: boolean;
  readonly checked: boolean | undefined;
  readonly radio: boolean | undefined;
  readonly run: () => void;
}

/** An entry as it is right now, ready to be shown. */
export type MenuItem =
  ActionItem | ({ kind: 'submenu' } & SubMenuEntry) | { kind: 'custom'; entry: MountEntry | ComponentEntry };

export interface ItemSection {
  readonly id: string;
  readonly label: string | undefined;
  readonly items: readonly MenuItem[];
}

interface Services {
  readonly menuStore: MenuStore;
  readonly commands: Commands;
  readonly keymap: Keymap;
  readonly report: (error: unknown) => void;
}

function commandItem({ commands, keymap }: Services, entry: CommandEntry): MenuItem[] {
  const command = commands.find(entry.command);
  const { visible, whyDisabled, checked } = commands.stateOf(entry.command, entry.args);
  if (!command || !visible) return [];
  const { label = command.label, tooltip = command.tooltip, icon = command.icon, radio, args } = entry;
  // A key runs the command without this entry's arguments, so it would do something else.
  const shortcut = args === undefined ? keymap.hintFor(command.id) : undefined;
  const run = (): void => commands.run(command, args);
  return [
    {
      kind: 'action',
      label,
      tooltip: whyDisabled ?? tooltip,
      icon,
      shortcut,
      disabled: !!whyDisabled,
      checked,
      radio,
      run,
    },
  ];
}

function actionItem({ commands, report }: Services, entry: ActionEntry): MenuItem[] {
  if (entry.visible && !entry.visible()) return [];
  const { label, tooltip, icon, radio } = entry;
  const run = (): void =>
    void new Promise((resolve) => resolve(entry.run())).catch(report).finally(commands.stateChanged.emit);
  const checked = entry.checked && Boolean(entry.checked());
  return [
    {
      kind: 'action',
      label,
      tooltip,
      icon,
      disabled: !!entry.enabled && !entry.enabled(),
      checked,
      radio,
      run,
    },
  ];
}

function itemsOf(services: Services, entry: StoredEntry): MenuItem[] {
  try {
    if ('command' in entry) return commandItem(services, entry);
    if ('menuId' in entry) return [{ kind: 'submenu', ...entry }];
    if ('run' in entry) return actionItem(services, entry);
    if (!('build' in entry)) return [{ kind: 'custom', entry }];
    const built: StoredEntry[] = [];
    entry.build(sectionOver((added) => built.push(added)));
    return arrange(built, idOf).flatMap((added) => itemsOf(services, added));
  } catch (error) {
    // One broken entry must not take the menu with it. This runs while React renders, hence the delay.
    queueMicrotask(() => services.report(error));
    return [];
  }
}

/** What a menu holds at this moment. Dynamic entries are built, and hidden entries and empty sections left out. */
export const menuItems = (services: Services, menuId: string): ItemSection[] =>
  services.menuStore
    .sectionsOf(menuId)
    .map(({ id, label, entries }) => ({
      id,
      label,
      items: entries.flatMap((entry) => itemsOf(services, entry)),
    }))
    .filter(({ items }) => items.length > 0);
