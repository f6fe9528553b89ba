import { ErrorBoundary } from '@/ui/ErrorBoundary';
import type { EditorTab } from '../editor-tab';
import type { DockLayout } from './dock-layout';

export function TabFrame({ tab, layout }: { tab: EditorTab; layout: DockLayout }) {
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
