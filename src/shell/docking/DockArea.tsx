import { Layout, type TabNode } from 'flexlayout-react';
import { Minimize2, X } from 'lucide-react';
import { useCallback } from 'react';
import { Icon } from '@/ui/Icon';
import { IconButton } from '@/ui/Button';
import { CANVAS_ONLY } from '../features/window/window';
import { useShell } from '../shell-context';
import { useSignal } from '../signal';
import type { DockLayout } from './dock-layout';
import { Drawers, useIsNarrow } from './Drawers';
import { TabFrame } from './TabFrame';

const ICONS = { close: <Icon source={X} size={12} /> };

export function DockArea({ layout }: { layout: DockLayout }) {
  const { commands, keymap } = useShell();
  useSignal(layout.changed);
  const isNarrow = useIsNarrow();
  const factory = useCallback(
    (node: TabNode) => {
      const tab = layout.tabs.get(node.getId());
      return tab && <TabFrame tab={tab} layout={layout} />;
    },
    [layout],
  );

  if (layout.isCanvasOnly) {
    return (
      <div className="dock-area">
        <TabFrame tab={layout.center} layout={layout} />
        <IconButton
          className="leave-canvas-only"
          icon={Minimize2}
          label="Show Panels"
          shortcut={keymap.hintFor(CANVAS_ONLY.id)}
          onClick={() => commands.run(CANVAS_ONLY)}
        />
      </div>
    );
  }
  if (isNarrow) return <Drawers layout={layout} />;
  return (
    <div className="dock-area">
      <Layout
        model={layout.model}
        factory={factory}
        icons={ICONS}
        supportsPopout={false}
        realtimeResize
        invalidateTabContentOnParentRender={false}
      />
    </div>
  );
}
