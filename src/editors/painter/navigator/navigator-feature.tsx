import { useStore } from 'zustand';
import { commandsOf } from '@/shell/commands/command';
import { CommandButton } from '@/shell/commands/CommandButton';
import type { Feature } from '@/shell/editor';
import { Slider } from '@/ui/Slider';
import { onFirstUse } from '@/ui/on-first-use';
import { tabToggle } from '../view/tab-toggle';
import { ACTUAL_SIZE, FIT, FLIP, RESET_ROTATION, ROTATE_TO, ZOOM_TO } from '../view/view-feature';
import { ZOOM } from '../view/viewport';
import type { Workspace } from '../workspace';
import './navigator.css';

const NavigatorMap = onFirstUse(async () => (await import('./NavigatorMap')).NavigatorMap);

const TAB = 'navigator';
const SHOW_NAVIGATOR = commandsOf('View')('view.navigator', 'Navigator');

function ViewControls({ workspace: { toolkit, viewport } }: { workspace: Workspace }) {
  const { commands } = toolkit;
  const scale = useStore(viewport.store, (view) => view.scale);
  const degrees = useStore(viewport.store, (view) => view.degrees);
  return (
    <div className="navigator-controls">
      <Slider
        label="Zoom"
        unit="%"
        logarithmic
        min={ZOOM.least * 100}
        max={ZOOM.most * 100}
        value={scale * 100}
        onChange={(percent) => commands.run(ZOOM_TO, { scale: percent / 100 })}
      />
      <CommandButton command={FIT} />
      <CommandButton command={ACTUAL_SIZE} text="1:1" variant="quiet" />
      <Slider
        label="Rotation"
        unit="°"
        min={-179}
        max={180}
        value={degrees}
        onChange={(degrees) => commands.run(ROTATE_TO, { degrees })}
      />
      <CommandButton command={FLIP} />
      <CommandButton command={RESET_ROTATION} text="0°" variant="quiet" />
    </div>
  );
}

export const navigatorFeature = (workspace: Workspace): Feature => ({
  tabs: [
    {
      id: TAB,
      title: 'Navigator',
      dock: 'left',
      startsClosed: true,
      Content: () => (
        <div className="navigator-tab">
          <NavigatorMap workspace={workspace} />
          <ViewControls workspace={workspace} />
        </div>
      ),
    },
  ],
  bindShortcuts: (scope) => void scope.bind(SHOW_NAVIGATOR, tabToggle(workspace.toolkit, TAB)),
  extendMenu: (menus) => void menus.addCommands('Main.View', 'tabs', [SHOW_NAVIGATOR]),
});
