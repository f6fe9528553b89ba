import { SlidersHorizontal, TextAlignCenter, TextAlignEnd, TextAlignStart } from 'lucide-react';
import { type StoreApi, useStore } from 'zustand';
import type { TextStyle } from '@/engine/document/layer-text';
import { toHex } from '@/engine/pixels/color';
import { CommandButton } from '@/shell/commands/CommandButton';
import { IconButton } from '@/ui/Button';
import { Field, Input, Select } from '@/ui/fields';
import { Popover } from '@/ui/Popover';
import { PercentSlider, Slider } from '@/ui/Slider';
import { Tooltip } from '@/ui/Tooltip';
import { SET_COLOR } from '../../painter/color/color-commands';
import { APPLY_WORK, CANCEL_WORK } from '../../painter/tools/tool-feature';
import type { Workspace } from '../../painter/workspace';
import type { FontLibrary } from './fonts/font-library';
import { FontPicker } from './fonts/FontPicker';
import { APPLY_CHORD, SET_TEXT_STYLE } from './text-commands';
import type { TextEdit } from './text-edit';
import { RANGES } from './text-settings';

const ALIGNMENTS = [
  { align: 'left', label: 'Align Left', icon: TextAlignStart },
  { align: 'center', label: 'Center', icon: TextAlignCenter },
  { align: 'right', label: 'Align Right', icon: TextAlignEnd },
] as const;

const DIRECTIONS = [
  { value: 'auto', label: 'Automatic' },
  { value: 'ltr', label: 'Left to right' },
  { value: 'rtl', label: 'Right to left' },
] as const;

function ColorWell({
  label,
  hex,
  onChange,
}: {
  label: string;
  hex: string;
  onChange: (hex: string) => void;
}) {
  return (
    <Tooltip label={label}>
      <Input type="color" aria-label={label} value={hex} onChange={onChange} />
    </Tooltip>
  );
}

function Spacing({ style, set }: { style: TextStyle; set: (changes: Partial<TextStyle>) => void }) {
  const label = 'Spacing and Direction';
  return (
    <Popover label={label} trigger={<IconButton icon={SlidersHorizontal} label={label} />}>
      <PercentSlider
        label="Line spacing"
        {...RANGES.lineSpacing}
        value={style.lineSpacing}
        onChange={(lineSpacing) => set({ lineSpacing })}
      />
      <PercentSlider
        label="Letter spacing"
        {...RANGES.letterSpacing}
        value={style.letterSpacing}
        onChange={(letterSpacing) => set({ letterSpacing })}
      />
      <Field label="Direction">
        <Select value={style.direction} choices={DIRECTIONS} onChange={(direction) => set({ direction })} />
      </Field>
    </Popover>
  );
}

interface TextOptionsProps {
  workspace: Workspace;
  edit: TextEdit;
  library: FontLibrary;
  settings: StoreApi<TextStyle>;
}

/** Shows the style of the open text, or else that of the next. */
export function TextOptions({ workspace, edit, library, settings }: TextOptionsProps) {
  const { commands, keymap } = workspace.toolkit;
  const block = useStore(edit.live.store, (draft) => draft?.block);
  const remembered = useStore(settings);
  const { primary } = useStore(workspace.colors);
  const style = block ?? remembered;
  const set = (changes: Partial<TextStyle>): void => commands.run(SET_TEXT_STYLE, changes);
  const apply = { ...APPLY_WORK, tooltip: `${keymap.format(APPLY_CHORD)} does this too.` };

  return (
    <div className="text-options">
      <FontPicker library={library} font={style.font} />
      <Slider
        label="Size"
        unit=" px"
        logarithmic
        {...RANGES.size}
        value={style.size}
        onChange={(size) => set({ size })}
      />
      <ColorWell
        label="Text Color"
        hex={toHex({ ...(block?.color ?? primary), a: 1 })}
        onChange={(color) => commands.run(SET_COLOR, { color })}
      />
      <div className="toolbar-section">
        {ALIGNMENTS.map(({ align, ...look }) => (
          <IconButton
            key={align}
            {...look}
            aria-pressed={style.align === align}
            onClick={() => set({ align })}
          />
        ))}
        <Spacing style={style} set={set} />
      </div>
      <Slider
        label="Outline"
        unit=" px"
        {...RANGES.outlineWidth}
        value={style.outlineWidth}
        onChange={(outlineWidth) => set({ outlineWidth })}
      />
      <ColorWell
        label="Outline Color"
        hex={style.outlineColor}
        onChange={(outlineColor) => set({ outlineColor })}
      />
      <CommandButton command={apply} text="Apply" variant="primary" />
      <CommandButton command={CANCEL_WORK} text="Cancel" />
    </div>
  );
}
