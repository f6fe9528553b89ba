import { ContextMenu } from 'radix-ui';
import type { ReactElement } from 'react';
import { MenuContent } from './MenuContent';

/** Gives its child a context menu, by right click, long press or the menu key. */
export function ContextMenuArea({ menuId, children }: { menuId: string; children: ReactElement }) {
  return (
    <ContextMenu.Root>
      <ContextMenu.Trigger asChild>{children}</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content className="menu" collisionPadding={8} loop>
          <MenuContent parts={ContextMenu} menuId={menuId} />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}
