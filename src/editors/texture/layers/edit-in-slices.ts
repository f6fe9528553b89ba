import { type Document, markDocument } from '@/engine/document/document';
import type { KeepNode } from '@/engine/document/flatten-scene';
import type { Node } from '@/engine/pixels/quadtree';
import type { Outcome } from '../../painter/tools/live-edit';
import type { Workspace } from '../../painter/workspace';
import { inSlices } from '@/io/slices';

export const overtaken = (label: string, what = 'the document'): Error =>
  new Error(`${label} was stopped, because ${what} changed meanwhile. Try it again.`);

/**
 * Makes one undo step out of work that may be long, as a job with progress and Cancel. `work` yields the fraction
 * done. It is dropped if the document changes meanwhile, as it would undo that change.
 */
export async function editInSlices(
  { engine, session, toolkit }: Workspace,
  label: string,
  work: (document: Document, keep: KeepNode) => Generator<number, Outcome>,
): Promise<void> {
  const { document } = session.settle();
  const made: Node[] = [];
  const unpin = engine.addRoot({
    markTiles(marker) {
      markDocument(document, marker);
      for (const node of made) marker.keep(node);
    },
  });

  function* steps(): Generator<number> {
    const outcome = yield* work(document, (node) => made.push(node));
    session.edit(label, (state) => {
      if (state.document === document) return outcome;
      throw overtaken(label);
    });
  }

  try {
    await toolkit.jobs.run(label, ({ signal, onProgress }) => {
      let shown = 0;
      return inSlices(steps(), signal, (fraction) => {
        engine.collectIfDue();
        // There is a step for every tile, and the bar needs far fewer.
        if (fraction - shown >= 0.01) onProgress((shown = fraction));
      });
    });
  } finally {
    unpin();
  }
}
