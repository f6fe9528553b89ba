import type { MouseEvent } from 'react';
import type { Layer, LayerMask } from '@/engine/document/layers';
import { Tooltip } from '@/ui/Tooltip';
import { Thumbnail } from '../../painter/Thumbnail';
import type { Workspace } from '../../painter/workspace';
import { ENABLE_MASK, SELECT_LAYER } from './layer-commands';

interface MaskButtonProps {
  workspace: Workspace;
  layer: Layer;
  mask: LayerMask;
  isPainted: boolean;
}

export function MaskButton({ workspace, layer: { id, name }, mask, isPainted }: MaskButtonProps) {
  const { commands } = workspace.toolkit;
  const label = `Mask of ${name}${mask.enabled ? '' : ', turned off'}`;

  function onClick({ shiftKey }: MouseEvent): void {
    commands.run(SELECT_LAYER, { id, mask: !shiftKey });
    if (shiftKey) commands.run(ENABLE_MASK);
  }

  return (
    <Tooltip label={label} detail="Click to paint on it. Shift-click turns it on or off.">
      <button
        type="button"
        className={`mask-picture ${mask.enabled ? '' : 'off'} ${isPainted ? 'painted' : ''}`}
        aria-label={label}
        aria-pressed={isPainted}
        onClick={onClick}
      >
        <Thumbnail workspace={workspace} image={mask.image} maxWidth={36} maxHeight={28} />
      </button>
    </Tooltip>
  );
}
