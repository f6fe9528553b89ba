import { Command as List } from 'cmdk';
import { Check, ChevronDown, Trash2 } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useState } from 'react';
import { useStore } from 'zustand';
import { CommandButton } from '@/shell/commands/CommandButton';
import { useShell } from '@/shell/shell-context';
import { Button } from '@/ui/Button';
import { Icon } from '@/ui/Icon';
import { ADD_FONT, LIST_INSTALLED_FONTS, REMOVE_FONT, SET_TEXT_STYLE } from '../text-commands';
import { BUNDLED_FONTS } from './bundled-fonts';
import type { FontLibrary } from './font-library';

interface FontPickerProps {
  library: FontLibrary;
  font: string;
}

function FontList({ library, font, onDone }: FontPickerProps & { onDone: () => void }) {
  const { commands } = useShell();
  const { added, installed } = useStore(library.lists);
  const [query, setQuery] = useState('');
  const bundled = [...BUNDLED_FONTS.keys()].filter((name) => !added.includes(name));
  const taken = new Set([...added, ...bundled]);
  const groups = Object.entries({
    'Your fonts': added,
    'Built in': bundled,
    Installed: [...new Set(installed.map(({ fullName }) => fullName))].filter((name) => !taken.has(name)),
  })
    .map(([heading, names]) => ({
      heading,
      names: names.filter((name) => name.toLowerCase().includes(query.trim().toLowerCase())),
    }))
    .filter(({ names }) => names.length > 0);

  function choose(name: string): void {
    commands.run(SET_TEXT_STYLE, { font: name });
    onDone();
  }

  return (
    <>
      <List
        className="palette"
        label="Find a font"
        defaultValue={font}
        shouldFilter={false}
        vimBindings={false}
        loop
      >
        <List.Input className="input" placeholder="Find a font" value={query} onValueChange={setQuery} />
        <List.List>
          <List.Empty className="menu-item muted">No font matches.</List.Empty>
          {groups.map(({ heading, names }) => (
            <List.Group key={heading} heading={<div className="menu-label">{heading}</div>}>
              {names.map((name) => (
                <List.Item key={name} className="menu-item" value={name} onSelect={() => choose(name)}>
                  <span className="menu-mark">{name === font && <Icon source={Check} />}</span>
                  <span className="truncated">{name}</span>
                </List.Item>
              ))}
            </List.Group>
          ))}
        </List.List>
      </List>
      <div className="menu-separator" />
      <CommandButton command={ADD_FONT} text={ADD_FONT.label} variant="quiet" />
      <CommandButton command={LIST_INSTALLED_FONTS} text={LIST_INSTALLED_FONTS.label} variant="quiet" />
      {added.includes(font) && (
        <Button icon={Trash2} variant="quiet" onClick={() => commands.run(REMOVE_FONT, { name: font })}>
          <span className="truncated">Remove {font}</span>
        </Button>
      )}
    </>
  );
}

export function FontPicker({ library, font }: FontPickerProps) {
  const [isOpen, setOpen] = useState(false);
  return (
    <Popover.Root modal open={isOpen} onOpenChange={setOpen}>
      <Popover.Trigger
        className="button font-button"
        aria-label={`Font: ${font}`}
        onClick={() => void library.list()}
      >
        <span className="truncated">{font}</span>
        <Icon source={ChevronDown} size={14} />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="menu font-list"
          aria-label="Fonts"
          align="start"
          sideOffset={4}
          collisionPadding={8}
        >
          <FontList library={library} font={font} onDone={() => setOpen(false)} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
