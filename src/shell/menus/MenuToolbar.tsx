import { ChevronDown } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { memo, useCallback, useLayoutEffect, useRef, useSyncExternalStore } from 'react';
import { Button, IconButton } from '@/ui/Button';
import { Icon } from '@/ui/Icon';
import { Tooltip } from '@/ui/Tooltip';
import { nameOf } from '../commands/command';
import { useSignal } from '../signal';
import { useShell } from '../shell-context';
import { CustomItem } from './CustomItem';
import { type ActionItem, type MenuItem, menuItems } from './menu-items';
import { MenuContent } from './MenuContent';

/** Items are made afresh for each render. The button renders again only if it looks different. */
function ActionButton({ item, side }: { item: ActionItem; side?: 'right' }) {
  const { label, shortcut, tooltip, icon, disabled, checked } = item;
  const latest = useRef(item);
  useLayoutEffect(() => void (latest.current = item));
  const run = useCallback(() => latest.current.run(), []);
  return <PlainButton {...{ label, shortcut, tooltip, icon, disabled, checked, run, side }} />;
}

const PlainButton = memo(function PlainButton(item: Omit<ActionItem, 'kind' | 'radio'> & { side?: 'right' }) {
  const tip = { label: nameOf(item), shortcut: item.shortcut, detail: item.tooltip, side: item.side };
  const state = {
    'aria-disabled': item.disabled,
    'aria-pressed': item.checked,
    onClick: item.disabled ? undefined : item.run,
  };
  if (item.icon) return <IconButton icon={item.icon} {...tip} {...state} />;
  return (
    <Tooltip {...tip}>
      <Button {...state}>{item.label}</Button>
    </Tooltip>
  );
});

export function ToolbarItem({ item, side }: { item: MenuItem; side?: 'right' }) {
  if (item.kind === 'custom') return <CustomItem entry={item.entry} />;
  if (item.kind === 'submenu') {
    return (
      <DropdownMenu.Root>
        <DropdownMenu.Trigger className="button" title={item.tooltip}>
          {item.label}
          <Icon source={ChevronDown} size={14} />
        </DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content className="menu" align="start" sideOffset={4} collisionPadding={8}>
            <MenuContent parts={DropdownMenu} menuId={item.menuId} />
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
    );
  }
  return <ActionButton item={item} side={side} />;
}

interface MenuToolbarProps {
  menuId: string;
  label: string;
  className: string;
  vertical?: boolean;
}

/** Shows a menu as a row or column of buttons. */
export function MenuToolbar({ menuId, label, className, vertical }: MenuToolbarProps) {
  const shell = useShell();
  useSignal(shell.menuStore.changed);
  // Commands change state on every frame of playback, and the buttons seldom do.
  const looks = (): string =>
    JSON.stringify(
      menuItems({ ...shell, report: () => undefined }, menuId).flatMap(({ items }) =>
        items.map((item) =>
          item.kind === 'action' ? [item.label, item.tooltip, item.shortcut, item.disabled, item.checked] : 0,
        ),
      ),
    );
  useSyncExternalStore(shell.commands.stateChanged.subscribe, looks);

  return (
    <div className={`toolbar ${vertical ? 'vertical' : ''} ${className}`} role="group" aria-label={label}>
      {menuItems(shell, menuId).map(({ id, items }) => (
        <div key={id} className="toolbar-section">
          {items.map((item, index) => (
            <ToolbarItem
              key={item.kind === 'custom' ? item.entry.id : index}
              item={item}
              side={vertical ? 'right' : undefined}
            />
          ))}
        </div>
      ))}
    </div>
  );
}
