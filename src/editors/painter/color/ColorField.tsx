import { type Color, toHex } from '@/engine/pixels/color';
import { useShell } from '@/shell/shell-context';
import { TextField } from '@/ui/TextField';
import { SET_COLOR } from './color-commands';
import { Chip } from './Chip';

/** Shows the primary color and its code, and takes any CSS color. */
export function ColorField({ label, color }: { label: string; color: Color }) {
  const { commands } = useShell();
  return (
    <label className="color-field" title="Takes any CSS color, such as teal or oklch(70% 0.1 40)">
      <Chip color={toHex(color)} />
      <TextField
        label={label}
        value={toHex(color)}
        onCommit={(text) => commands.run(SET_COLOR, { color: text })}
      />
    </label>
  );
}
