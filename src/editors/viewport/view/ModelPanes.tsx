import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { CommandButton } from '@/shell/commands/CommandButton';
import { Mount, type MountFunction } from '@/ui/Mount';
import { Split } from '@/ui/Split';
import { FRAME_MODEL, LIGHTING, ORBIT, WIREFRAME } from '../model-commands';
import type { ModelStore } from '../model-state';

interface ModelPanesProps {
  store: ModelStore;
  mountView: MountFunction;
  /** The flat canvas. */
  children: ReactNode;
}

export function ModelPanes({ store, mountView, children }: ModelPanesProps) {
  const problem = useStore(store, (state) => state.problem);
  return (
    <Split label="Size of the model’s pane" initialShare={0.55}>
      <div className="model-side">
        <div className="row model-bar" role="group" aria-label="Model view">
          <CommandButton command={ORBIT} text="Orbit" variant="quiet" />
          <CommandButton command={FRAME_MODEL} text="Frame" variant="quiet" />
          <CommandButton command={LIGHTING} text="Lit" variant="quiet" />
          <span className="truncated muted">
            {matchMedia('(pointer: coarse)').matches
              ? 'Two fingers: orbit and zoom'
              : 'Right-drag: orbit · Wheel: zoom'}
          </span>
        </div>
        <div className="model-pane">
          <Mount mount={mountView} />
          {problem && (
            <p className="model-problem" role="alert">
              {problem}
            </p>
          )}
        </div>
      </div>
      <div className="model-side">
        <div className="row model-bar">
          <CommandButton command={WIREFRAME} text="UV wireframe" variant="quiet" />
        </div>
        <div className="model-pane">{children}</div>
      </div>
    </Split>
  );
}
