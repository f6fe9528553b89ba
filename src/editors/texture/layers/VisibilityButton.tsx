import { Eye, EyeOff } from 'lucide-react';
import type { MouseEvent } from 'react';
import type { Layer } from '@/engine/document/layers';
import { useShell } from '@/shell/shell-context';
import { IconButton } from '@/ui/Button';
import { SELECT_LAYER, SET_LAYER, SOLO } from './layer-commands';

export function VisibilityButton({ layer: { id, name, visible } }: { layer: Layer }) {
  const { commands } = useShell();

  function onClick({ altKey }: MouseEvent): void {
    if (!altKey) return commands.run(SET_LAYER, { id, visible: !visible });
    commands.run(SELECT_LAYER, { id });
    commands.run(SOLO);
  }

  return (
    <IconButton
      icon={visible ? Eye : EyeOff}
      label={`${visible ? 'Hide' : 'Show'} ${name}`}
      detail="Alt-click turns solo on or off."
      onClick={onClick}
    />
  );
}
