import { useStore } from 'zustand';
import { CommandButton } from '@/shell/commands/CommandButton';
import type { EditorTab } from '@/shell/editor-tab';
import { Mount, type MountFunction } from '@/ui/Mount';
import { FRAME_MODEL, LIGHTING, ORBIT, WIREFRAME } from '../model-commands';
import type { ModelStore } from '../model-state';

/** Replaces the canvas's tab with one that has the 3D view beside it. */
export function splitTab(canvasTab: EditorTab, store: ModelStore, mount: MountFunction): EditorTab {
  function Content() {
    const problem = useStore(store, (state) => state.problem);
    return (
      <div className="model-split">
        <div className="row model-bar" role="group" aria-label="Model view">
          <CommandButton command={ORBIT} text="Orbit" variant="quiet" />
          <CommandButton command={FRAME_MODEL} text="Frame" variant="quiet" />
          <CommandButton command={LIGHTING} text="Lit" variant="quiet" />
          <span className="truncated muted">Right-drag: orbit · Wheel: zoom</span>
        </div>
        <div className="model-pane">
          <Mount mount={mount} />
          {problem && (
            <p className="model-problem" role="alert">
              {problem}
            </p>
          )}
        </div>
        <div className="row model-bar">
          <CommandButton command={WIREFRAME} text="UV wireframe" variant="quiet" />
        </div>
        <div className="model-pane">
          <canvasTab.Content />
        </div>
      </div>
    );
  }
  return { ...canvasTab, Content };
}
