import type { Document } from '@/engine/document/document';
import { hasLayer } from '@/engine/document/layers';
import type { SessionState } from '@/engine/document/session';
import { type Making, Workbench } from '@/engine/paint/raster/workbench';
import type { Outcome } from '../../painter/tools/live-edit';
import type { Workspace } from '../../painter/workspace';
import { editInSlices, overtaken } from '../layers/edit-in-slices';

const running = new WeakMap<Workspace, Promise<unknown>>();

/** A layer that the edits in between have made active does not count: pasting and then moving means that layer. */
const hasMovedOn = (asked: SessionState, now: SessionState): boolean =>
  now.opened !== asked.opened ||
  now.frame !== asked.frame ||
  ((now.layerId !== asked.layerId || now.onMask !== asked.onMask) &&
    hasLayer(asked.document.layers, now.layerId));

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
  const asked = session.getState();
  while (running.has(workspace)) {
    // It shows a document that is about to be replaced, and nothing holds its tiles.
    preview = undefined;
    await running.get(workspace);
  }
  if (hasMovedOn(asked, session.getState())) throw overtaken(label, 'the current drawing');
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
