import { Eye, EyeOff } from 'lucide-react';
import { memo, type MouseEvent } from 'react';
import type { Layer } from '@/engine/document/layers';
import { useShell } from '@/shell/shell-context';
import { IconButton } from '@/ui/Button';
import { SELECT_LAYER, SET_LAYER, SOLO } from './layer-commands';

export const VisibilityButton = memo(function VisibilityButton({
  id,
  name,
  visible,
}: Pick<Layer, 'id' | 'name' | 'visible'>) {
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
});
