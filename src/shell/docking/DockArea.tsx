import { Layout, type TabNode } from 'flexlayout-react';
import { Minimize2, X } from 'lucide-react';
import { useCallback } from 'react';
import { ErrorBoundary } from '@/ui/ErrorBoundary';
import { Icon } from '@/ui/Icon';
import { IconButton } from '@/ui/Button';
import type { EditorTab } from '../editor-tab';
import { CANVAS_ONLY } from '../features/window/window';
import { useShell } from '../shell-context';
import { useSignal } from '../signal';
import type { DockLayout } from './dock-layout';

const ICONS = { close: <Icon source={X} size={12} /> };

function TabFrame({ tab, layout }: { tab: EditorTab; layout: DockLayout }) {
  const activate = (): void => layout.activate(tab.id);
  return (
    <section
      className="tab-frame"
      aria-label={tab.title}
      onPointerDownCapture={activate}
      onFocusCapture={activate}
    >
      <ErrorBoundary subject={`The ${tab.title} tab`}>
        <tab.Content />
      </ErrorBoundary>
    </section>
  );
}

export function DockArea({ layout }: { layout: DockLayout }) {
  const { commands, keymap } = useShell();
  useSignal(layout.changed);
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
