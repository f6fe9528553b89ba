import { useStore } from 'zustand';
import { useSignal } from '@/shell/signal';
import { useSession } from '../use-session';
import { ROTATE_TO, ZOOM_TO } from '../view/view-feature';
import type { Workspace } from '../workspace';

export function ToolHint({ workspace: { tools, toolkit } }: { workspace: Workspace }) {
  useStore(tools.store);
  useSignal(toolkit.keymap.changed);
  return <span className="grow truncated">{tools.active?.hint()}</span>;
}

export function Figures({ workspace }: { workspace: Workspace }) {
  const { commands } = workspace.toolkit;
  const size = useSession(workspace.session, ({ document }) => `${document.width} × ${document.height}`);
  const percent = useStore(workspace.viewport.store, ({ scale }) => Math.round(scale * 100));
  const degrees = useStore(workspace.viewport.store, (state) => Math.round(state.degrees));
  const megabytes = useStore(workspace.usedBytes, (bytes) => Math.ceil(bytes / 2 ** 20));
  return (
    <>
      <span className="figure" title="Canvas size in pixels">
        {size}
      </span>
      <button type="button" className="figure" title="Zoom" onClick={() => commands.run(ZOOM_TO)}>
        {percent}%
      </button>
      <button
        type="button"
        className="figure"
        title="Rotation of the view"
        onClick={() => commands.run(ROTATE_TO)}
      >
        {degrees}°
      </button>
      <span className="figure" title="Memory that pixels take, with the undo history">
        {megabytes} MB
      </span>
    </>
  );
}
