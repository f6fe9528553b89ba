import { Eye, EyeOff } from 'lucide-react';
import type { Layer } from '@/engine/document/layers';
import { useShell } from '@/shell/shell-context';
import { IconButton } from '@/ui/Button';
import { SET_LAYER } from './layer-commands';

export function VisibilityButton({ layer: { id, name, visible } }: { layer: Layer }) {
  const { commands } = useShell();
  return (
    <IconButton
      icon={visible ? Eye : EyeOff}
      label={`${visible ? 'Hide' : 'Show'} ${name}`}
      onClick={() => commands.run(SET_LAYER, { id, visible: !visible })}
    />
  );
}
