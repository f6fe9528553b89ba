import { ChevronDown } from 'lucide-react';
import { useState } from 'react';
import { useStore } from 'zustand';
import { hasOwnEdge, isWet } from '@/engine/paint/brush';
import { Button } from '@/ui/Button';
import { Icon } from '@/ui/Icon';
import { Popover } from '@/ui/Popover';
import { BlendPicker } from '../blend/BlendPicker';
import type { Workspace } from '../workspace';
import { PresetGrid } from './presets/PresetGrid';
import { NumberSetting } from './settings/NumberSetting';
import { useBrush } from './use-brush';

/** The settings that change most, for the options bar. */
export function BrushOptions({ workspace }: { workspace: Workspace }) {
  const brush = useBrush(workspace);
  const name = useStore(
    workspace.presets.store,
    () => workspace.presets.find(brush.preset)?.name ?? 'Unsaved brush',
  );
  // A new key closes the list.
  const [choicesMade, setChoicesMade] = useState(0);
  const trigger = (
    <Button className="preset-choice" aria-label={`Preset: ${name}`}>
      <span className="truncated">{name}</span>
      <Icon source={ChevronDown} size={14} />
    </Button>
  );
  return (
    <>
      <Popover key={choicesMade} label="Presets" align="start" trigger={trigger}>
        <PresetGrid workspace={workspace} onChosen={() => setChoicesMade(choicesMade + 1)} />
      </Popover>
      <NumberSetting brush={brush} name="size" />
      {!hasOwnEdge(brush.settings) && <NumberSetting brush={brush} name="hardness" />}
      <NumberSetting brush={brush} name="opacity" />
      <NumberSetting brush={brush} name="flow" />
      <NumberSetting brush={brush} name="stabilizer" />
      {brush.tool === 'brush' && !isWet(brush.settings) && (
        <BlendPicker
          label="Brush blend mode"
          value={brush.settings.blend}
          onChange={(blend) => brush.change({ blend })}
        />
      )}
    </>
  );
}
