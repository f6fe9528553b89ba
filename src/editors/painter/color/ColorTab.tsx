import { type StoreApi, useStore } from 'zustand';
import { toHex } from '@/engine/pixels/color';
import { useShell } from '@/shell/shell-context';
import { useSignal } from '@/shell/signal';
import { TextField } from '@/ui/TextField';
import { Tooltip } from '@/ui/Tooltip';
import { SET_COLOR, SWAP_COLORS } from './color-commands';
import type { Colors } from './colors';
import { ColorWheel } from './ColorWheel';

const SWATCHES = {
  Black: '#1B1B1F',
  White: '#FFFFFF',
  Red: '#E2483D',
  Yellow: '#F4C542',
  Green: '#57A65A',
  Blue: '#3E7BD6',
  Brown: '#8A5A44',
};

export function Swatches() {
  const { commands } = useShell();
  return (
    <div className="swatches">
      {Object.entries(SWATCHES).map(([name, color]) => (
        <button
          key={name}
          type="button"
          aria-label={name}
          title={name}
          style={{ background: color }}
          onClick={() => commands.run(SET_COLOR, { color })}
        />
      ))}
    </div>
  );
}

export function ColorPair({ colors }: { colors: StoreApi<Colors> }) {
  const { commands, keymap } = useShell();
  useSignal(keymap.changed);
  const { primary, secondary } = useStore(colors);
  return (
    <Tooltip label={SWAP_COLORS.label} shortcut={keymap.hintFor(SWAP_COLORS.id)} side="right">
      <button
        type="button"
        className="color-pair"
        aria-label={SWAP_COLORS.label}
        onClick={() => commands.run(SWAP_COLORS)}
      >
        <span style={{ background: toHex(secondary) }} />
        <span style={{ background: toHex(primary) }} />
      </button>
    </Tooltip>
  );
}

/** People leave the # out. */
const withHash = (text: string): string => (/^\s*[\da-f]{3,8}\s*$/i.test(text) ? `#${text.trim()}` : text);

export function ColorTab({ colors }: { colors: StoreApi<Colors> }) {
  const { commands } = useShell();
  const hex = useStore(colors, ({ primary }) => toHex(primary));
  const setColor = (color: string): void => commands.run(SET_COLOR, { color });
  return (
    <div className="color-tab">
      <ColorWheel hex={hex} onChange={setColor} />
      <div className="row">
        <TextField
          className="hex-field"
          label="Hex color"
          value={hex}
          onCommit={(text) => setColor(withHash(text))}
        />
        <Swatches />
      </div>
    </div>
  );
}
