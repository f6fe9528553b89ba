import { type Document, frameCount, playRangeOf } from '@/engine/document/document';
import { flattenLayers } from '@/engine/document/flatten-layers';
import * as plans from '@/engine/document/merge-plans';
import { FormDialog } from '@/ui/Dialog';
import type { Workspace } from '../../painter/workspace';
import { editInSlices } from './edit-in-slices';
import { FLATTEN } from './layer-commands';
import { describeRisk } from './merge-risks';

export type Planner = (planners: typeof plans, document: Document) => plans.MergePlan;

export interface Merger {
  /** Unless it is forced, it refuses a merge that may change the picture. */
  run(force: boolean): Promise<void>;
  ask(): unknown;
}

const sentenceCase = (title: string): string => title[0] + title.slice(1).toLowerCase();

export function merger(
  workspace: Workspace,
  command: typeof FLATTEN,
  title: string,
  planner: Planner,
): Merger {
  const { engine, session, toolkit } = workspace;

  const run = (force: boolean): Promise<void> =>
    editInSlices(workspace, sentenceCase(title), function* (document, keep) {
      const plan = planner(plans, document);
      if (plan.risks.length > 0 && !force)
        throw new Error(`${plan.risks.map(describeRisk).join(' ')} Pass force: true to merge anyway.`);
      const length = Math.max(frameCount(document), playRangeOf(document).last + 1);
      return plan.finish(yield* flattenLayers(engine, plan.sources, length, keep));
    });

  function ask(): unknown {
    const { risks } = planner(plans, session.settle().document);
    if (risks.length === 0) return run(false);
    const changesPicture = risks.some(({ cause }) => cause !== 'hidden');
    return toolkit.dialogs.show((close) => (
      <FormDialog
        title={title}
        submitLabel={command === FLATTEN ? 'Flatten Anyway' : 'Merge Anyway'}
        onSubmit={() => toolkit.commands.run(command, { force: true })}
        onClose={close}
      >
        {changesPicture && <p className="warning">This can change how the picture looks.</p>}
        {risks.map((risk) => (
          <p key={risk.cause}>{describeRisk(risk)}</p>
        ))}
      </FormDialog>
    ));
  }

  return { run, ask };
}
