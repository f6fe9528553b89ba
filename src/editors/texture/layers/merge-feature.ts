import { type LayerId, outermost, siblingsOf } from '@/engine/document/layers';
import type { CommandScope } from '@/shell/commands/scope';
import type { Feature } from '@/shell/editor';
import type { Workspace } from '../../painter/workspace';
import { FLATTEN, MAIN_LAYER_MENU, MERGE_DOWN, MERGE_VISIBLE } from './layer-commands';
import type { Merger, Planner } from './merger';

interface Merge {
  /** Names the undo step and the dialog. */
  label: () => string;
  plan: Planner;
  whyDisabled: () => string | undefined;
}

/** Merging, which asks first if it may change the picture. */
export function mergeFeature(workspace: Workspace): Feature {
  const { session, toolkit, layerView } = workspace;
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

  function bindMerge(
    scope: CommandScope,
    command: typeof FLATTEN,
    { label, plan, whyDisabled }: Merge,
  ): void {
    async function load(): Promise<Merger> {
      const { merger } = await toolkit.jobs.track(import('./merger'));
      return merger(workspace, command, label(), plan);
    }
    scope.bind(command, {
      run: async ({ force = false }) => (await load()).run(force),
      ask: async () => (await load()).ask(),
      whyDisabled,
    });
  }

  return {
    bindShortcuts(scope) {
      bindMerge(scope, MERGE_DOWN, {
        label: () => downward().label,
        plan: (plans, document) => plans.planMerge(document, downward().ids!),
        whyDisabled: () =>
          downward().ids ? undefined : 'There is no layer below this one to merge it into.',
      });
      bindMerge(scope, MERGE_VISIBLE, {
        label: () => MERGE_VISIBLE.label,
        plan: (plans, document) => plans.planMergeVisible(document),
        whyDisabled: whyNoOthers,
      });
      bindMerge(scope, FLATTEN, {
        label: () => FLATTEN.label,
        plan: (plans, document) => plans.planFlatten(document),
        whyDisabled: whyNoOthers,
      });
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
