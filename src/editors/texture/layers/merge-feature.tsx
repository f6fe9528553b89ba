import { type Document, frameCount, playRangeOf } from '@/engine/document/document';
import { flattenLayers } from '@/engine/document/flatten-layers';
import { type LayerId, outermost, siblingsOf } from '@/engine/document/layers';
import { type MergePlan, planFlatten, planMerge, planMergeVisible } from '@/engine/document/merge-plans';
import type { CommandScope } from '@/shell/commands/scope';
import type { Feature } from '@/shell/editor';
import { FormDialog } from '@/ui/Dialog';
import type { Workspace } from '../../painter/workspace';
import { editInSlices } from './edit-in-slices';
import { FLATTEN, MAIN_LAYER_MENU, MERGE_DOWN, MERGE_VISIBLE } from './layer-commands';
import { describeRisk } from './merge-risks';

interface Merge {
  /** Names the undo step and the dialog. */
  label(): string;
  plan(document: Document): MergePlan;
  whyDisabled: () => string | undefined;
}

const sentenceCase = (title: string): string => title[0] + title.slice(1).toLowerCase();

/** Merging, which asks first if it may change the picture. */
export function mergeFeature(workspace: Workspace): Feature {
  const { engine, session, toolkit, layerView } = workspace;
  const selection = () => outermost(session.document.layers, layerView.selectedIds);

  function downward(): { label: string; ids: LayerId[] | undefined } {
    const places = selection();
    const ids = places.map(({ layer }) => layer.id);
    const place = places[0]!;
    if (places.length > 1) return { label: 'Merge Layers', ids };
    if (place.layer.kind === 'group') return { label: 'Merge Group', ids };
    const below = siblingsOf(session.document.layers, place)[place.index - 1];
    return { label: MERGE_DOWN.label, ids: below && [below.id, ...ids] };
  }

  const whyNoOthers = ({ layers } = session.document): string | undefined =>
    layers.length === 1 && layers[0]!.kind === 'paint' ? 'There is only one layer.' : undefined;

  function bindMerge(scope: CommandScope, command: typeof FLATTEN, merge: Merge): void {
    const run = ({ force = false }): Promise<void> =>
      editInSlices(workspace, sentenceCase(merge.label()), function* (document, keep) {
        const plan = merge.plan(document);
        if (plan.risks.length > 0 && !force)
          throw new Error(`${plan.risks.map(describeRisk).join(' ')} Pass force: true to merge anyway.`);
        const length = Math.max(frameCount(document), playRangeOf(document).last + 1);
        return plan.finish(yield* flattenLayers(engine, plan.sources, length, keep));
      });

    function ask(): unknown {
      const { risks } = merge.plan(session.settle().document);
      if (risks.length === 0) return run({});
      const changesPicture = risks.some(({ cause }) => cause !== 'hidden');
      const title = merge.label();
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

    scope.bind(command, { run, ask, whyDisabled: merge.whyDisabled });
  }

  return {
    bindShortcuts(scope) {
      bindMerge(scope, MERGE_DOWN, {
        label: () => downward().label,
        plan: (document) => planMerge(document, downward().ids!),
        whyDisabled: () =>
          downward().ids ? undefined : 'There is no layer below this one to merge it into.',
      });
      bindMerge(scope, MERGE_VISIBLE, {
        label: () => MERGE_VISIBLE.label,
        plan: planMergeVisible,
        whyDisabled: whyNoOthers,
      });
      bindMerge(scope, FLATTEN, { label: () => FLATTEN.label, plan: planFlatten, whyDisabled: whyNoOthers });
    },

    extendMenu(menus) {
      menus
        .get(MAIN_LAYER_MENU)
        .addSection('merge')
        .addDynamicEntry('mergeDown', (section) =>
          section.addEntry({ command: MERGE_DOWN.id, label: downward().label }),
        );
      menus.addCommands(MAIN_LAYER_MENU, 'merge', [MERGE_VISIBLE, FLATTEN]);
    },
  };
}
