import type { Document } from '@/engine/document/document';
import type { SessionState } from '@/engine/document/session';
import { type Making, Workbench } from '@/engine/paint/raster/workbench';
import type { Outcome } from '../../painter/tools/live-edit';
import type { Workspace } from '../../painter/workspace';
import { editInSlices } from '../layers/edit-in-slices';

const running = new WeakMap<Workspace, Promise<unknown>>();

/**
 * Makes one undo step out of work on images, with progress and Cancel if it takes long. Such edits wait for each other,
 * so quick clicks all count. `preview` stays on the screen meanwhile.
 */
export async function editOnBench(
  workspace: Workspace,
  label: string,
  make: (bench: Workbench, state: SessionState) => Making<Outcome>,
  preview?: Document,
): Promise<void> {
  const { engine, session } = workspace;
  while (running.has(workspace)) await running.get(workspace);
  const bench = new Workbench(engine);
  const editing = editInSlices(workspace, label, () => {
    if (preview) session.preview(preview);
    return make(bench, session.getState());
  }).finally(() => {
    running.delete(workspace);
    bench.dispose();
    if (preview && session.shown === preview) session.settle();
  });
  running.set(
    workspace,
    editing.catch(() => undefined),
  );
  return editing;
}
