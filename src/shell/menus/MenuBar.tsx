import { Menubar } from 'radix-ui';
import { useSignal } from '../signal';
import { useShell } from '../shell-context';
import { menuItems } from './menu-items';
import { MenuContent } from './MenuContent';
import { MAIN_MENU } from './menus';
import { ToolbarItem } from './MenuToolbar';

export function MenuBar() {
  const shell = useShell();
  useSignal(shell.menuStore.changed);
  const items = menuItems(shell, MAIN_MENU).flatMap((section) => section.items);
  return (
    <>
      <Menubar.Root className="menu-bar" aria-label="Main menu" loop>
        {items
          .filter((item) => item.kind === 'submenu')
          .map(({ menuId, label, tooltip }) => (
            <Menubar.Menu key={menuId}>
              <Menubar.Trigger className="button quiet" title={tooltip}>
                {label}
              </Menubar.Trigger>
              <Menubar.Portal>
                <Menubar.Content className="menu" align="start" sideOffset={4} collisionPadding={8} loop>
                  <MenuContent parts={Menubar} menuId={menuId} />
                </Menubar.Content>
              </Menubar.Portal>
            </Menubar.Menu>
          ))}
      </Menubar.Root>
      {items.map((item, index) => item.kind !== 'submenu' && <ToolbarItem key={index} item={item} />)}
    </>
  );
}
