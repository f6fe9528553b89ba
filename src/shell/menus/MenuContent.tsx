import { Check, ChevronRight, Dot } from 'lucide-react';
import type { ContextMenu, DropdownMenu, Menubar } from 'radix-ui';
import { Fragment, type KeyboardEvent, useRef, useState } from 'react';
import { Icon } from '@/ui/Icon';
import { useShell } from '../shell-context';
import { CustomItem } from './CustomItem';
import type { ComponentEntry, MountEntry } from './entries';
import { type ActionItem, type MenuItem, menuItems } from './menu-items';

/** Radix has one family of components for each kind of menu, all alike. */
type Parts = typeof Menubar | typeof ContextMenu | typeof DropdownMenu;

function Action({ parts: { Item }, item }: { parts: Parts; item: ActionItem }) {
  const { label, tooltip, shortcut, disabled, checked, radio, run } = item;
  const role = checked === undefined ? 'menuitem' : radio ? 'menuitemradio' : 'menuitemcheckbox';
  const icon = checked === undefined ? item.icon : checked && (radio ? Dot : Check);
  return (
    <Item
      className="menu-item"
      role={role}
      aria-checked={checked}
      title={tooltip}
      textValue={label}
      disabled={disabled}
      onSelect={run}
    >
      <span className={`menu-mark ${radio ? 'radio' : ''}`}>{icon && <Icon source={icon} />}</span>
      <span className="grow truncated">{label}</span>
      {shortcut && <kbd>{shortcut}</kbd>}
    </Item>
  );
}

/** One stop for the up and down keys. Left and right move among the controls inside. */
function Custom({ parts: { Item }, entry }: { parts: Parts; entry: MountEntry | ComponentEntry }) {
  const ref = useRef<HTMLDivElement>(null);
  const controls = (): HTMLElement[] =>
    Array.from(ref.current?.querySelectorAll('button, input, select, [tabindex]') ?? []);

  function handleKey(event: KeyboardEvent<HTMLElement>): void {
    const isInside = event.target !== event.currentTarget;
    const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key] ?? (event.key === 'Enter' && !isInside ? 1 : 0);
    const next = controls()[controls().indexOf(event.target as HTMLElement) + step];
    if (step && next) next.focus();
    else if (isInside && /^Arrow(Up|Down)$/.test(event.key)) event.currentTarget.focus();
    else if (event.target instanceof HTMLButtonElement && /^(Enter| )$/.test(event.key)) event.target.click();
    else return;
    event.preventDefault();
    // The menu bar would go on to its next menu, prevented or not.
    if (step) event.stopPropagation();
  }

  return (
    <Item
      ref={ref}
      className="menu-custom"
      onKeyDown={handleKey}
      onClick={(event) => !(event.target as Element).closest('button') && event.preventDefault()}
    >
      <CustomItem entry={entry} />
    </Item>
  );
}

function Row({ parts, item }: { parts: Parts; item: MenuItem }) {
  if (item.kind === 'action') return <Action parts={parts} item={item} />;
  if (item.kind === 'custom') return <Custom parts={parts} entry={item.entry} />;
  return (
    <parts.Sub>
      <parts.SubTrigger className="menu-item" title={item.tooltip}>
        <span className="menu-mark" />
        <span className="grow truncated">{item.label}</span>
        <Icon source={ChevronRight} size={14} />
      </parts.SubTrigger>
      <parts.Portal>
        <parts.SubContent className="menu" alignOffset={-5} collisionPadding={8}>
          <MenuContent parts={parts} menuId={item.menuId} />
        </parts.SubContent>
      </parts.Portal>
    </parts.Sub>
  );
}

/** The inside of an open menu. It is built once each time that the menu opens. */
export function MenuContent({ parts, menuId }: { parts: Parts; menuId: string }) {
  const shell = useShell();
  const [sections] = useState(() => menuItems(shell, menuId));
  if (sections.length === 0) return <parts.Label className="menu-label">Nothing here</parts.Label>;
  return sections.map(({ id, label, items }, index) => (
    <Fragment key={id}>
      {index > 0 && <parts.Separator className="menu-separator" />}
      <parts.Group aria-label={label}>
        {label && <parts.Label className="menu-label">{label}</parts.Label>}
        {items.map((item, position) => (
          <Row key={position} parts={parts} item={item} />
        ))}
      </parts.Group>
    </Fragment>
  ));
}
