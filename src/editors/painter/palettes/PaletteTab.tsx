import { Ellipsis } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { useStore } from 'zustand';
import { CommandButton } from '@/shell/commands/CommandButton';
import { MenuContent } from '@/shell/menus/MenuContent';
import { IconButton } from '@/ui/Button';
import { Select } from '@/ui/fields';
import { FileZone } from '@/ui/FileZone';
import type { Workspace } from '../workspace';
import { ADD_SWATCH, DELETE_SWATCH, PALETTE_MENU, SHOW_PALETTE, UNDO_PALETTE } from './palette-commands';
import { importPalettes } from './palette-files';
import { SwatchGrid } from './SwatchGrid';
import './palettes.css';

export function PaletteTab({ workspace }: { workspace: Workspace }) {
  const { palettes, current } = useStore(workspace.palettes.store);
  return (
    <FileZone className="palette-tab" onDrop={(files) => importPalettes(workspace, files)}>
      <div className="palette-bar">
        <Select
          className="grow"
          aria-label="Current palette"
          value={current.name}
          choices={palettes.map(({ name }) => ({ value: name, label: name }))}
          onChange={(name) => workspace.toolkit.commands.run(SHOW_PALETTE, { name })}
        />
        <CommandButton command={ADD_SWATCH} />
        <CommandButton command={DELETE_SWATCH} />
        <CommandButton command={UNDO_PALETTE} />
        <DropdownMenu.Root>
          <DropdownMenu.Trigger asChild>
            <IconButton icon={Ellipsis} label="Palette Menu" detail="New, import and export" />
          </DropdownMenu.Trigger>
          <DropdownMenu.Portal>
            <DropdownMenu.Content className="menu" align="end" sideOffset={4} collisionPadding={8} loop>
              <MenuContent parts={DropdownMenu} menuId={PALETTE_MENU} />
            </DropdownMenu.Content>
          </DropdownMenu.Portal>
        </DropdownMenu.Root>
      </div>
      {current.swatches.length > 0 ? (
        <SwatchGrid key={current.id} library={workspace.palettes} />
      ) : (
        <p className="palette-hint muted">This palette is empty. The + button adds the primary color.</p>
      )}
    </FileZone>
  );
}
