import { type Action, declareCommand } from '@/shell/commands/command';
import type { Feature } from '@/shell/editor';
import { MAIN_MENU } from '@/shell/menus/menus';
import { given } from '../../painter/tools/given';
import type { Workspace } from '../../painter/workspace';
import { ADJUSTMENTS } from './adjustments';
import { EFFECTS } from './effects';
import type { Filter, Values } from './filter';

export const FILTER_MENU = 'Main.Filter';

for (const { command } of [...ADJUSTMENTS, ...EFFECTS]) declareCommand(command);

/** What each filter was last applied with, for the rest of the visit. */
const lastUsed = new WeakMap<Filter, Values>();

export function filterAction(workspace: Workspace, filter: Filter): Action<Values | undefined> {
  const { session, toolkit } = workspace;

  async function ask(): Promise<void> {
    const [{ FilterDialog }, { placesToFilter, runFilter }] = await toolkit.jobs.track(
      Promise.all([import('./FilterDialog'), import('./run-filter')]),
    );
    const places = placesToFilter(workspace, session.settle(), true);
    toolkit.dialogs.show((close) => {
      let isOpen = true;
      const end = (): void => {
        isOpen = false;
        close();
      };
      session.begin({ interrupt: end });
      const apply = (values: Values, takesSelected: boolean): void => {
        lastUsed.set(filter, values);
        runFilter(workspace, filter, values, takesSelected, session.shown).catch(toolkit.report);
      };
      const initial = lastUsed.get(filter) ?? filter.defaults;
      return (
        <FilterDialog
          {...{ workspace, filter, places, initial }}
          onApply={apply}
          onClose={() => isOpen && session.settle()}
        />
      );
    });
  }

  return {
    run: async (args) =>
      (await toolkit.jobs.track(import('./run-filter'))).runFilter(
        workspace,
        filter,
        { ...filter.defaults, ...given(args ?? {}) },
        true,
      ),
    ask: Object.keys(filter.settings).length > 0 ? ask : undefined,
  };
}

export const filterFeature = (workspace: Workspace): Feature => ({
  bindShortcuts(scope) {
    for (const filter of [...ADJUSTMENTS, ...EFFECTS])
      scope.bind(filter.command, filterAction(workspace, filter));
  },
  extendMenu(menus) {
    menus.get(MAIN_MENU).addSubMenu(FILTER_MENU, { label: 'Filter', at: { after: 'Main.Select' } });
    menus.addCommands(
      FILTER_MENU,
      'adjustments',
      ADJUSTMENTS.map(({ command }) => command),
      { at: 'first' },
    );
    menus.addCommands(
      FILTER_MENU,
      'effects',
      EFFECTS.map(({ command }) => command),
      { at: { after: 'adjustments' } },
    );
  },
});
