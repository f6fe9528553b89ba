import { X } from 'lucide-react';
import { useStore } from 'zustand';
import { Tooltip } from '@/ui/Tooltip';
import { useSession } from '../../painter/use-session';
import type { Workspace } from '../../painter/workspace';
import { PAINT_MASK, SELECT_SEVERAL, SOLO } from './layer-commands';

/** Reminds of the modes that change what painting and clicking do, also while the Layers tab is out of sight. */
export function LayerModes({ workspace: { session, layerView, toolkit } }: { workspace: Workspace }) {
  const isOnMask = useSession(session, ({ onMask }) => onMask);
  const { isSolo, isSelectingSeveral } = useStore(layerView.store);
  const modes = [
    { isOn: isOnMask, command: PAINT_MASK, text: 'Painting the mask', exit: 'Paint the layer instead' },
    { isOn: isSolo, command: SOLO, text: 'Solo', exit: 'Show the other layers again' },
    {
      isOn: isSelectingSeveral,
      command: SELECT_SEVERAL,
      text: 'Selecting several layers',
      exit: 'Stop selecting',
    },
  ];
  return modes
    .filter(({ isOn }) => isOn)
    .map(({ command, text, exit }) => (
      <Tooltip key={command.id} label={exit} shortcut={toolkit.keymap.hintFor(command.id)}>
        <button type="button" className="layer-mode" onClick={() => toolkit.commands.run(command)}>
          {text}
          <X size={12} />
        </button>
      </Tooltip>
    ));
}
