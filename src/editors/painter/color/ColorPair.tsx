import { type StoreApi, useStore } from 'zustand';
import { toHex } from '@/engine/pixels/color';
import { useShell } from '@/shell/shell-context';
import { useSignal } from '@/shell/signal';
import { Tooltip } from '@/ui/Tooltip';
import { SWAP_COLORS } from './color-commands';
import type { Colors } from './colors';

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
